// Reads SIR text into a module. It checks only the form; the simulator checks the sense.
#include "sir/LineReader.h"
#include "sir/Text.h"
#include "sir/Version.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringMap.h"

#include <map>

namespace salc::sir {
namespace {

/// The number of the row, in one of the tables, that the next word names.
template <typename Row>
std::int32_t readRow(LineReader &line, std::span<const Row> table, const char *what) {
  static const auto numbers = [&] {
    llvm::StringMap<std::int32_t> byName;
    for (const auto [number, row] : llvm::enumerate(table))
      byName[row.name] = static_cast<std::int32_t>(number);
    return byName;
  }();
  const llvm::StringRef name = line.word(what);
  if (!numbers.contains(name))
    line.fail("'" + name + "' is not " + what);
  return numbers.lookup(name);
}

void readOperands(LineReader &line, Instruction &instruction) {
  std::int32_t &number = instruction.number;
  switch (info(instruction.opcode).operands) {
  case Operands::None: break;
  case Operands::Int: number = line.integer(); break;
  case Operands::Bool: number = line.boolean() ? 1 : 0; break;
  case Operands::Real: instruction.real = line.real(); break;
  case Operands::String: instruction.text = line.string(); break;
  case Operands::Declaration: {
    const PlaceType place = line.placeType();
    instruction.type = place.type;
    instruction.isConstant = place.isConstant;
    instruction.text = line.word("a name");
    break;
  }
  case Operands::LevelSlot: instruction.level = line.natural("a level"); [[fallthrough]];
  case Operands::Slot: number = line.natural("a displacement"); break;
  case Operands::Type: instruction.type = line.type(); break;
  case Operands::TypeDepths:
    instruction.type = line.type();
    number = line.natural("the depth of the main stack");
    instruction.pointerDepth = line.natural("the depth of the pointer stack");
    break;
  case Operands::TypeCount:
    instruction.type = line.type();
    number = line.natural("a count");
    break;
  case Operands::TypeLabel:
    instruction.type = line.type();
    number = line.natural("a label's number");
    break;
  case Operands::NameLabel: instruction.text = line.word("a name"); [[fallthrough]];
  case Operands::Label: number = line.natural("a label's number"); break;
  case Operands::Field: number = line.natural("a field's number"); break;
  case Operands::Class: number = line.natural("a class's number"); break;
  case Operands::Segment: number = line.natural("a segment's number"); break;
  case Operands::Standard:
    number = readRow(line, standardProcedures(), "a standard procedure");
    break;
  case Operands::Variable:
    number = readRow(line, standardVariables(), "a standard variable");
    break;
  case Operands::StandardClass:
    number = readRow(line, standardClasses(), "a standard class");
    break;
  }
}

/// heading = ["outer"] name ["(" [place {"," place}] ["->" type] ")"]
/// `result` is null for a class. A class or procedure may itself be named `outer`.
template <typename Item>
void readHeading(LineReader &line, Item &item, std::vector<Place> &places, bool hasNames,
                 Type *result) {
  item.name = line.word("a name");
  item.isOuter = item.name == "outer" && line.seesWord();
  if (item.isOuter)
    item.name = line.word("a name");
  if (!line.take("("))
    return;
  for (bool more = !line.sees(")") && !line.sees("->"); more; more = line.take(",")) {
    const PlaceType type = line.placeType();
    places.push_back({hasNames ? line.word("a name").str() : "", type});
  }
  if (result != nullptr && line.take("->"))
    *result = line.type();
  line.expect(")");
}

/// Moves numbered items into a vector, if no number is missing.
template <typename Item>
std::optional<Fault> gather(std::map<std::int32_t, Item> &numbered, std::vector<Item> &items,
                            const std::string &what) {
  for (auto &[number, item] : numbered) {
    if (static_cast<std::size_t>(number) != items.size())
      return Fault{item.textLine, "there is a " + what + " " + std::to_string(number) + " but no " +
                                      what + " " + std::to_string(items.size())};
    items.push_back(std::move(item));
  }
  return std::nullopt;
}

class Reader {
public:
  std::variant<Module, Fault> read(llvm::StringRef text) {
    text.consume_front("\xEF\xBB\xBF");
    while (!text.empty()) {
      const auto [first, rest] = text.split('\n');
      text = rest;
      ++lineNumber;
      LineReader line(first);
      if (line.atEnd())
        continue;
      readLine(line);
      line.expectEnd();
      if (const std::optional<std::string> &problem = line.problem())
        return Fault{lineNumber, *problem};
    }
    return finish();
  }

private:
  void readLine(LineReader &line) {
    if (!hasVersion)
      readVersion(line);
    else if (line.takeWord("class"))
      readClass(line);
    else if (line.takeWord("external"))
      readSegment(line, true);
    else if (open != nullptr)
      readInstruction(line, *open);
    else if (line.takeWord("segment"))
      readSegment(line, false);
    else if (line.takeWord("source"))
      readSource(line);
    else if (line.takeWord("declarations"))
      module.onlyDeclarations = true;
    else
      line.failExpecting("'segment', 'external', 'class', 'source' or 'declarations'");
  }

  void readVersion(LineReader &line) {
    if (!line.takeWord("sir"))
      line.fail("this is not SIR, which starts with the line 'sir " + llvm::Twine(formatVersion) +
                "'");
    const std::int32_t version = line.natural("a version number");
    if (version != formatVersion)
      line.fail("this is version " + llvm::Twine(version) + " of SIR, and salc reads version " +
                llvm::Twine(formatVersion));
    hasVersion = true;
  }

  void readSource(LineReader &line) {
    if (hasSource)
      line.fail("the source is already named");
    hasSource = true;
    module.sourceName = line.string();
    if (module.sourceName.empty())
      line.fail("a file's name cannot be empty");
    if (llvm::is_contained(module.sourceName, '\0'))
      line.fail("a file's name cannot hold a zero byte");
  }

  template <typename Item>
  Item &declare(LineReader &line, std::map<std::int32_t, Item> &numbered, const char *what) {
    const auto [at, isNew] = numbered.try_emplace(line.natural("a number"));
    if (!isNew)
      line.fail(what + (" " + llvm::Twine(at->first)) + " is already declared, on line " +
                llvm::Twine(at->second.textLine));
    at->second.textLine = lineNumber;
    return at->second;
  }

  void readClass(LineReader &line) {
    Class &declared = declare(line, classes, "class");
    readHeading(line, declared, declared.fields, true, nullptr);
  }

  void readSegment(LineReader &line, bool isExternal) {
    Segment &segment = declare(line, segments, "segment");
    segment.isExternal = isExternal;
    readHeading(line, segment, segment.parameters, !isExternal, &segment.result);
    segment.position = line.position({});
    if (!isExternal)
      open = &segment;
  }

  void readInstruction(LineReader &line, Segment &segment) {
    if (line.takeWord("end")) {
      open = nullptr;
      return;
    }
    if (line.takeWord("segment")) {
      line.fail("the segment on line " + llvm::Twine(segment.textLine) + " has no 'end'");
      return;
    }
    const Position previous =
        segment.code.empty() ? segment.position : segment.code.back().position;
    Instruction &instruction = segment.code.emplace_back();
    instruction.opcode = static_cast<Opcode>(readRow(line, opcodes(), "an instruction"));
    readOperands(line, instruction);
    instruction.position = line.position(previous);
    instruction.textLine = lineNumber;
  }

  std::variant<Module, Fault> finish() {
    const std::uint32_t lastLine = std::max<std::uint32_t>(lineNumber, 1);
    if (!hasVersion)
      return Fault{lastLine, "there is no SIR in this file"};
    if (open != nullptr)
      return Fault{open->textLine, "this segment has no 'end'"};
    if (!hasSource)
      return Fault{lastLine, "there is no 'source' line to name the file in reports"};
    if (segments.empty())
      return Fault{lastLine, "there is no segment 0, the main program"};
    if (std::optional<Fault> fault = gather(classes, module.classes, "class"))
      return std::move(*fault);
    if (std::optional<Fault> fault = gather(segments, module.segments, "segment"))
      return std::move(*fault);
    return std::move(module);
  }

  Module module;
  std::map<std::int32_t, Class> classes;
  std::map<std::int32_t, Segment> segments;
  /// The segment whose `end` has not yet come.
  Segment *open = nullptr;
  std::uint32_t lineNumber = 0;
  bool hasVersion = false;
  bool hasSource = false;
};

} // namespace

std::variant<Module, Fault> parse(std::string_view text) { return Reader().read(text); }

} // namespace salc::sir
