// Making and looking into vectors.
#pragma once

#include "runtime/Abi.h"

#include <cstddef>
#include <span>
#include <type_traits>

namespace salc::runtime {

template <typename Element>
std::span<Element> elementsOf(Vector *vector) {
  return {reinterpret_cast<Element *>(vector + 1), static_cast<std::size_t>(vector->count)};
}

/// The caller stores the elements, of which there is at least one.
template <typename Element>
Vector *makeVector(const Site *site, int32_t lower, int32_t count) {
  return SALRT(make_vector)(site, lower, count, sizeof(Element), !std::is_arithmetic_v<Element>);
}

} // namespace salc::runtime
