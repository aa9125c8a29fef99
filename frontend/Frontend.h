// The front end's one entry: source text in, SIR out.
#pragma once

#include "sir/Module.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace llvm {
class raw_ostream;
} // namespace llvm

namespace salc::frontend {

enum class Goal : std::uint8_t {
  PrintTokens,
  PrintTree,
  Check,
  Lower,
};

struct Options {
  Goal goal = Goal::Lower;
  /// Refuse a file whose outer sequence holds anything but declarations.
  bool isLibrary = false;
  bool listing = false;
  bool crossReference = false;
  /// Emit newline.op, for --flow-summary.
  bool countLines = false;
  bool warnings = true;
  bool warningsAreErrors = false;
  /// 0 means no limit.
  unsigned errorLimit = 20;
  bool colour = false;
};

/// Compiles the bytes of one file, in any supported encoding. Tokens, the tree, the listing and
/// the cross-reference go to `output`, and diagnostics to `errors`. Gives nothing if there was an
/// error, and an empty module unless the goal is Lower.
std::optional<sir::Module> compile(std::string_view fileName, std::string_view bytes,
                                   const Options &options, llvm::raw_ostream &output,
                                   llvm::raw_ostream &errors);

} // namespace salc::frontend
