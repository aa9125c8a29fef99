// Translates SIR into unoptimised LLVM IR.
#pragma once

#include "codegen/Codegen.h"

namespace llvm {
class Module;
} // namespace llvm

namespace salc::codegen {

/// Each takes an empty module that has its target's data layout.
void emitUnits(llvm::Module &module, std::span<const sir::Unit> units, const Options &options);
void emitBridges(llvm::Module &module, std::span<const Bridge> bridges, const Options &options);

} // namespace salc::codegen
