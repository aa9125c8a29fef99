// The counters of one source file's newline.op instructions, which the runtime lists at the end.
#pragma once

#include "codegen/emit/Runtime.h"

namespace salc::codegen {

class FlowSummary {
public:
  FlowSummary(Representation &types, Runtime &runtime, const sir::Module &module);

  bool isCounting() const { return counts != nullptr; }
  /// Hands the counters, if there are any, to the runtime before the outer sequence does anything.
  void announce(llvm::Function &outerSequence) const;
  void count(Builder &builder, std::uint32_t line) const;

private:
  Runtime &runtime;
  const sir::Module &module;
  std::vector<std::uint32_t> lines;
  /// A runtime::LineCount for each of the lines.
  llvm::GlobalVariable *counts = nullptr;
};

} // namespace salc::codegen
