// The trademarks of a program's classes, and where their fields lie.
#pragma once

#include "sir/machine/Code.h"

#include <deque>
#include <map>

namespace salc::sir::machine {

/// The layout that runtime/Abi.h gives to every class of one type.
struct Shape {
  struct Field {
    std::int32_t offset;
    bool isPointer;
    /// From the first field on the same stack, when the structure is about to be formed.
    std::int32_t entryOffset;
    void (*initialise)(const Op *op, std::byte *field, const std::byte *entry);
  };
  std::vector<Field> fields;
  std::int32_t size = 0;
};

class Classes {
public:
  Classes();

  /// Outer classes with the same names and types get one trademark. Any other gets a new one.
  runtime::ClassInfo declare(const Class &declared);
  runtime::ClassInfo describe(StandardClass id) const;
  Shape &shapeOf(Type type);
  std::string_view nameOf(std::uint32_t trademark) const;

private:
  /// As in ClassInfo::names, by trademark.
  std::deque<std::string> names;
  std::map<std::string, std::uint32_t> outerTrademarks;
  std::map<const void *, Shape> shapes;
};

} // namespace salc::sir::machine
