// The stack that a program runs on, and the catching of its overflow.
#pragma once

namespace salc::runtime {

/// Moves to a stack of the size that `limits` gives. `body` must not return.
[[noreturn]] void runOnProgramStack(void (*body)());

/// Reports an overflow of C's own stack, unless C handles faults itself.
void watchCurrentStack();

/// The high end of the program's stack, or null if it runs on C's.
char *programStackBase();

/// Reports an overflow now if one might come in the middle of a library that the report needs.
void requireStackRoom();

/// Gives up most of the guard below the stack, so that a report has room on the stack and in the
/// address space, whichever ran out.
void makeRoomForReport();

/// Runs `body`, but returns early if it faults.
void runUntilFault(void (*body)());

} // namespace salc::runtime
