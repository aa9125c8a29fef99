// Collected memory. Running out of it is reported at the given site.
//
// The collector sees stacks, registers, static data and scanned blocks, but not memory from malloc.
// A pointer held in a block or in static data keeps another block alive only if it points to its
// start.
#pragma once

#include "runtime/Abi.h"

#include <cstddef>

namespace salc::runtime {

/// A zeroed block that may hold pointers.
void *allocateScanned(const Site *, std::size_t size);

/// A block that holds no pointers. It is not zeroed.
void *allocatePointerFree(const Site *, std::size_t size);

} // namespace salc::runtime
