// Gives each class the 32-bit number that its structures carry.
#pragma once

#include "codegen/analysis/Facts.h"

namespace salc::codegen {

/// The standard classes have their row numbers, and the main program's own classes the numbers
/// that follow, so that `is` compares with a small constant and a `case` of them is a jump. Files
/// compiled apart cannot agree on such numbers, so every other class has a hash of its identity.
std::vector<std::uint32_t> assignTrademarks(const sir::Unit &unit, const Facts &facts);

} // namespace salc::codegen
