// The phases recurse over the program, so they get a stack far larger than `ulimit -s` gives.
#pragma once

#include "llvm/ADT/STLFunctionalExtras.h"

namespace salc::driver {

void runOnLargeStack(llvm::function_ref<void()> work);

} // namespace salc::driver
