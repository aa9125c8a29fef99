// Writes a module as SIR text.
#include "sir/Text.h"
#include "sir/Version.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"
#include "llvm/Support/raw_ostream.h"

#include <charconv>
#include <cmath>

namespace salc::sir {
namespace {

std::string quoted(std::string_view bytes) {
  std::string text = "\"";
  for (const char byte : bytes) {
    if (byte == '"' || byte == '\\')
      text += {'\\', byte};
    else if (byte == '\n')
      text += "\\n";
    else if (byte == '\t')
      text += "\\t";
    else if (llvm::isPrint(byte))
      text += byte;
    else
      text += "\\x" + llvm::toHex(llvm::StringRef(&byte, 1), /*LowerCase=*/true);
  }
  return text + '"';
}

/// The shortest spelling that reads back as the same bits.
std::string spellReal(double real) {
  if (std::isnan(real))
    return "nan";
  char buffer[32];
  std::string text(buffer, std::to_chars(buffer, std::end(buffer), real).ptr);
  return text.find_first_not_of("-0123456789") == std::string::npos ? text + ".0" : text;
}

std::string spellOperands(const Instruction &instruction) {
  std::string number = std::to_string(instruction.number);
  const Type type = instruction.type;
  switch (info(instruction.opcode).operands) {
  case Operands::None: return "";
  case Operands::Int:
  case Operands::Slot:
  case Operands::Label:
  case Operands::Field:
  case Operands::Class:
  case Operands::Segment: return number;
  case Operands::Bool: return instruction.number != 0 ? "true" : "false";
  case Operands::Real: return spellReal(instruction.real);
  case Operands::String: return quoted(instruction.text);
  case Operands::Declaration:
    return PlaceType{type, instruction.isConstant}.str() + " " + instruction.text;
  case Operands::LevelSlot: return std::to_string(instruction.level) + " " + number;
  case Operands::Type: return type.str();
  case Operands::TypeDepths:
    return type.str() + " " + number + " " + std::to_string(instruction.pointerDepth);
  case Operands::TypeCount:
  case Operands::TypeLabel: return type.str() + " " + number;
  case Operands::NameLabel: return instruction.text + " " + number;
  case Operands::Standard: return std::string(standardProcedures()[instruction.number].name);
  case Operands::Variable: return std::string(standardVariables()[instruction.number].name);
  case Operands::StandardClass: return std::string(standardClasses()[instruction.number].name);
  }
  return "";
}

std::string spellPosition(Position position) {
  return " @" + std::to_string(position.line) + ":" + std::to_string(position.column);
}

/// `(cint head, pntr tail)` or `(int n -> bool)`; nothing if the brackets would be empty.
std::string spellSignature(const std::vector<Place> &places, bool hasNames, Type result) {
  std::string text;
  for (const Place &place : places)
    text += (text.empty() ? "" : ", ") + place.type.str() + (hasNames ? " " + place.name : "");
  if (!result.is(Kind::Void))
    text += (text.empty() ? "-> " : " -> ") + result.str();
  return text.empty() ? text : "(" + text + ")";
}

class Printer {
public:
  /// Annotates if there is a layout.
  Printer(const Module &module, const Layout *layout) : module(module), layout(layout) {
    if (layout != nullptr)
      llvm::StringRef(module.sourceText).split(sourceLines, '\n');
  }

  std::string run() {
    out << "sir " << formatVersion << "\nsource " << quoted(module.sourceName) << '\n';
    if (module.onlyDeclarations)
      out << "declarations\n";
    if (layout != nullptr)
      out << "! After each instruction: the depths of the main stack and the pointer stack.\n";
    for (const auto [number, declared] : llvm::enumerate(module.classes))
      out << "class " << number << (declared.isOuter ? " outer " : " ") << declared.name
          << spellSignature(declared.fields, true, Kind::Void) << '\n';
    for (std::size_t number = 0; number < module.segments.size(); ++number)
      printSegment(number);
    return std::move(text);
  }

private:
  static constexpr unsigned commentColumn = 40;

  void printSegment(std::size_t number) {
    const Segment &segment = module.segments[number];
    out << (segment.isExternal ? "\nexternal " : "\nsegment ") << number
        << (segment.isOuter ? " outer " : " ") << segment.name
        << spellSignature(segment.parameters, !segment.isExternal, segment.result)
        << spellPosition(segment.position) << '\n';
    if (segment.isExternal)
      return;

    Position position = segment.position;
    lastLineShown = 0;
    for (const auto [index, instruction] : llvm::enumerate(segment.code)) {
      std::string line = "  " + print(instruction);
      if (instruction.position != position)
        line += spellPosition(instruction.position);
      position = instruction.position;
      if (layout == nullptr) {
        out << line << '\n';
        continue;
      }
      showSourceLine(position.line);
      const Step &step = layout->segments[number].steps[index];
      out << llvm::left_justify(line, commentColumn - 1) << " ! " << step.mainDepth << ' '
          << step.pointerDepth << '\n';
    }
    out << "end\n";
  }

  /// Each line is shown once in a segment, though code often goes back to an earlier one.
  void showSourceLine(std::uint32_t line) {
    if (line <= lastLineShown || line > sourceLines.size())
      return;
    lastLineShown = line;
    const llvm::StringRef source = sourceLines[line - 1].trim();
    if (!source.empty())
      out << "  ! " << line << ": " << source << '\n';
  }

  const Module &module;
  const Layout *layout;
  llvm::SmallVector<llvm::StringRef, 0> sourceLines;
  std::uint32_t lastLineShown = 0;
  std::string text;
  llvm::raw_string_ostream out{text};
};

} // namespace

std::string print(const Module &module) { return Printer(module, nullptr).run(); }

std::string printAnnotated(const Module &module, const Layout &layout) {
  return Printer(module, &layout).run();
}

std::string print(const Instruction &instruction) {
  const std::string operands = spellOperands(instruction);
  return std::string(info(instruction.opcode).name) + (operands.empty() ? "" : " ") + operands;
}

} // namespace salc::sir
