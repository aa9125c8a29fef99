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

/// The modules that were compiled into this executable.
std::span<Module *const> linkedModules();

inline const char *fileNameOf(const Site &site) {
  return reinterpret_cast<const char *>(&site) + site.fileNameOffset;
}

/// Whether C code may be writing to `stdout` as well.
bool sharesOutputWithC();

/// Sets the runtime up on the current stack, unless it is running already.
void startUnderC();

struct ExitHook {
  void (*run)();
  ExitHook *next = nullptr;
};

/// Runs the hook after the last flush, however the program ends. That may be in a signal handler,
/// so the hook must not allocate. It must be in static storage; adding it again does nothing.
void addExitHook(ExitHook &);

/// Runs the exit hooks but keeps them, since `exec` may yet fail and return.
void prepareForExec();

/// Flushes all files, runs the exit hooks and ends the process.
[[noreturn]] void endProgram(const Site *, int status);

/// Ends as other filters do when nobody reads their output any more, but loses no other file.
[[noreturn]] void endAtClosedPipe();

} // namespace salc::runtime
