// One source file in SIR: its classes, and a segment of stack code for each procedure.
#pragma once

#include "sir/Standard.h"
#include "sir/Type.h"

#include <cstdint>
#include <string>
#include <vector>

namespace salc::sir {

enum class Opcode : std::uint8_t {
#define INSTRUCTION(Id, Name, Operands, Effect, CanFail) Id,
#include "sir/Instructions.def"
};

/// The operands that follow an instruction's name, in order, and the members that hold them.
enum class Operands : std::uint8_t {
  None,
  Int,           // number
  Bool,          // number: 0 or 1
  Real,          // real
  String,        // text
  Declaration,   // type with isConstant, text (the name)
  Slot,          // number (a displacement)
  LevelSlot,     // level (0 is the main program), number (a displacement)
  Type,          // type
  TypeDepths,    // type (void if no value is kept), number (main depth), pointerDepth
  TypeCount,     // type, number
  TypeLabel,     // type, number (a label)
  NameLabel,     // text (the control name), number (a label)
  Label,         // number; labels belong to their segment and count from 0
  Field,         // number
  Class,         // number: an index into Module::classes
  Segment,       // number: an index into Module::segments
  Standard,      // number: a sir::Standard
  Variable,      // number: a sir::StandardVariable
  StandardClass, // number: a sir::StandardClass
};

struct OpcodeInfo {
  Opcode opcode;
  std::string_view name;
  Operands operands;
  std::string_view effect;
  bool canFail;
};

std::span<const OpcodeInfo> opcodes();
const OpcodeInfo &info(Opcode opcode);

/// A place in the source, counted from 1.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
  bool operator==(const Position &) const = default;
};

struct Instruction {
  Opcode opcode = Opcode::Return;
  bool isConstant = false;
  std::int32_t number = 0;
  std::int32_t level = 0;
  std::int32_t pointerDepth = 0;
  double real = 0;
  Type type = {};
  std::string text = {};
  Position position = {};
  /// The line of SIR text that it was read from, or 0.
  std::uint32_t textLine = 0;
};

/// A parameter or a field.
struct Place {
  std::string name;
  PlaceType type;
};

struct Class {
  std::string name;
  std::vector<Place> fields;
  /// Declared in the file's outer sequence, and so the same class as its like in other files.
  bool isOuter = false;
  /// The line of SIR text that it was read from, or 0.
  std::uint32_t textLine = 0;

  Type type() const;
};

struct Segment {
  std::string name;
  /// These are the first slots of the frame, each on its own stack, in order.
  std::vector<Place> parameters;
  Type result;
  Position position;
  /// Declared in the file's outer sequence, and so exported if the file serves as a library.
  bool isOuter = false;
  /// Supplied by another file: it has no code and no store.sf, and its parameters have no names.
  bool isExternal = false;
  /// Ends with its one `return`.
  std::vector<Instruction> code;
  /// The line of SIR text that its heading was read from, or 0.
  std::uint32_t textLine = 0;

  Type type() const;
};

struct Module {
  /// The source file, as it is to appear in reports.
  std::string sourceName;
  /// The decoded source, for annotation and --flow-summary. Empty if the module was read as SIR.
  std::string sourceText;
  /// Whether the outer sequence holds only declarations, so that it can serve as a library.
  bool onlyDeclarations = false;
  std::vector<Class> classes;
  /// Segment 0, named "main", is the outer sequence. It never retracts its own slots.
  std::vector<Segment> segments;
};

} // namespace salc::sir
