// DWARF for one source file. Line tables are always emitted, because run-time reports read the
// chain of calls from them.
#pragma once

#include "codegen/Codegen.h"
#include "codegen/emit/Representation.h"

#include "llvm/IR/DIBuilder.h"

namespace salc::codegen {

class DebugInfo {
public:
  DebugInfo(Representation &types, const sir::Unit &unit, const Options &options);

  /// Starts a function that holds a segment, or a part of one. Gives the place of its heading.
  llvm::DebugLoc beginSegment(llvm::Function &function, std::uint32_t segment);
  /// Starts a function that reports and debuggers pass over.
  llvm::DebugLoc beginAdapter(llvm::Function &function);
  static llvm::DebugLoc location(llvm::Function &function, sir::Position position);
  void finish();

private:
  llvm::DebugLoc begin(llvm::Function &function, llvm::StringRef name, sir::Position position,
                       llvm::DINode::DIFlags flags);

  sir::Unit unit;
  llvm::DIBuilder builder;
  llvm::DIFile *file;
};

} // namespace salc::codegen
