// The state of one run of the simulator. Its members are defined in three files: Simulator.cpp
// (segments, scopes and the stacks), SimulateData.cpp (values) and SimulateControl.cpp (jumps).
#pragma once

#include "sir/TypeStacks.h"

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/Twine.h"

#include <optional>

namespace salc::sir {

/// How deeply segments may nest.
inline constexpr std::uint32_t levelLimit = 2000;
/// How many temporaries on one stack may differ between the paths to a label.
inline constexpr std::uint32_t mergeLimit = 64;
/// How many more label numbers than instructions a module may span, over all its segments.
inline constexpr std::size_t unusedLabelLimit = std::size_t{1} << 22;

/// Members that return bool give false once they have recorded a fault.
class Simulation {
public:
  explicit Simulation(const Module &module);
  std::variant<Layout, Fault> run();

private:
  /// An instruction, with the stacks that it had or sent on.
  struct Snapshot {
    std::uint32_t instruction = 0;
    State state = {};
  };
  /// An instruction that cut a stack down from `top` to `depth`.
  struct Removal {
    std::uint32_t instruction;
    EntryId top;
    std::uint32_t depth;
  };
  struct Label {
    /// The paths that reach it from above.
    llvm::SmallVector<Snapshot, 2> arrivals;
    /// Bit n is set if those paths disagree on the nth entry from the top.
    std::array<std::uint64_t, 2> differences = {};
    /// Set once the label has been passed.
    std::optional<Snapshot> place;
    llvm::SmallVector<ValueId, 1> merged;
  };
  struct ForLoop {
    ValueId control;
    bool isStepped = false;
  };

  // Simulator.cpp
  bool simulateSegment(std::uint32_t number);
  bool declareSegment();
  bool declareOuterSegment();
  bool checkReference(const Snapshot &reference);
  void recordDeaths();

  bool fail(const llvm::Twine &message);
  bool failWith(const llvm::Twine &message, const std::string &expected, State actual);
  bool failOperands(const std::string &expected);
  bool checkIndex(std::size_t count, const char *what);

  ValueId newValue(Type type);
  void pushValue(ValueId value, std::uint32_t pointerDepthSeen = 0);
  bool push(Type type, std::uint32_t pointerDepthSeen = 0);
  ValueId pushSlot(PlaceType type, std::string_view name);
  bool pop(llvm::ArrayRef<Type> wanted);
  std::optional<Type> topTemporary(Side side, Kind kind) const;
  void cutTo(Side side, std::uint32_t depth);
  std::uint32_t depth(Side side) const { return stacks[state[side]].depth; }

  // SimulateData.cpp
  bool simulateInstruction();
  bool checkTypeOperand();
  bool applyEffect();
  bool let();
  bool findSlot(Side side, std::int32_t level);
  bool load(Side side, std::int32_t level);
  bool assign(Side side);
  bool retract();
  bool makeVector();
  bool iliffe();
  bool inspectVector();
  bool assignElement();
  bool useTrademark();
  bool referToSegment();
  bool call(Type procedure, bool popsClosure);
  bool useStandard();
  bool finishSegment();

  // SimulateControl.cpp
  bool checkLabelNumber();
  bool compare(State expected, State actual, std::array<std::uint64_t, 2> &differences);
  bool arrive(Label &label);
  bool jump();
  bool setLabel();
  void mergeAt(Label &label, Side side);
  bool caseJump();
  bool forTest();
  bool forStep();
  bool checkLabelsAndLoops();

  const Instruction &instruction() const { return module.segments[segment].code[index]; }
  SegmentLayout &here() { return layout.segments[segment]; }
  Step &step() { return here().steps[index]; }

  const Module &module;
  Layout layout;
  TypeStacks stacks{layout.values};
  Fault fault;
  std::vector<Type> classTypes;
  std::vector<Type> segmentTypes;
  /// For each segment, its parent's stacks at its store.sf, once that has been met.
  std::vector<std::optional<State>> environments;
  /// The segment in hand and those round it, by level.
  std::vector<std::uint32_t> staticChain;
  /// Declared, and yet to be simulated.
  std::vector<std::uint32_t> waiting;
  std::size_t labelsLeft = unusedLabelLimit;

  // The segment in hand.
  std::uint32_t segment = 0;
  std::uint32_t index = 0;
  State state = {};
  bool isReachable = true;
  EntryId firstEntry = 0;
  llvm::DenseMap<std::uint32_t, Label> labels;
  /// How many labels have been jumped to and not yet set.
  std::uint32_t awaitedLabels = 0;
  /// By the number of the label after fortest.op.
  llvm::DenseMap<std::uint32_t, ForLoop> loops;
  /// Calls and closures, which may come before the store.sf that they depend on.
  std::vector<Snapshot> references;
  std::vector<Removal> removals;
  /// The latest store.sf of an outer segment. Other files may call that at any later time.
  std::optional<Snapshot> lastExport;
};

} // namespace salc::sir
