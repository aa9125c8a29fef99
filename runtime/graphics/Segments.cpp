// Straight lines: the exact rules by which they are clipped and turned into pixels, and the
// procedures `pnx.line` and `line`.
#include "runtime/graphics/Segments.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace salc::runtime {
namespace {

using std::int64_t;

int32_t signOf(int64_t value) { return value < 0 ? -1 : 1; }

/// The v at which the line through (u1, v1) and (u2, v2) reaches u, which is from u1 to u2. The
/// product needs all 64 bits, so its sign is kept apart.
int64_t interpolate(int64_t u1, int64_t v1, int64_t u2, int64_t v2, int64_t u) {
  const auto distance = [](int64_t a, int64_t b) {
    return static_cast<std::uint64_t>(std::abs(a - b));
  };
  const std::uint64_t rise = distance(v1, v2) * distance(u1, u) / distance(u1, u2);
  return v1 + signOf(v2 - v1) * static_cast<int64_t>(rise);
}

/// A bit for each edge that the spot is beyond.
uint32_t edgesBeyond(const Edges &edges, const Spot &spot) {
  return (spot.x < edges.left ? 1U : 0U) | (spot.x > edges.right ? 2U : 0U) |
         (spot.y < edges.bottom ? 4U : 0U) | (spot.y > edges.top ? 8U : 0U);
}

/// Calls `mark(word, bit)` for each pixel of a clipped segment in one plane.
template <typename Mark>
void traceSegment(const Image &image, int32_t plane, Spot start, Spot end, Mark mark) {
  const auto width = static_cast<int32_t>(std::abs(end.x - start.x));
  const auto height = static_cast<int32_t>(std::abs(end.y - start.y));
  const bool isShallow = width >= height;
  if (isShallow ? start.x > end.x : start.y < end.y)
    std::swap(start, end);
  const int32_t longer = std::max(width, height);
  const int32_t shorter = std::min(width, height);
  const int32_t columnStep = signOf(end.x - start.x);
  const std::ptrdiff_t rowStep = signOf(start.y - end.y) * image.stride();

  Word *row = image.row(plane, static_cast<int32_t>(start.y));
  int32_t column = image.left + static_cast<int32_t>(start.x);
  mark(row[wordIndex(column)], columnBit(column));
  // Pixel k is (2kM + N - 1) div 2N along the shorter axis; this is the remainder.
  int32_t remainder = longer - 1;
  for (int32_t k = 1; k <= longer; ++k) {
    remainder += 2 * shorter;
    const bool isDiagonal = remainder >= 2 * longer;
    if (isDiagonal)
      remainder -= 2 * longer;
    if (isShallow || isDiagonal)
      column += columnStep;
    if (!isShallow || isDiagonal)
      row += rowStep;
    mark(row[wordIndex(column)], columnBit(column));
  }
}

void invertSegment(const Image &image, Spot first, Spot second) {
  if (clip(edgesOf(image), first, second))
    for (int32_t plane = 0; plane < image.depth; ++plane)
      traceSegment(image, plane, first, second, [](Word &word, Word bit) { word ^= bit; });
}

/// What `line` knows of one axis.
struct Axis {
  int64_t start;
  int64_t distance;
  int32_t direction;
  double spacing;
  int32_t size;

  Axis(int64_t from, int64_t to, int64_t step, int32_t imageSize)
      : start(from), distance(std::abs(to - from)), direction(signOf(to - from)),
        spacing(static_cast<double>(std::abs(step))), size(imageSize) {}

  int64_t after(int64_t steps) const { return start + direction * steps; }
  bool takesBrush(int64_t place) const { return place > 0 && place < size; }
  bool isPassedAt(int64_t place) const { return direction > 0 ? place >= size : place <= 0; }
};

} // namespace

bool clip(const Edges &edges, Spot &first, Spot &second) {
  for (;;) {
    const uint32_t firstBeyond = edgesBeyond(edges, first);
    const uint32_t secondBeyond = edgesBeyond(edges, second);
    if ((firstBeyond | secondBeyond) == 0)
      return true;
    if ((firstBeyond & secondBeyond) != 0)
      return false;
    Spot &end = firstBeyond != 0 ? first : second;
    const int64_t x = std::clamp<int64_t>(end.x, edges.left, edges.right);
    const int64_t y = std::clamp<int64_t>(end.y, edges.bottom, edges.top);
    if (x != end.x)
      end = {x, interpolate(first.x, first.y, second.x, second.y, x)};
    else
      end = {interpolate(first.y, first.x, second.y, second.x, y), y};
  }
}

void markSegment(const Image &image, Spot first, Spot second, Pixel pixel) {
  if (!clip(edgesOf(image), first, second))
    return;
  for (int32_t plane = 0; plane < image.depth; ++plane) {
    const Word ink = wordOf(isOn(pixel, plane));
    traceSegment(image, plane, first, second,
                 [ink](Word &word, Word bit) { word = blend(bit, ink, word); });
  }
}

void SALRT(pnx_line)(const Site *, Image *image, int32_t x1, int32_t y1, int32_t x2, int32_t y2,
                     Pixel pixel, int32_t style) {
  constexpr int32_t write = 0, erase = 1;
  if (style == write || style == erase)
    markSegment(*image, {x1, y1}, {x2, y2}, style == write ? pixel : offPixel);
  else
    invertSegment(*image, {x1, y1}, {x2, y2});
}

void SALRT(line)(const Site *site, Image *image, int32_t x1, int32_t y1, int32_t x2, int32_t y2,
                 int32_t dx, int32_t dy, const Closure *brush) {
  const Axis across(x1, x2, dx, image->width);
  const Axis up(y1, y2, dy, image->height);
  const bool isShallow = across.distance > up.distance;
  const Axis &major = isShallow ? across : up;
  const Axis &minor = isShallow ? up : across;
  if (major.distance == 0)
    return;

  auto *const paint = reinterpret_cast<void (*)(void *, const Site *, Image *)>(brush->code);
  const double slope = static_cast<double>(minor.distance) / static_cast<double>(major.distance);
  double majorGone = major.spacing;
  double minorGone = minor.spacing;
  for (int64_t k = 0; k <= major.distance && !major.isPassedAt(major.after(k)); ++k) {
    minorGone += slope;
    if (majorGone >= major.spacing && minorGone >= minor.spacing) {
      majorGone = minorGone = 0;
      const int64_t along = major.after(k);
      const int64_t aside = minor.after(static_cast<int64_t>(static_cast<double>(k) * slope));
      if (major.takesBrush(along) && minor.takesBrush(aside)) {
        const auto x = static_cast<int32_t>(isShallow ? along : aside);
        const auto y = static_cast<int32_t>(isShallow ? aside : along);
        paint(brush->link, site, SALRT(image_limit_at)(site, image, x, y));
      }
    }
    majorGone += 1;
  }
}

} // namespace salc::runtime
