// Runs each segment over types rather than values. That proves the module well formed, and yields
// its layout: every stack entry gets a number, and every instruction the numbers that it uses.
#pragma once

#include "sir/Module.h"

#include <cstdint>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace salc::sir {

/// An index into Layout::values.
using ValueId = std::uint32_t;
inline constexpr ValueId noValue = UINT32_MAX;

/// One stack entry, known by the instruction that pushed it. A slot is an entry that can be
/// addressed: a parameter, or one made by let or fortest.op. The others are temporaries.
struct Value {
  Type type;
  std::uint32_t segment = 0;
  /// The instruction that pushed it: a label if paths merge in it, and 0 for a parameter.
  std::uint32_t birth = 0;

  // The rest is for slots alone.
  bool isSlot = false;
  bool isParameter = false;
  bool isConstant = false;
  /// Some ass.op or pass.op names it. (forstep.op changes a control slot without setting this.)
  bool isAssigned = false;
  /// An inner segment loads or assigns it.
  bool isReached = false;
  /// The last instruction that removes it, or the segment's return.
  std::uint32_t death = 0;
  std::uint32_t displacement = 0;
  /// Points into the module. Empty for the limit and step of a for loop.
  std::string_view name;
};

/// On the way to a label, temporary `from` becomes the label's merged value `to`.
struct Merge {
  ValueId from;
  ValueId to;
};

/// What one instruction does to the stacks.
struct Step {
  /// The temporaries that it pops or inspects, in the order of its effect in Instructions.def.
  /// For cjump: the selector and the label. For forstep.op: the three slots. None for retract.
  std::vector<ValueId> inputs;
  /// The first value that it pushes; fortest.op's three slots have consecutive numbers. An entry
  /// that stays as it was keeps its number and is no output: float2's top real, write.op's file,
  /// the value kept by retract, jumptt or jumpff, and cjump's selector.
  ValueId output = noValue;
  /// The slot that it loads or assigns.
  ValueId slot = noValue;
  /// For a jump, the merges when it is taken. For a label, those when it is fallen into.
  std::vector<Merge> merges;
  /// Both depths after it, on the path that does not jump (for `jump`, on the path that does).
  std::uint32_t mainDepth = 0;
  std::uint32_t pointerDepth = 0;
};

struct SegmentLayout {
  /// The segment that holds its store.sf, and the index of that instruction. 0 for segment 0 and
  /// for externals.
  std::uint32_t parent = 0;
  std::uint32_t declaration = 0;
  /// 0 for segment 0, and otherwise one more than the parent's.
  std::uint32_t level = 0;
  std::uint32_t maxMainDepth = 0;
  std::uint32_t maxPointerDepth = 0;
  std::vector<ValueId> parameters;
  /// Every slot, parameters included, in order of birth.
  std::vector<ValueId> slots;
  /// The index of the instruction that sets each label.
  std::vector<std::uint32_t> labels;
  /// One for each instruction.
  std::vector<Step> steps;
};

struct Layout {
  std::vector<Value> values;
  std::vector<SegmentLayout> segments;
  /// The segments that have code, each after its parent.
  std::vector<std::uint32_t> order;
};

/// Why SIR was refused.
struct Fault {
  /// The line of SIR text, or 0 if the module was not read from text.
  std::uint32_t line = 0;
  std::string message;
};

/// Simulates in one pass over each segment, in time linear in its length. So that one pass is
/// enough, every instruction must be reachable from those before it, and a backward jump must
/// bring exactly the entries that its label had. A segment can be called, or made into a closure,
/// only where the entries that it sees are still on the stacks. The layout points into the module.
std::variant<Layout, Fault> simulate(const Module &module);

/// A simulated module, and its part in a program.
struct Unit {
  const Module *module;
  const Layout *layout;
  bool isLibrary;
};

} // namespace salc::sir
