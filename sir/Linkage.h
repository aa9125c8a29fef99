// What the files of a program ask of one another, and the check that they agree.
//
// An object file carries its sources' interfaces as text:
//
//   salgol 1 library shapes.s
//   procedure area 3 11 (pntr -> real)
//   external cbrt 1 10 (real -> real)
#pragma once

#include "sir/Simulator.h"

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/Support/Error.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace salc::sir {

struct Signature {
  std::string name;
  Type type;
  Position position;
};

/// One source file, as the others see it.
struct Interface {
  std::string sourceName;
  /// The object file that it was read from, if any.
  std::string objectName;
  bool isLibrary = false;
  /// Those of the outer sequence. Only a library exports them.
  std::vector<Signature> procedures;
  std::vector<Signature> externals;

  /// `shapes.s`, or `shapes.s (in shapes.o)`.
  std::string description() const;
};

Interface interfaceOf(const Unit &unit);
std::string print(std::span<const Interface> interfaces);
/// Gives nothing if the text is damaged or of another version.
std::optional<std::vector<Interface>> parseInterfaces(std::string_view text);

/// A signature, and the file that it stands in.
struct Declaration {
  const Interface *file;
  const Signature *signature;

  /// FILE:LINE:COLUMN.
  std::string place() const;
};

class LinkError : public llvm::ErrorInfo<LinkError> {
public:
  struct Line {
    /// Empty if it is about no one place.
    std::string place;
    std::string text;
  };

  explicit LinkError(Line error, std::vector<Line> notes = {})
      : error(std::move(error)), notes(std::move(notes)) {}
  void log(llvm::raw_ostream &stream) const override;
  std::error_code convertToErrorCode() const override { return llvm::inconvertibleErrorCode(); }

  Line error;
  std::vector<Line> notes;
  static char ID; // NOLINT(readability-identifier-naming): LLVM's name
};

/// Checks that there is at most one program, and that each external has one type and at most one
/// definition. Libraries may share the name of a procedure that nothing outside them calls. Gives
/// the first declaration of each external that no library exports.
llvm::Expected<std::vector<Declaration>>
checkLinkage(std::span<const Interface> files,
             llvm::function_ref<bool(std::string_view procedure)> isCalledFromC = {});

/// The error for an external that nothing supplies. `advice` becomes a note.
llvm::Error missingExternal(Declaration external, std::span<const Interface> files,
                            std::string advice);

} // namespace salc::sir
