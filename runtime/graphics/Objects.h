// Small objects in collected memory, from the free lists that compiled code uses.
#pragma once

#include "runtime/Abi.h"

#include <cstddef>
#include <new>

namespace salc::runtime {

/// The size is at most largestListedSize. The block may hold pointers.
inline void *allocateSmall(const Site *site, std::size_t size) {
  const auto steps = static_cast<int32_t>((size + allocationStep - 1) / allocationStep);
  const int32_t rounded = steps * allocationStep;
  return SALRT(allocate)(site, rounded);
}

template <typename Object>
Object *make(const Site *site, const Object &value) {
  static_assert(sizeof(Object) <= largestListedSize);
  return new (allocateSmall(site, sizeof(Object))) Object(value);
}

} // namespace salc::runtime
