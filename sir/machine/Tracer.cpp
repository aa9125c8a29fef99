// The machine's entries carry no types, so the tracer works out from the layout what each holds.
#include "sir/machine/Tracer.h"

#include "sir/Text.h"
#include "sir/machine/Handlers.h"

#include "llvm/Support/Format.h"
#include "llvm/Support/raw_ostream.h"

#include <utility>

namespace salc::sir::machine {
namespace {

constexpr unsigned instructionWidth = 32;
constexpr unsigned mainWidth = 34;
constexpr std::size_t mostEntries = 6;
constexpr std::size_t longestString = 16;
constexpr std::size_t deepestIndentation = 8;

std::string spellLiteral(const Instruction &literal) {
  const std::string text = print(literal);
  return text.substr(text.find(' ') + 1);
}

std::string describeString(const String &string) {
  const std::string_view bytes(bytesOf(string), string.length);
  return spellLiteral(
             {.opcode = Opcode::LlString, .text = std::string(bytes.substr(0, longestString))}) +
         (bytes.size() > longestString ? "..." : "");
}

std::string describeFile(const runtime::File *file) {
  if (file == nullptr)
    return "nullfile";
  if (file == runtime::SALRT(output))
    return "s.o";
  return file == runtime::SALRT(input) ? "s.i" : "file";
}

/// The first plane comes first, as in `on&off`.
std::string describePixel(uint32_t bits) {
  std::string text;
  for (; bits > 1; bits >>= 1)
    text += std::string(text.empty() ? "" : "&") + ((bits & 1) != 0 ? "on" : "off");
  return text;
}

void writeLine(llvm::StringRef line) { llvm::errs() << line.rtrim().str() + "\n"; }

} // namespace

void *Tracer::pointAt(const LoadedUnit &unit, uint32_t segment, uint32_t index) {
  if (segments.empty() || segments.back().unit != &unit || segments.back().number != segment) {
    segments.push_back({this, &unit, segment, TypeStacks(unit.unit.layout->values)});
    findStates(segments.back());
  }
  return &segments.back().points[index];
}

void Tracer::findStates(TracedSegment &traced) {
  const Layout &layout = *traced.unit->unit.layout;
  const SegmentLayout &here = layout.segments[traced.number];
  const std::vector<Instruction> &code = traced.unit->unit.module->segments[traced.number].code;
  TypeStacks &stacks = traced.stacks;
  State state = {};
  const auto push = [&](ValueId value) {
    EntryId &top = state[sideOf(layout.values[value].type)];
    top = stacks.push(top, value);
  };
  for (const ValueId parameter : here.parameters)
    push(parameter);

  // A jump only pops, so its label's entries are found by cutting down its own.
  std::map<int32_t, State> jumps;
  for (uint32_t index = 0; index < code.size(); ++index) {
    traced.points.push_back({&traced, index, state});
    const Instruction &instruction = code[index];
    const Step &step = here.steps[index];
    const Operands operands = info(instruction.opcode).operands;
    if (operands == Operands::Label || operands == Operands::TypeLabel ||
        operands == Operands::NameLabel) {
      const State first = jumps.try_emplace(instruction.number, state).first->second;
      state = instruction.opcode == Opcode::Label ? first : state;
    }

    llvm::SmallVector<ValueId, 3> pushed;
    if (instruction.opcode == Opcode::Retract && !instruction.type.is(Kind::Void))
      pushed = {stacks[state[sideOf(instruction.type)]].value};
    else if (instruction.opcode == Opcode::ForTest)
      pushed = {step.output, step.output + 1, step.output + 2};
    else if (instruction.opcode == Opcode::Float2)
      pushed = {step.output, step.inputs.back()};
    else if (step.output != noValue)
      pushed = {step.output};
    std::array<uint32_t, 2> kept = {step.mainDepth, step.pointerDepth};
    for (const ValueId value : pushed)
      --kept[sideOf(layout.values[value].type)];
    state = {stacks.cut(state[Main], kept[Main]), stacks.cut(state[Pointer], kept[Pointer])};
    for (const ValueId value : pushed)
      push(value);
  }
}

const Op *Tracer::show(const Op *op) {
  const Point &point = *static_cast<const Point *>(op->data);
  const TracedSegment &traced = *point.segment;
  const Instruction &instruction =
      traced.unit->unit.module->segments[traced.number].code[point.index];
  Tracer &tracer = *traced.tracer;
  tracer.showHeadings(point, instruction);
  tracer.showRow(tracer.indentation() + "  " + print(instruction),
                 tracer.describeFrame(point, Main), tracer.describeFrame(point, Pointer));
  if (instruction.opcode == Opcode::Return)
    tracer.calls.pop_back();
  return op + 1;
}

/// Announces a new call, and a new line of the source.
void Tracer::showHeadings(const Point &point, const Instruction &instruction) {
  const Module &module = *point.segment->unit->unit.module;
  if (!std::exchange(hasStarted, true))
    showRow("next instruction", "main stack", "pointer stack");
  if (calls.empty() || calls.back().first != frame()) {
    calls.emplace_back(frame(), 0);
    const uint32_t number = point.segment->number;
    const std::string depth = " (" + std::to_string(calls.size() - 1) + " deep)";
    writeLine(indentation() + "> " +
              (number == 0 ? module.sourceName : module.segments[number].name + depth));
  }

  const auto [lines, isNew] = sourceLines.try_emplace(&module);
  if (isNew && !module.sourceText.empty())
    llvm::StringRef(module.sourceText).split(lines->second, '\n');
  const uint32_t line = instruction.position.line;
  if (std::exchange(calls.back().second, line) != line && line - 1 < lines->second.size())
    writeLine(indentation() + std::to_string(line) + ": " + lines->second[line - 1].trim().str());
}

void Tracer::showRow(const std::string &instruction, const std::string &main,
                     const std::string &pointer) {
  std::string row;
  llvm::raw_string_ostream(row) << llvm::left_justify(instruction, instructionWidth) << " | "
                                << llvm::left_justify(main, mainWidth) << " | " << pointer;
  writeLine(row);
}

std::string Tracer::indentation() const {
  return std::string(2 * std::min(calls.size() - 1, deepestIndentation), ' ');
}

std::string Tracer::describeFrame(const Point &point, Side side) const {
  const TracedSegment &traced = *point.segment;
  const FrameMap map(*traced.unit, traced.number);
  const std::vector<Value> &values = traced.unit->unit.layout->values;
  std::string text;
  EntryId id = point.state[side];
  for (std::size_t shown = 0; id != 0 && shown < mostEntries; ++shown) {
    const Entry &entry = traced.stacks[id];
    const Value &value = values[entry.value];
    const Address address = value.isSlot ? map.ownSlot(value) : map.entry(side, entry.depth - 1);
    std::string name(value.name);
    if (value.isSlot && name.empty())
      name = values[entry.value - 1].name.empty() ? "by" : "to";
    text.insert(0, (value.isSlot ? name + "=" : "") + describeValue(value.type, locate(address)) +
                       (shown == 0 ? "" : " "));
    id = entry.beneath;
  }
  return id == 0 ? text : "... " + text;
}

std::string Tracer::describeValue(Type type, const std::byte *entry) const {
  switch (type.kind()) {
  case Kind::Int: return std::to_string(fetch<int32_t>(entry));
  case Kind::Real: return spellLiteral({.opcode = Opcode::LlReal, .real = fetch<double>(entry)});
  case Kind::Bool: return fetch<bool>(entry) ? "true" : "false";
  case Kind::String: return describeString(fetch<String>(entry));
  case Kind::File: return describeFile(fetch<runtime::File *>(entry));
  case Kind::Pixel: return describePixel(fetch<uint32_t>(entry));
  case Kind::Pntr: {
    const uint32_t trademark = fetch<runtime::Structure *>(entry)->trademark;
    return std::string(program.classes.nameOf(trademark)) + (trademark == 0 ? "" : "(...)");
  }
  case Kind::Vector: {
    const auto *vector = fetch<runtime::Vector *>(entry);
    return type.str() + "[" + std::to_string(vector->lower) +
           "::" + std::to_string(vector->lower + (vector->count - 1)) + "]";
  }
  case Kind::Procedure:
    return "<" + std::string(program.procedures[fetch<Closure>(entry).procedure].name) + ">";
  case Kind::Class: return "<" + std::string(program.classes.nameOf(fetch<uint32_t>(entry))) + ">";
  default: return type.str();
  }
}

} // namespace salc::sir::machine
