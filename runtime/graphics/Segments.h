// Clipping straight lines and marking them on images.
#pragma once

#include "runtime/graphics/Image.h"

namespace salc::runtime {

/// The coordinates are ints, or one beyond them; the differences need more than 32 bits.
struct Spot {
  std::int64_t x;
  std::int64_t y;

  bool operator==(const Spot &) const = default;
};

/// The outermost pixels of a device.
struct Edges {
  int32_t left;
  int32_t right;
  int32_t bottom;
  int32_t top;
};

inline Edges edgesOf(const Image &image) { return {0, image.width - 1, 0, image.height - 1}; }

/// Moves the ends inside the edges, or gives false if nothing of the segment is left.
bool clip(const Edges &, Spot &first, Spot &second);

/// Clips the segment and writes the pixel along it, padded with off or cut to the image's depth.
void markSegment(const Image &, Spot first, Spot second, Pixel);

} // namespace salc::runtime
