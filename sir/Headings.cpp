// Checks the names, types and flags of classes and segments.
#include "sir/Headings.h"

#include "sir/TypeReader.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"

namespace salc::sir {
namespace {

using Problem = std::optional<std::string>;

std::string notAName(const std::string &text) { return "'" + text + "' is not an S-algol name"; }

Problem checkClass(const Class &declared, llvm::StringSet<> &outerNames) {
  if (!isName(declared.name))
    return notAName(declared.name);
  for (const Place &field : declared.fields) {
    if (!isName(field.name))
      return notAName(field.name);
    if (!isData(field.type.type))
      return "the field '" + field.name + "' cannot have the type " + field.type.str();
  }
  if (declared.isOuter && !outerNames.insert(declared.name).second)
    return "there is already an outer class '" + declared.name + "'";
  return std::nullopt;
}

Problem checkSignature(const Segment &segment) {
  if (!isName(segment.name))
    return notAName(segment.name);
  for (const Place &parameter : segment.parameters) {
    if (!segment.isExternal && !isName(parameter.name))
      return notAName(parameter.name);
    if (parameter.type.type.is(Kind::Void) || parameter.type.type.is(Kind::Error))
      return "a parameter cannot have the type " + parameter.type.str();
  }
  if (!segment.result.is(Kind::Void) && !isData(segment.result))
    return "a result cannot have the type " + segment.result.str();
  return std::nullopt;
}

Problem checkSegment(const Segment &segment, bool isMain, llvm::StringSet<> &outerNames) {
  if (Problem problem = checkSignature(segment))
    return problem;
  if (isMain && (segment.name != "main" || segment.isExternal || segment.isOuter ||
                 segment.type() != Type::procedure({}, Kind::Void)))
    return "the heading of the main program must be 'segment 0 main'";
  if (segment.isExternal)
    return segment.code.empty() ? Problem() : "an external cannot have code";
  if (segment.code.empty() || segment.code.back().opcode != Opcode::Return)
    return "its last instruction must be 'return'";
  if (segment.isOuter && !outerNames.insert(segment.name).second)
    return "there is already an outer segment '" + segment.name + "'";
  return std::nullopt;
}

} // namespace

bool isName(std::string_view text) {
  return !text.empty() && llvm::isAlpha(text.front()) &&
         llvm::all_of(text, [](char c) { return llvm::isAlnum(c) || c == '.'; });
}

std::string describeSegment(const Module &module, std::size_t index) {
  return "segment " + std::to_string(index) + " (" + module.segments[index].name + ")";
}

std::optional<Fault> checkHeadings(const Module &module) {
  if (module.segments.empty())
    return Fault{0, "there is no segment 0, the main program"};
  llvm::StringSet<> outerClasses;
  for (const auto [index, declared] : llvm::enumerate(module.classes))
    if (const Problem problem = checkClass(declared, outerClasses))
      return Fault{declared.textLine, "class " + std::to_string(index) + ": " + *problem};
  llvm::StringSet<> outerSegments;
  for (const auto [index, segment] : llvm::enumerate(module.segments))
    if (const Problem problem = checkSegment(segment, index == 0, outerSegments))
      return Fault{segment.textLine, describeSegment(module, index) + ": " + *problem};
  return std::nullopt;
}

} // namespace salc::sir
