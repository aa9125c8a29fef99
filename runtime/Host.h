// What `main` and the S-code machine need in order to run a program on the runtime.
#pragma once

#include "runtime/Abi.h"

#include <cstddef>
#include <span>

namespace salc::runtime {

/// Starts the runtime, moves to the program's stack, runs each library whose progress is still 0
/// and then the module that is no library, and ends the process. `arguments` starts with the
/// program's path. Every Site given to the runtime must last as long as the program.
[[noreturn]] void runProgram(std::span<const char *const> arguments,
                             std::span<Module *const> modules);

/// One active call. The strings must outlive the program.
struct Call {
  const char *procedure;
  const char *file;
  /// The line that the procedure has reached.
  int32_t line;
};

/// Gives `visit` each active call, innermost first, until it returns false.
using CallWalker = void (*)(bool (*visit)(const Call &));

/// Reports and `trace` will ask this walker, and not the machine stack, for the active calls.
void setCallWalker(CallWalker);

/// The size of the program's stack in bytes: SALGOL_STACK, or the default.
std::size_t stackLimit();

/// Memory for a stack of the host's own, which is zeroed, backed only as it is touched, and never
/// freed. The collector scans it from its start up to `*top`, so the host keeps `*top` up to date
/// whenever it calls the runtime, or passes null if the stack holds no pointers. If the address
/// space is short, `size` is lowered to what could be had.
void *reserveStack(std::size_t &size, void *const *top);

/// With a null site, the place is that of the innermost active call.
[[noreturn]] void failStackOverflow(const Site *);

} // namespace salc::runtime
