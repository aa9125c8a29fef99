// The raster operations, a word at a time. A row is its first word, its last word, which both need
// a mask, and the whole words between them, in loops that the compiler vectorises.
#include "runtime/graphics/Raster.h"

#include <algorithm>
#include <cstring>

namespace salc::runtime {
namespace {

/// Any function of two bits is an exclusive or of some of 1, s, d and s & d, so with a mask for
/// each term one loop without branches serves every rule.
class Rule {
public:
  explicit Rule(int32_t table)
      : constantTerm(entry(table, 0)), destinationTerm(constantTerm ^ entry(table, 1)),
        sourceTerm(constantTerm ^ entry(table, 2)),
        productTerm(entry(table, 1) ^ entry(table, 2) ^ entry(table, 3) ^ constantTerm) {}

  Word operator()(Word s, Word d) const {
    return (((s & productTerm) ^ destinationTerm) & d) ^ (s & sourceTerm) ^ constantTerm;
  }

private:
  static Word entry(int32_t table, int32_t index) { return wordOf(((table >> index) & 1) != 0); }

  Word constantTerm, destinationTerm, sourceTerm, productTerm;
};

/// The first or last word of a destination row, and the two source words that lie over it.
struct Edge {
  int32_t word;
  Word mask;
  int32_t sourceLeft;
  int32_t sourceRight;
};

/// What all the rows of one operation have in common.
class RowOperation {
public:
  RowOperation(int32_t table, int32_t sourceColumn, int32_t column, int32_t width)
      : rule(table), isCopy(table == copyRule), wordOffset(wordIndex(sourceColumn - column)),
        shift(bitIndex(sourceColumn - column)), sourceFirst(wordIndex(sourceColumn)),
        sourceLast(wordIndex(sourceColumn + width - 1)), first(edgeAt(column, bitsFrom(column))),
        last(edgeAt(column + width - 1, bitsUpTo(column + width - 1))) {
    if (isNarrow())
      first.mask &= last.mask;
  }

  /// Whether each row of the destination lies within one word.
  bool isNarrow() const { return first.word == last.word; }

  void applyNarrow(const Word *source, Word *row) const { applyEdge(first, source, row); }

  /// The two rows must be distinct.
  void applyWide(const Word *source, Word *row) const {
    applyEdge(first, source, row);
    const int32_t next = first.word + 1;
    if (next < last.word)
      applyWords(source + next + wordOffset, row + next, last.word - next);
    applyEdge(last, source, row);
  }

  void applyWideInPlace(Word *row) const {
    Word before[maxImageSide / wordBits];
    std::copy(row + sourceFirst, row + sourceLast + 1, before + sourceFirst);
    applyWide(before, row);
  }

private:
  /// A source word outside the window would give only bits outside the mask, so any will do.
  Edge edgeAt(int32_t column, Word mask) const {
    const int32_t source = wordIndex(column) + wordOffset;
    return {wordIndex(column), mask, std::max(source, sourceFirst),
            std::min(source + 1, sourceLast)};
  }

  void applyEdge(const Edge &edge, const Word *source, Word *row) const {
    const std::uint64_t pair =
        (std::uint64_t{source[edge.sourceLeft]} << wordBits) | source[edge.sourceRight];
    const auto aligned = static_cast<Word>(pair >> (wordBits - shift));
    row[edge.word] = blend(edge.mask, rule(aligned, row[edge.word]), row[edge.word]);
  }

  void applyWords(const Word *__restrict source, Word *__restrict words, int32_t count) const {
    if (shift != 0) {
      for (int32_t i = 0; i < count; ++i)
        words[i] = rule((source[i] << shift) | (source[i + 1] >> (wordBits - shift)), words[i]);
    } else if (isCopy) {
      std::memcpy(words, source, count * sizeof(Word));
    } else {
      for (int32_t i = 0; i < count; ++i)
        words[i] = rule(source[i], words[i]);
    }
  }

  Rule rule;
  bool isCopy;
  /// Destination word i takes its bits from source word i + wordOffset, starting shift bits in.
  int32_t wordOffset;
  int32_t shift;
  int32_t sourceFirst;
  int32_t sourceLast;
  Edge first;
  Edge last;
};

/// Visits the pairs of rows in such an order that, if the images share pixels, no row is changed
/// before it has been read.
template <typename Visit>
void forEachRow(const Image &source, const Image &destination, Visit visit) {
  const int32_t height = std::min(source.height, destination.height);
  const int32_t depth = std::min(source.depth, destination.depth);
  const bool isShared = source.bitmap == destination.bitmap;
  const bool lastPlaneFirst = isShared && source.firstPlane < destination.firstPlane;
  const bool bottomFirst = isShared && source.bottom > destination.bottom;

  const int32_t firstY = bottomFirst ? 0 : height - 1;
  const std::ptrdiff_t sourceStep = bottomFirst ? -source.stride() : source.stride();
  const std::ptrdiff_t step = bottomFirst ? -destination.stride() : destination.stride();
  for (int32_t done = 0; done < depth; ++done) {
    const int32_t plane = lastPlaneFirst ? depth - 1 - done : done;
    const Word *sourceRow = source.row(plane, firstY);
    Word *row = destination.row(plane, firstY);
    visit(sourceRow, row);
    for (int32_t rows = 1; rows < height; ++rows)
      visit(sourceRow += sourceStep, row += step);
  }
}

Image *copyOf(const Site *site, const Image &image) {
  Image *copy = SALRT(image_new)(site, image.width, image.height, makePixel(0, image.depth));
  applyRule(copyRule, image, *copy);
  return copy;
}

} // namespace

void applyRule(int32_t rule, const Image &source, const Image &destination) {
  const RowOperation operation(rule, source.left, destination.left,
                               std::min(source.width, destination.width));
  if (operation.isNarrow()) {
    forEachRow(source, destination,
               [&](const Word *from, Word *row) { operation.applyNarrow(from, row); });
    return;
  }
  forEachRow(source, destination, [&](const Word *from, Word *row) {
    if (from == row)
      operation.applyWideInPlace(row);
    else
      operation.applyWide(from, row);
  });
}

void SALRT(raster_op)(const Site *, int32_t rule, Image *source, Image *destination) {
  applyRule(rule, *source, *destination);
}

Image *SALRT(constant_image)(const Site *site, Image *image) { return copyOf(site, *image); }
Image *SALRT(variable_image)(const Site *site, Image *image) { return copyOf(site, *image); }

} // namespace salc::runtime
