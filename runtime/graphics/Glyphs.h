// The strokes of letters, from the Hershey fonts.
#pragma once

#include "runtime/Abi.h"

#include <string_view>

namespace salc::runtime {

/// The strokes of one byte. Spaces and control bytes have none, and bytes beyond ASCII are a box.
class Glyph {
public:
  /// In the glyph's units. The ink stays from 8 below the baseline to 25 above it.
  static constexpr int32_t capitalHeight = 21;

  static Glyph sans(char byte);
  static Glyph italic(char byte);

  /// The room that the glyph takes in proportional text.
  int32_t advance() const { return code[1] - code[0]; }

  /// Calls `visit(x, y, isJoined)` for each point, with x from the glyph's left margin and y up
  /// from its baseline.
  template <typename Visit>
  void trace(Visit visit) const {
    bool isJoined = false;
    for (std::size_t i = 2; i < code.size(); i += 2) {
      const bool liftsPen = code[i] == ' ';
      if (!liftsPen)
        visit(code[i] - code[0], baseline - code[i + 1], isJoined);
      isJoined = !liftsPen;
    }
  }

  /// The same for text of fixed width: x is from 0 to 1, which a capital fills and a narrow glyph
  /// stands in the middle of, and y is 1 at the top of a capital.
  template <typename Visit>
  void traceInCell(Visit visit) const {
    const Fit fit = fitToCell();
    trace([&](int32_t x, int32_t y, bool isJoined) {
      visit(0.5 + (x - fit.middle) / fit.width, static_cast<double>(y) / capitalHeight, isJoined);
    });
  }

private:
  struct Fit {
    double middle;
    double width;
  };
  static constexpr char baseline = '[';

  explicit Glyph(std::string_view code) : code(code) {}
  Fit fitToCell() const;

  /// Pairs of characters: the left and right margins, and then each point, with y downward.
  std::string_view code;
};

} // namespace salc::runtime
