// Finds the glyphs in the Hershey font data, which is indexed while the runtime is compiled.
#include "runtime/graphics/Glyphs.h"

#include "FontData.h"

#include <algorithm>
#include <cstdint>

namespace salc::runtime {
namespace {

/// The data has a line for each byte from the space on: 8 columns of numbers, and then the code.
class Font {
public:
  consteval explicit Font(std::string_view lines) : data(lines.data()) {
    for (std::size_t line = 1; line <= glyphCount; ++line)
      lineStarts[line] = static_cast<std::uint16_t>(lines.find('\n', lineStarts[line - 1]) + 1);
  }

  constexpr bool isComplete() const { return std::ranges::is_sorted(lineStarts); }

  std::string_view codeOf(char byte) const {
    const auto value = static_cast<unsigned char>(byte);
    if (value > 127)
      return box;
    const int32_t line = value > ' ' && value <= '~' ? value - ' ' : 0;
    return {data + lineStarts[line] + numberColumns, data + lineStarts[line + 1] - 1};
  }

private:
  static constexpr std::size_t glyphCount = '~' - ' ' + 1;
  static constexpr std::size_t numberColumns = 8;
  static constexpr std::string_view box = "H\\LFXFX[L[LF";

  const char *data;
  std::uint16_t lineStarts[glyphCount + 1] = {};
};

constexpr Font sansFont(sansFontData);
constexpr Font italicFont(italicFontData);
static_assert(sansFont.isComplete() && italicFont.isComplete(), "a font file is too short");

} // namespace

Glyph Glyph::sans(char byte) { return Glyph(sansFont.codeOf(byte)); }
Glyph Glyph::italic(char byte) { return Glyph(italicFont.codeOf(byte)); }

Glyph::Fit Glyph::fitToCell() const {
  constexpr int32_t narrowestFullLetter = 11;
  int32_t left = advance();
  int32_t right = 0;
  trace([&](int32_t x, int32_t, bool) {
    left = std::min(left, x);
    right = std::max(right, x);
  });
  return {(left + right) / 2.0, static_cast<double>(std::max(right - left, narrowestFullLetter))};
}

} // namespace salc::runtime
