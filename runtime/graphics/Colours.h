// The colours in which pixels are shown.
#pragma once

#include "runtime/graphics/Abi.h"

namespace salc::runtime {

/// Pixels of up to this many planes are shown through the colour map.
inline constexpr int32_t mappedDepth = 8;

/// 65536 red + 256 green + blue.
uint32_t colourShown(Pixel);

} // namespace salc::runtime
