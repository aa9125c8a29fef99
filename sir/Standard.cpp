// Builds the tables of standard names from Standard.def, each on first use.
#include "sir/Standard.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ErrorHandling.h"

namespace salc::sir {
namespace {

Type tableType(std::string_view spelling) {
  if (const std::optional<Type> type = Type::parse(spelling))
    return *type;
  llvm::report_fatal_error("Standard.def has the faulty type " + llvm::Twine(spelling));
}

std::vector<std::string_view> words(llvm::StringRef text) {
  const auto pieces = llvm::split(text, ' ');
  return {pieces.begin(), pieces.end()};
}

} // namespace

std::span<const StandardInfo> standardProcedures() {
  static const StandardInfo rows[] = {
#define STANDARD(Id, Name, Spelling, Entry, Usage, Effects)                                        \
  {Standard::Id, Name, tableType(Spelling), Use::Usage, Effect::Effects, false},
#define GRAPHICS(Id, Name, Spelling, Entry, Usage, Effects)                                        \
  {Standard::Id, Name, tableType(Spelling), Use::Usage, Effect::Effects, true},
#include "sir/Standard.def"
  };
  return rows;
}

std::span<const StandardVariableInfo> standardVariables() {
  static const StandardVariableInfo rows[] = {
#define STANDARD_VARIABLE(Id, Name, KindName, Entry) {StandardVariable::Id, Name, Kind::KindName},
#include "sir/Standard.def"
  };
  return rows;
}

std::span<const StandardClassInfo> standardClasses() {
  static const StandardClassInfo rows[] = {
#define STANDARD_CLASS(Id, Name, Spelling, Fields)                                                 \
  {StandardClass::Id, Name, tableType(Spelling), words(Fields)},
#include "sir/Standard.def"
  };
  return rows;
}

const StandardInfo &info(Standard id) { return standardProcedures()[static_cast<std::size_t>(id)]; }

const StandardVariableInfo &info(StandardVariable id) {
  return standardVariables()[static_cast<std::size_t>(id)];
}

const StandardClassInfo &info(StandardClass id) {
  return standardClasses()[static_cast<std::size_t>(id)];
}

} // namespace salc::sir
