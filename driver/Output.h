// Where salc's product goes. A file appears whole or not at all, and never in place of an input.
#pragma once

#include "driver/Options.h"

namespace salc::driver {

class Output {
public:
  /// Takes the path from -o or from the first file's name, and checks that it is not a folder or
  /// another source.
  static llvm::Expected<Output> choose(const Options &options);

  /// Fails if writing would change the file `input`, by whatever name. `-` is standard input.
  llvm::Error protect(llvm::StringRef input) const;

  llvm::Error write(llvm::StringRef contents) const;

private:
  Output(std::string path, bool isExecutable) : path(std::move(path)), isExecutable(isExecutable) {}

  /// `-` is standard output.
  std::string path;
  bool isExecutable;
};

/// Flushes standard output, and reports any write to it that failed.
llvm::Error flushStandardOutput();

} // namespace salc::driver
