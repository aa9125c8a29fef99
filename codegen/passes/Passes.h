// The passes that use what S-algol guarantees and LLVM cannot know. Each gives whether it changed
// anything, and is explained at the top of its own file.
#pragma once

#include "llvm/IR/PassManager.h"

namespace salc::codegen {

bool specialise(llvm::Module &module, llvm::ModuleAnalysisManager &analyses);
bool unrollRecursion(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);
bool stackStructures(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);
bool markOuterConstants(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);
bool versionLoops(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);
bool vectorise(llvm::Module &module, llvm::ModuleAnalysisManager &analyses);
bool flattenBranches(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);
bool inlineAllocation(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);
bool keepObjectsAlive(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);

} // namespace salc::codegen
