// The simulator's stacks. They are persistent: pushing makes a new entry that points to the one
// beneath, so the whole state at a jump or a store.sf is saved by copying two numbers.
#pragma once

#include "sir/Simulator.h"

#include <array>

namespace salc::sir {

/// The top of a stack. 0 is the empty stack.
using EntryId = std::uint32_t;

/// The two stacks, as indices into a State.
enum Side : std::uint8_t { Main, Pointer };
using State = std::array<EntryId, 2>;

inline Side sideOf(Type type) { return type.isPointer() ? Pointer : Main; }

struct Entry {
  ValueId value = noValue;
  EntryId beneath = 0;
  /// An entry further down, spaced so that any depth is reached in logarithmic time.
  EntryId shortcut = 0;

  // These describe the stack from its base up to and including this entry.
  std::uint32_t depth = 0;
  std::uint32_t temporaries = 0;
  EntryId topSlot = 0;
  /// How much of the pointer stack the closures among these entries can see.
  std::uint32_t pointerDepthSeen = 0;
};

class TypeStacks {
public:
  explicit TypeStacks(const std::vector<Value> &values) : values(values) {}

  const Entry &operator[](EntryId id) const { return entries[id]; }
  std::size_t size() const { return entries.size(); }

  EntryId push(EntryId top, ValueId value, std::uint32_t pointerDepthSeen = 0);
  /// The stack cut down to `depth`, or all of it if it is no deeper.
  EntryId cut(EntryId top, std::uint32_t depth) const;
  /// Whether every slot of `environment` is still in `state`.
  bool holdsSlotsOf(State state, State environment) const;

  /// As messages show it: `main [int n, real]  pointer [string]`, with the top on the right.
  std::string describe(State state) const;

private:
  std::string describe(EntryId top) const;

  const std::vector<Value> &values;
  std::vector<Entry> entries = {Entry()};
};

} // namespace salc::sir
