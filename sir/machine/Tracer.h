// --trace: shows each instruction beside the running procedure's frames, just before it is obeyed.
#pragma once

#include "sir/machine/Program.h"

#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringRef.h"

#include <map>

namespace salc::sir::machine {

class Tracer {
public:
  explicit Tracer(const Program &program) : program(program) {}

  /// The `data` for a `show` that is to come before this instruction.
  void *pointAt(const LoadedUnit &unit, std::uint32_t segment, std::uint32_t index);
  static const Op *show(const Op *op);

private:
  struct TracedSegment;
  struct Point {
    TracedSegment *segment;
    std::uint32_t index;
    /// What the frames hold before the instruction.
    State state;
  };
  struct TracedSegment {
    Tracer *tracer;
    const LoadedUnit *unit;
    std::uint32_t number;
    TypeStacks stacks;
    std::vector<Point> points = {};
  };

  static void findStates(TracedSegment &traced);
  void showHeadings(const Point &point, const Instruction &instruction);
  void showRow(const std::string &instruction, const std::string &main, const std::string &pointer);
  std::string indentation() const;
  std::string describeFrame(const Point &point, Side side) const;
  std::string describeValue(Type type, const std::byte *entry) const;

  const Program &program;
  std::deque<TracedSegment> segments;
  std::map<const Module *, llvm::SmallVector<llvm::StringRef, 0>> sourceLines;
  /// The active calls' marks, and the source line last shown for each.
  std::vector<std::pair<const Mark *, std::uint32_t>> calls;
  bool hasStarted = false;
};

} // namespace salc::sir::machine
