// `fill` and `line.end`, which both search along rows a word at a time.
#include "runtime/Failure.h"
#include "runtime/graphics/Image.h"
#include "runtime/graphics/Stack.h"

#include <algorithm>

namespace salc::runtime {
namespace {

// `hits(i)` gives word i of a row with a bit set for each pixel that is sought.

/// The first hit from `column` rightward to `last`, or else last + 1.
template <typename Hits>
int32_t searchRight(Hits hits, int32_t column, int32_t last) {
  for (; column <= last; column += wordBits - bitIndex(column))
    if (const Word found = hits(wordIndex(column)) & bitsFrom(column))
      return std::min(column - bitIndex(column) + std::countl_zero(found), last + 1);
  return last + 1;
}

/// The first hit from `column` leftward to `last`, or else last - 1.
template <typename Hits>
int32_t searchLeft(Hits hits, int32_t column, int32_t last) {
  for (; column >= last; column -= bitIndex(column) + 1)
    if (const Word found = hits(wordIndex(column)) & bitsUpTo(column))
      return std::max((column | (wordBits - 1)) - std::countr_zero(found), last - 1);
  return last - 1;
}

auto pixelsEqualTo(Word value, const Word *row) {
  return [=](int32_t index) { return ~(row[index] ^ value); };
}

void setRun(Word *row, int32_t first, int32_t last, Word value) {
  for (int32_t column = first; column <= last; column += wordBits - bitIndex(column)) {
    const Word mask = bitsFrom(column) & bitsUpTo(std::min(column | (wordBits - 1), last));
    row[wordIndex(column)] = blend(mask, value, row[wordIndex(column)]);
  }
}

/// Fills whole runs of a row at once. A run is filled when it is found, so it is found only once.
class Filler {
public:
  Filler(const Site *site, const Image &image, bool on)
      : image(image), ink(wordOf(on)), unexplored(site) {}

  void fillFrom(int32_t x, int32_t y) {
    fillRunsThrough(image.left + x, image.left + x, y);
    while (!unexplored.empty()) {
      const Run run = unexplored.pop();
      if (run.y > 0)
        fillRunsThrough(run.first, run.last, run.y - 1);
      if (run.y < image.height - 1)
        fillRunsThrough(run.first, run.last, run.y + 1);
    }
  }

private:
  struct Run {
    std::int16_t first, last, y;
  };

  /// Fills each run of row y that has a pixel in these columns.
  void fillRunsThrough(int32_t first, int32_t last, int32_t y) {
    Word *row = image.row(0, y);
    const auto inked = pixelsEqualTo(ink, row);
    const auto blank = pixelsEqualTo(~ink, row);
    for (int32_t column = first; (column = searchRight(blank, column, last)) <= last;) {
      const int32_t start = searchLeft(inked, column, image.left) + 1;
      column = searchRight(inked, column, image.left + image.width - 1);
      setRun(row, start, column - 1, ink);
      unexplored.push({static_cast<std::int16_t>(start), static_cast<std::int16_t>(column - 1),
                       static_cast<std::int16_t>(y)});
    }
  }

  const Image &image;
  Word ink;
  /// Filled runs whose neighbours above and below have not been looked at.
  Stack<Run> unexplored;
};

/// The pixels of one word of row y that agree with `pixel` in the planes that both have.
Word agreeing(const Image &image, Pixel pixel, int32_t y, int32_t index) {
  Word agree = fullWord;
  for (int32_t plane = std::min(image.depth, depthOf(pixel)) - 1; plane >= 0; --plane)
    agree &= pixelsEqualTo(wordOf(isOn(pixel, plane)), image.row(plane, y))(index);
  return agree;
}

} // namespace

void SALRT(fill)(const Site *site, Image *image, Pixel pixel, int32_t x, int32_t y) {
  checkInside(site, "fill", *image, x, y);
  Filler(site, *image, isOn(pixel, 0)).fillFrom(x, y);
}

int32_t SALRT(line_end)(const Site *site, Image *image, Pixel pixel, int32_t x, int32_t y,
                        int32_t direction) {
  checkInside(site, "line.end", *image, x, y);
  if (direction < 0 || direction > 7)
    fail(site, "line.end: the direction is %d, but must be from 0 to 7", direction);
  const bool stopsAtEdge = (direction & 1) != 0;
  const bool increases = (direction & 2) != 0;
  const bool isVertical = (direction & 4) != 0;

  const int32_t column = image->left + x;
  if (isVertical) {
    while (image->contains(x, y) &&
           (agreeing(*image, pixel, y, wordIndex(column)) & columnBit(column)) == 0)
      y += increases ? 1 : -1;
    return stopsAtEdge ? std::clamp(y, 0, image->height - 1) : y;
  }
  const auto hits = [&](int32_t index) { return agreeing(*image, pixel, y, index); };
  const int32_t found = increases ? searchRight(hits, column, image->left + image->width - 1)
                                  : searchLeft(hits, column, image->left);
  return stopsAtEdge ? std::clamp(found - image->left, 0, image->width - 1) : found - image->left;
}

} // namespace salc::runtime
