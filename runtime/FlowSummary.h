// What a program compiled with --flow-summary knows of the runtime, beyond Abi.h.
#pragma once

#include "runtime/Abi.h"

namespace salc::runtime {

struct LineCount {
  std::uint64_t line;
  std::uint64_t runs;
};

/// Has a source listed with its counts when the program ends. They are in order of line.
extern "C" void SALRT(summarise_flow)(const char *name, const char *text, int32_t textLength,
                                      const LineCount *counts, int32_t countedLines);

} // namespace salc::runtime
