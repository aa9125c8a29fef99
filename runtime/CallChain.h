// The active S-algol calls, as reports and `trace` show them.
#pragma once

#include "runtime/Host.h"

#include <span>

namespace salc::runtime {

struct CallChain {
  /// Innermost first.
  std::span<const Call> calls;
  /// Whether the walk stopped before the outermost call.
  bool isCutShort;
};

/// At most `limit` calls. The result lasts until the next walk.
CallChain walkCalls(std::size_t limit);

/// Enough to reach the main program from any recursion that is meant to end.
inline constexpr std::size_t longestChain = 1 << 21;

/// Prints a line for each call on standard error, folding recursions.
void printCalls(const CallChain &);

/// The walker for compiled code, which reads the machine stack and the line tables.
void walkNativeCalls(bool (*visit)(const Call &));

} // namespace salc::runtime
