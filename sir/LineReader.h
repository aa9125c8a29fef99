// Takes the words of one line of SIR text from left to right.
#pragma once

#include "sir/Module.h"

#include "llvm/ADT/StringRef.h"
#include "llvm/ADT/Twine.h"

#include <optional>

namespace salc::sir {

/// The first problem sticks: after it the line reads as empty, and every result is a dummy.
class LineReader {
public:
  explicit LineReader(llvm::StringRef line) : rest(line) {}

  /// Whether only blanks and a comment are left.
  bool atEnd();
  bool sees(llvm::StringRef symbol);
  bool take(llvm::StringRef symbol);
  bool takeWord(llvm::StringRef wanted);
  void expect(llvm::StringRef symbol);
  void expectEnd();

  /// A name, or the name of an instruction or standard procedure.
  llvm::StringRef word(const char *what);
  bool seesWord();
  std::int32_t integer();
  /// An integer that is not negative.
  std::int32_t natural(const char *what);
  bool boolean();
  double real();
  std::string string();
  Type type();
  PlaceType placeType();
  /// `@LINE:COLUMN`, or else `fallback`.
  Position position(Position fallback);

  void fail(const llvm::Twine &message);
  void failExpecting(const llvm::Twine &what);
  const std::optional<std::string> &problem() const { return firstProblem; }

private:
  llvm::StringRef nextWord();
  llvm::StringRef nextNumber();
  char escape();

  llvm::StringRef rest;
  std::optional<std::string> firstProblem;
};

} // namespace salc::sir
