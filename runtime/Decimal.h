// The decimal digits of numbers, found without stdio and without rounding error.
#pragma once

#include "runtime/Binary.h"

#include <cstdint>
#include <cstring>

namespace salc::runtime {

/// 0 has one digit.
inline int countDigits(std::uint64_t value) {
  const int estimate = (static_cast<int>(std::bit_width(value | 1)) * 1233) >> 12; // × log10(2)
  return estimate + ((value | 1) >= powersOfTen[estimate] ? 1 : 0);
}

inline constexpr std::array<char, 200> digitPairs = [] {
  std::array<char, 200> pairs = {};
  for (std::size_t i = 0; i < 100; ++i) {
    pairs[2 * i] = static_cast<char>('0' + i / 10);
    pairs[2 * i + 1] = static_cast<char>('0' + i % 10);
  }
  return pairs;
}();

/// Stores the last `count` digits of `value`, with leading zeros, and gives their end.
template <typename Unsigned>
char *putDigits(char *out, Unsigned value, int count) {
  int left = count;
  for (; left >= 2; left -= 2, value /= 100)
    std::memcpy(out + left - 2, &digitPairs[2 * (value % 100)], 2);
  if (left != 0)
    *out = static_cast<char>('0' + value % 10);
  return out + count;
}

/// A magnitude, 0.DIGITS × 10^point. The first digit is not 0; zero has none.
struct Decimal {
  int count;
  int point;
  /// A real has at most 767 significant digits.
  char digits[768];

  /// Sets this to `significand` × 10^`exponent`.
  void assign(std::uint64_t significand, int exponent);
  /// Keeps at most `kept` digits, which may be none or fewer. Halves round up.
  void round(std::int64_t kept);
  void dropTrailingZeros();
};

// Each of these takes the magnitude of a finite real.

/// Every digit.
void findExactDigits(double, Decimal &result);

/// The digits up to `places` after the point. Halves round up.
void findFixedDigits(double, std::int32_t places, Decimal &result);

/// The fewest digits that read back as the same real, and of those the closest to it.
void findShortestDigits(double, Decimal &result);

} // namespace salc::runtime
