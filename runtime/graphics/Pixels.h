// Taking pixels apart and putting them together.
#pragma once

#include "runtime/graphics/Abi.h"

#include <bit>

namespace salc::runtime {

inline constexpr int32_t maxDepth = 24;

/// The number must have no bits beyond the depth.
constexpr Pixel makePixel(uint32_t number, int32_t depth) { return (1U << depth) | number; }

inline constexpr Pixel offPixel = makePixel(0, 1);
inline constexpr Pixel onPixel = makePixel(1, 1);

constexpr int32_t depthOf(Pixel pixel) { return 31 - std::countl_zero(pixel); }
constexpr uint32_t numberOf(Pixel pixel) { return pixel ^ (1U << depthOf(pixel)); }

/// Planes beyond the pixel's depth count as off.
constexpr bool isOn(Pixel pixel, int32_t plane) { return ((numberOf(pixel) >> plane) & 1) != 0; }

} // namespace salc::runtime
