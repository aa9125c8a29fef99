// Takes the segments from the outside in, checks their scopes, and gives the handlers their stacks.
#include "sir/Headings.h"
#include "sir/Simulation.h"

#include "llvm/ADT/STLExtras.h"

#include <numeric>

namespace salc::sir {
namespace {

/// What an instruction wants on top of the stacks, laid out as TypeStacks::describe does.
std::string describeWanted(llvm::ArrayRef<Type> types) {
  constexpr std::size_t mostShown = 16;
  std::array<std::string, 2> sides = {"...", "..."};
  for (const Type type : types.take_back(mostShown))
    sides[sideOf(type)] += ", " + type.str();
  return "main [" + sides[Main] + "]  pointer [" + sides[Pointer] + "]";
}

} // namespace

std::variant<Layout, Fault> simulate(const Module &module) {
  if (std::optional<Fault> fault = checkHeadings(module))
    return std::move(*fault);
  return Simulation(module).run();
}

Simulation::Simulation(const Module &module)
    : module(module), environments(module.segments.size()) {
  layout.segments.resize(module.segments.size());
  for (const Class &declared : module.classes)
    classTypes.push_back(declared.type());
  for (const Segment &declared : module.segments) {
    segmentTypes.push_back(declared.type());
    labelsLeft += declared.code.size();
  }
}

std::variant<Layout, Fault> Simulation::run() {
  // Depth first, so that staticChain can be kept as a stack.
  waiting.push_back(0);
  while (!waiting.empty()) {
    const std::uint32_t next = waiting.back();
    waiting.pop_back();
    const auto older = static_cast<std::ptrdiff_t>(waiting.size());
    if (!simulateSegment(next))
      return std::move(fault);
    std::reverse(waiting.begin() + older, waiting.end());
  }
  for (const auto [number, declared] : llvm::enumerate(module.segments))
    if (number != 0 && !declared.isExternal && !environments[number])
      return Fault{declared.textLine,
                   describeSegment(module, number) + " has no store.sf that segment 0 leads to"};
  return std::move(layout);
}

bool Simulation::simulateSegment(std::uint32_t number) {
  segment = number;
  index = 0;
  state = {};
  isReachable = true;
  firstEntry = static_cast<EntryId>(stacks.size());
  labels.clear();
  loops.clear();
  references.clear();
  removals.clear();
  lastExport.reset();
  staticChain.resize(here().level);
  staticChain.push_back(segment);
  layout.order.push_back(segment);

  const Segment &source = module.segments[segment];
  here().steps.resize(source.code.size());
  for (const Place &parameter : source.parameters) {
    here().parameters.push_back(pushSlot(parameter.type, parameter.name));
    layout.values.back().isParameter = true;
  }
  for (; index < source.code.size(); ++index) {
    if (!isReachable && instruction().opcode != Opcode::Label)
      return fail("this instruction can never be reached");
    if (!simulateInstruction())
      return false;
    step().mainDepth = depth(Main);
    step().pointerDepth = depth(Pointer);
  }
  recordDeaths();
  return checkLabelsAndLoops() &&
         llvm::all_of(references, [&](const Snapshot &use) { return checkReference(use); });
}

bool Simulation::declareSegment() {
  const auto inner = static_cast<std::uint32_t>(instruction().number);
  if (module.segments[inner].isExternal)
    return fail("an external has no store.sf");
  if (environments[inner])
    return fail(describeSegment(module, inner) + " already has a store.sf");
  if (here().level == levelLimit)
    return fail("segments may nest only " + llvm::Twine(levelLimit) + " deep");
  environments[inner] = state;
  SegmentLayout &declared = layout.segments[inner];
  declared.parent = segment;
  declared.declaration = index;
  declared.level = here().level + 1;
  waiting.push_back(inner);
  return !module.segments[inner].isOuter || declareOuterSegment();
}

bool Simulation::declareOuterSegment() {
  if (segment != 0)
    return fail("an outer segment's store.sf must be in segment 0");
  if (awaitedLabels != 0)
    return fail("no jump may pass over an outer segment's store.sf");
  lastExport = {index, state};
  return true;
}

bool Simulation::checkReference(const Snapshot &reference) {
  index = reference.instruction;
  const auto callee = static_cast<std::uint32_t>(instruction().number);
  const SegmentLayout &target = layout.segments[callee];
  const std::optional<State> &environment = environments[callee];
  if (!environment || target.level > staticChain.size() ||
      staticChain[target.level - 1] != target.parent)
    return fail(describeSegment(module, callee) +
                " is not in scope: its store.sf must be in this segment or one round it");
  const State visible = target.parent == segment
                            ? reference.state
                            : environments[staticChain[target.level]].value_or(State());
  if (stacks.holdsSlotsOf(visible, *environment))
    return true;
  return failWith(describeSegment(module, callee) + " sees slots that are not in scope here",
                  stacks.describe(*environment), visible);
}

// Several paths may remove one slot. Taking the removals last first, and skipping entries that
// have been dealt with, visits each entry once.
void Simulation::recordDeaths() {
  const std::uint32_t last = index - 1;
  for (const ValueId slot : here().slots)
    layout.values[slot].death = last;

  // Leads towards the nearest entry at or beneath this one that has no death yet.
  std::vector<EntryId> next(stacks.size() - firstEntry);
  std::iota(next.begin(), next.end(), firstEntry);
  const auto follow = [&](EntryId entry) { return entry == 0 ? 0 : next[entry - firstEntry]; };
  const auto firstAlive = [&](EntryId entry) {
    while (follow(entry) != entry)
      entry = next[entry - firstEntry] = follow(follow(entry));
    return entry;
  };
  for (const Removal &removal : llvm::reverse(removals))
    for (EntryId entry = firstAlive(removal.top); stacks[entry].depth > removal.depth;
         entry = firstAlive(entry)) {
      layout.values[stacks[entry].value].death = removal.instruction;
      next[entry - firstEntry] = stacks[entry].beneath;
    }
}

bool Simulation::fail(const llvm::Twine &message) {
  const Instruction &faulty = instruction();
  std::string place;
  if (faulty.textLine == 0)
    place = describeSegment(module, segment) + ", instruction " + std::to_string(index) + " @" +
            std::to_string(faulty.position.line) + ":" + std::to_string(faulty.position.column) +
            ": ";
  fault = {faulty.textLine, place + std::string(info(faulty.opcode).name) + ": " + message.str()};
  return false;
}

bool Simulation::failWith(const llvm::Twine &message, const std::string &expected, State actual) {
  return fail(message + "\n  expected: " + expected + "\n  actual:   " + stacks.describe(actual));
}

bool Simulation::failOperands(const std::string &expected) {
  return failWith("the stacks do not hold its operands", expected, state);
}

bool Simulation::checkIndex(std::size_t count, const char *what) {
  const std::int32_t number = instruction().number;
  return (number >= 0 && static_cast<std::size_t>(number) < count) ||
         fail("there is no " + llvm::Twine(what) + " " + llvm::Twine(number));
}

ValueId Simulation::newValue(Type type) {
  Value &value = layout.values.emplace_back();
  value.type = type;
  value.segment = segment;
  value.birth = index;
  return static_cast<ValueId>(layout.values.size() - 1);
}

void Simulation::pushValue(ValueId value, std::uint32_t pointerDepthSeen) {
  const Side side = sideOf(layout.values[value].type);
  state[side] = stacks.push(state[side], value, pointerDepthSeen);
  std::uint32_t &deepest = side == Main ? here().maxMainDepth : here().maxPointerDepth;
  deepest = std::max(deepest, depth(side));
}

bool Simulation::push(Type type, std::uint32_t pointerDepthSeen) {
  if (!type.is(Kind::Void)) {
    step().output = newValue(type);
    pushValue(step().output, pointerDepthSeen);
  }
  return true;
}

ValueId Simulation::pushSlot(PlaceType type, std::string_view name) {
  const ValueId id = newValue(type.type);
  Value &slot = layout.values[id];
  slot.isSlot = true;
  slot.isConstant = type.isConstant || type.type.is(Kind::Procedure) || type.type.is(Kind::Class);
  slot.displacement = depth(sideOf(type.type));
  slot.name = name;
  here().slots.push_back(id);
  pushValue(id);
  return id;
}

bool Simulation::pop(llvm::ArrayRef<Type> wanted) {
  State rest = state;
  std::vector<ValueId> &inputs = step().inputs;
  inputs.resize(wanted.size());
  for (std::size_t operand = wanted.size(); operand-- > 0;) {
    EntryId &top = rest[sideOf(wanted[operand])];
    const ValueId value = stacks[top].value;
    if (top == 0 || !layout.values[value].type.fits(wanted[operand]))
      return failOperands(describeWanted(wanted));
    if (layout.values[value].isSlot)
      return failWith("its operands must be temporaries, not slots", describeWanted(wanted), state);
    inputs[operand] = value;
    top = stacks[top].beneath;
  }
  state = rest;
  return true;
}

std::optional<Type> Simulation::topTemporary(Side side, Kind kind) const {
  if (state[side] == 0)
    return std::nullopt;
  const Value &top = layout.values[stacks[state[side]].value];
  if (top.isSlot || !top.type.is(kind))
    return std::nullopt;
  return top.type;
}

void Simulation::cutTo(Side side, std::uint32_t depth) {
  removals.push_back({index, state[side], depth});
  state[side] = stacks.cut(state[side], depth);
}

} // namespace salc::sir
