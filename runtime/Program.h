// The running program: how it was started, and how it ends.
#pragma once

#include "runtime/Abi.h"

#include <span>

namespace salc::runtime {

/// The program's path, as it was called.
const char *programName();

/// The command line, starting with the program's path.
std::span<const char *const> programArguments();

std::span<Module *const> programModules();

struct ExitHook {
  void (*run)();
  ExitHook *next = nullptr;
};

/// Runs the hook once, before files are flushed, however the program ends: at its last line, by
/// `abort` or `exit`, or with a run-time error. A hook may itself fail. It must be in static
/// storage; adding it again does nothing.
void addExitHook(ExitHook &);

/// Runs the exit hooks, flushes all files and ends the process.
[[noreturn]] void endProgram(const Site *, int status);

} // namespace salc::runtime
