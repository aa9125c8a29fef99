// Makes decoded code faster without changing what it does.
#pragma once

#include "sir/machine/Code.h"

#include <span>

namespace salc::sir::machine {

/// Replaces common handlers with ones that do more before they return to the machine's loop.
void thread(std::span<Op> code);

} // namespace salc::sir::machine
