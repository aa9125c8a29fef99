// The simulator's handlers for labels, jumps and loops: the stacks must agree where paths join.
#include "sir/Headings.h"
#include "sir/Simulation.h"
#include "sir/TypeReader.h"

#include "llvm/ADT/STLExtras.h"

#include <bit>

namespace salc::sir {

bool Simulation::checkLabelNumber() {
  if (instruction().number < 0)
    return fail("labels count from 0");
  const std::size_t span = static_cast<std::size_t>(instruction().number) + 1;
  std::vector<std::uint32_t> &table = here().labels;
  if (span <= table.size())
    return true;
  if (span - table.size() > labelsLeft)
    return fail("too many label numbers are unused; count each segment's labels from 0");
  labelsLeft -= span - table.size();
  table.resize(span, noValue);
  return true;
}

bool Simulation::compare(State expected, State actual, std::array<std::uint64_t, 2> &differences) {
  const auto disagree = [&](const llvm::Twine &how) {
    return failWith("the paths to label " + llvm::Twine(instruction().number) + " bring " + how,
                    stacks.describe(expected), actual);
  };
  for (const Side side : {Main, Pointer}) {
    EntryId left = expected[side];
    EntryId right = actual[side];
    if (stacks[left].depth != stacks[right].depth)
      return disagree("stacks of different depths");
    for (std::uint32_t fromTop = 0; left != right;
         ++fromTop, left = stacks[left].beneath, right = stacks[right].beneath) {
      if (fromTop == mergeLimit)
        return disagree("more than " + llvm::Twine(mergeLimit) + " different entries");
      if (stacks[left].value == stacks[right].value)
        continue;
      const Value &first = layout.values[stacks[left].value];
      const Value &second = layout.values[stacks[right].value];
      if (first.type != second.type)
        return disagree("different types");
      if (first.isSlot || second.isSlot)
        return disagree("different slots");
      if (!isData(first.type))
        return disagree("different closures or trademarks");
      differences[side] |= std::uint64_t{1} << fromTop;
    }
  }
  return true;
}

bool Simulation::arrive(Label &label) {
  label.arrivals.push_back({index, state});
  return compare(label.arrivals.front().state, state, label.differences);
}

bool Simulation::jump() {
  if (!checkLabelNumber())
    return false;
  const auto number = static_cast<std::uint32_t>(instruction().number);
  if (instruction().opcode != Opcode::ForStep && loops.contains(number))
    return fail("only forstep.op may jump to the label after fortest.op");
  Label &label = labels[number];
  if (!label.place) {
    awaitedLabels += label.arrivals.empty() ? 1 : 0;
    return arrive(label);
  }

  if (lastExport && label.place->instruction < lastExport->instruction)
    return fail("no jump may pass over an outer segment's store.sf");
  std::array<std::uint64_t, 2> differences = {};
  if (!compare(label.place->state, state, differences))
    return false;
  if (differences[Main] != 0 || differences[Pointer] != 0)
    return failWith("a backward jump must bring the very temporaries that its label had",
                    stacks.describe(label.place->state), state);
  for (const ValueId value : label.merged)
    step().merges.push_back({value, value});
  return true;
}

bool Simulation::setLabel() {
  if (!checkLabelNumber())
    return false;
  const auto number = static_cast<std::uint32_t>(instruction().number);
  Label &label = labels[number];
  if (label.place)
    return fail("label " + llvm::Twine(number) + " is already set");
  if (label.arrivals.empty() && !isReachable)
    return fail("this label can never be reached from the instructions before it");
  awaitedLabels -= label.arrivals.empty() ? 0 : 1;
  if (isReachable && !arrive(label))
    return false;

  state = label.arrivals.front().state;
  mergeAt(label, Main);
  mergeAt(label, Pointer);
  label.place = {index, state};
  here().labels[number] = index;
  isReachable = true;
  return true;
}

/// Rebuilds the top of one stack, with a new value wherever the paths disagree.
void Simulation::mergeAt(Label &label, Side side) {
  const std::uint64_t differences = label.differences[side];
  const auto count = static_cast<std::uint32_t>(std::bit_width(differences));
  const EntryId top = state[side];
  state[side] = stacks.cut(top, depth(side) - count);
  for (std::uint32_t fromTop = count; fromTop-- > 0;) {
    const std::uint32_t entryDepth = depth(side) + 1;
    Entry entry = stacks[stacks.cut(top, entryDepth)];
    if ((differences >> fromTop & 1) != 0) {
      entry.value = newValue(layout.values[entry.value].type);
      label.merged.push_back(entry.value);
      for (const Snapshot &arrival : label.arrivals) {
        const ValueId brought = stacks[stacks.cut(arrival.state[side], entryDepth)].value;
        here().steps[arrival.instruction].merges.push_back({brought, entry.value});
      }
    }
    pushValue(entry.value, entry.pointerDepthSeen);
  }
}

bool Simulation::caseJump() {
  const Type type = instruction().type;
  const EntryId beneath = stacks[state[Main]].beneath;
  const bool selectorIsInt = type.is(Kind::Real) && beneath != 0 &&
                             layout.values[stacks[beneath].value].type.is(Kind::Int);
  const EntryId withSelector = stacks[state[sideOf(type)]].beneath;
  if (!pop({selectorIsInt ? Type(Kind::Int) : type, type}) || !jump())
    return false;
  state[sideOf(type)] = withSelector;
  return true;
}

bool Simulation::forTest() {
  const Instruction &test = instruction();
  // A segment ends with its return, so there is a next instruction.
  const Instruction &next = module.segments[segment].code[index + 1];
  if (!isName(test.text))
    return fail("'" + test.text + "' is not an S-algol name");
  if (next.opcode != Opcode::Label || next.number < 0)
    return fail("a label must follow, for forstep.op to jump to");
  if (!pop({Kind::Int, Kind::Int, Kind::Int}) || !jump())
    return false;
  const PlaceType constantInt = {Kind::Int, true};
  step().output = pushSlot(constantInt, test.text);
  pushSlot(constantInt, "");
  pushSlot(constantInt, "");
  loops[static_cast<std::uint32_t>(next.number)] = {step().output};
  return true;
}

bool Simulation::forStep() {
  if (!checkLabelNumber())
    return false;
  const auto found = loops.find(static_cast<std::uint32_t>(instruction().number));
  if (found == loops.end())
    return fail("its label must be the one just after an earlier fortest.op");
  ForLoop &loop = found->second;
  if (loop.isStepped)
    return fail("this loop already has a forstep.op");
  loop.isStepped = true;
  if (!jump())
    return false;
  step().inputs = {loop.control, loop.control + 1, loop.control + 2};
  cutTo(Main, depth(Main) - 3);
  return true;
}

bool Simulation::checkLabelsAndLoops() {
  // The maps have no order, so the first fault is found by going through the code.
  const std::vector<Instruction> &code = module.segments[segment].code;
  for (index = 0; index < code.size(); ++index) {
    const Operands operands = info(code[index].opcode).operands;
    const auto number = static_cast<std::uint32_t>(code[index].number);
    if (llvm::is_contained({Operands::Label, Operands::TypeLabel, Operands::NameLabel}, operands) &&
        here().labels[number] == noValue)
      return fail("label " + llvm::Twine(number) + " is never set");
    if (code[index].opcode == Opcode::ForTest && !loops[code[index + 1].number].isStepped)
      return fail("this loop has no forstep.op");
  }
  return true;
}

} // namespace salc::sir
