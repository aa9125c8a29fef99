// Reads the input files, and tells what kind each is.
#pragma once

#include "llvm/Support/Error.h"
#include "llvm/Support/MemoryBuffer.h"

#include <memory>

namespace salc::driver {

enum class InputKind : std::uint8_t { Source, Sir, Binary };

struct Input {
  InputKind kind;
  std::unique_ptr<llvm::MemoryBuffer> contents;

  llvm::StringRef name() const { return contents->getBufferIdentifier(); }
};

/// `-` is standard input.
llvm::Expected<Input> readInput(llvm::StringRef path);

bool hasSourceSuffix(llvm::StringRef path);

} // namespace salc::driver
