// `string.to.tile`: text as an image, drawn from strokes at the size of each font.
#include "runtime/Failure.h"
#include "runtime/Strings.h"
#include "runtime/graphics/Glyphs.h"
#include "runtime/graphics/Segments.h"

#include <algorithm>
#include <cmath>

namespace salc::runtime {
namespace {

/// Heights and widths are in pixels, from the centre of the first to the centre of the last.
struct TileFont {
  std::string_view name;
  int32_t height;
  int32_t baseline;
  int32_t capitalHeight;
  /// Both are 0 in the proportional font.
  int32_t capitalWidth;
  int32_t cellWidth;

  bool isProportional() const { return cellWidth == 0; }
  double scale() const { return static_cast<double>(capitalHeight) / Glyph::capitalHeight; }

  /// Italics lean out of their margins, so a tile of them has room to spare at each end.
  int32_t overhang() const { return isProportional() ? capitalHeight / 4 : 0; }

  int32_t advance(char byte) const {
    return isProportional()
               ? static_cast<int32_t>(std::ceil(Glyph::italic(byte).advance() * scale()))
               : cellWidth;
  }
};

constexpr TileFont fonts[] = {
    {"fix13", 13, 3, 8, 4, 7},
    {"gac16n", 16, 3, 10, 6, 9},
    {"cou20", 20, 4, 12, 8, 12},
    {"hci45i", 45, 10, 28, 0, 0},
};

const TileFont &findFont(const Site *site, std::string_view name) {
  for (const TileFont &font : fonts)
    if (font.name == name)
      return font;
  fail(site, "string.to.tile: no font %s: the fonts are fix13, gac16n, cou20 and hci45i",
       Quoted(name).text());
}

void drawGlyph(const Image &tile, const TileFont &font, char byte, int32_t left) {
  Spot last{};
  const auto moveTo = [&](double x, double y, bool isJoined) {
    const Spot spot{left + std::lround(x),
                    std::min<long>(font.baseline + std::lround(y), font.height - 1)};
    markSegment(tile, isJoined ? last : spot, spot, onPixel);
    last = spot;
  };
  if (font.isProportional()) {
    Glyph::italic(byte).trace([&](int32_t x, int32_t y, bool isJoined) {
      moveTo(x * font.scale(), y * font.scale(), isJoined);
    });
  } else {
    Glyph::sans(byte).traceInCell([&](double x, double y, bool isJoined) {
      moveTo(1 + x * font.capitalWidth, y * font.capitalHeight, isJoined);
    });
  }
}

} // namespace

Image *SALRT(string_to_tile)(const Site *site, const String *string, const String *fontName) {
  const TileFont &font = findFont(site, view(*fontName));
  const std::string_view text = view(*string);
  if (text.empty())
    fail(site, "string.to.tile: the string is empty");

  int32_t width = 2 * font.overhang();
  for (const char byte : text) {
    width += font.advance(byte);
    if (width > maxImageSide)
      fail(site, "string.to.tile: %d bytes in the font %s are wider than an image can be (%d)",
           string->length, font.name.data(), maxImageSide);
  }

  Image *tile = SALRT(image_new)(site, width, font.height, offPixel);
  int32_t left = font.overhang();
  for (const char byte : text) {
    drawGlyph(*tile, font, byte, left);
    left += font.advance(byte);
  }
  return tile;
}

} // namespace salc::runtime
