// What -g changes in the code itself. That is only at -O0: optimised code is the same without it.
#pragma once

#include "codegen/Codegen.h"

namespace llvm {
class Module;
} // namespace llvm

namespace salc::codegen {

inline bool isFullyDebuggable(const Options &options) {
  return options.debugInfo && options.optimisation == Optimisation::O0;
}

/// Whether the slot is declared in the outer sequence itself, and not in one of its blocks.
bool isOutermost(const sir::Unit &unit, const sir::Value &slot);

/// The unit's layout, changed so that every named slot is kept in memory, where a debugger can
/// read and write it from every procedure that could name it.
sir::Layout exposeSlots(const sir::Unit &unit);

/// The last changes to the emitted module, after which gdb can step through it line by line.
void easeStepping(llvm::Module &module);

} // namespace salc::codegen
