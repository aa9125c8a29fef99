// LLVM's optimisation pipeline, with salc's own passes in their places.
#pragma once

#include "codegen/Codegen.h"

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace salc::codegen {

void optimise(llvm::Module &module, llvm::TargetMachine &machine, const Options &options);

} // namespace salc::codegen
