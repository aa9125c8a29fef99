// Looks up the rows of Standard.def.
#pragma once

#include "sir/Type.h"

#include <span>
#include <string_view>
#include <vector>

namespace salc::sir {

enum class Standard : std::uint8_t {
#define STANDARD(Id, Name, Type, Entry, Use, Effect) Id,
#include "sir/Standard.def"
};

enum class StandardVariable : std::uint8_t {
#define STANDARD_VARIABLE(Id, Name, Kind, Entry) Id,
#include "sir/Standard.def"
};

enum class StandardClass : std::uint8_t {
#define STANDARD_CLASS(Id, Name, Type, Fields) Id,
#include "sir/Standard.def"
};

/// How a program reaches a standard procedure.
enum class Use : std::uint8_t {
  Procedure, // by name; it can be passed
  Reader,    // by name; the file may be left out
  Value,     // by name, as a constant
  Form,      // through syntax of its own; the name is not declared
};

/// What the optimiser may assume of a call.
enum class Effect : std::uint8_t {
  Pure,    // only reads, and always returns
  Checked, // only reads, but may end the program
  Private, // changes only the runtime's own state and objects that it has just made
  Any,     // may change what the program can see, or call it back
};

struct StandardInfo {
  Standard id;
  std::string_view name;
  Type type;
  Use use;
  Effect effect;
  bool isGraphics;
};

struct StandardVariableInfo {
  StandardVariable id;
  std::string_view name;
  Type type;
};

struct StandardClassInfo {
  StandardClass id;
  std::string_view name;
  Type type;
  std::vector<std::string_view> fieldNames;
};

std::span<const StandardInfo> standardProcedures();
std::span<const StandardVariableInfo> standardVariables();
std::span<const StandardClassInfo> standardClasses();

const StandardInfo &info(Standard id);
const StandardVariableInfo &info(StandardVariable id);
const StandardClassInfo &info(StandardClass id);

} // namespace salc::sir
