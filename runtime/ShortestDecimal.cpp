// The shortest digits that read back as a given real, by Giulietti's Schubfach method: scale the
// interval of numbers that round to the real so that it is 1 to 10 wide. It then holds at most one
// multiple of ten, and otherwise at least one of the two integers beside the real.
#include "runtime/Decimal.h"

namespace salc::runtime {
namespace {

using std::uint32_t;
using std::uint64_t;

constexpr int lowestPower = -292;
constexpr int highestPower = 324;

/// A number of 896 bits, the highest word first, with which the compiler works out the table.
struct LongBinary {
  static constexpr int size = 28;
  uint32_t words[size + 4] = {};

  constexpr void multiplyByFive() {
    uint64_t carry = 0;
    for (int i = size - 1; i >= 0; --i, carry >>= 32) {
      carry += uint64_t{5} * words[i];
      words[i] = static_cast<uint32_t>(carry);
    }
  }

  constexpr void divideByFive() {
    uint64_t rest = 0;
    for (int i = 0; i < size; ++i, rest %= 5) {
      rest = (rest << 32) | words[i];
      words[i] = static_cast<uint32_t>(rest / 5);
    }
  }

  /// The 128 bits from the highest that is set, plus `bump`.
  constexpr Uint128 leadingBits(uint64_t bump) const {
    int first = 0;
    while (words[first] == 0)
      ++first;
    const int shift = std::countl_zero(words[first]);
    const auto bitsAt = [&](int i) {
      return (((uint64_t{words[i]} << 32) | words[i + 1]) << shift) |
             ((uint64_t{words[i + 2]} << shift) >> 32);
    };
    return {bitsAt(first), bitsAt(first + 2) + bump};
  }
};

/// The leading 128 bits of each power of ten, rounded up. They are those of the power of five.
constexpr auto scales = [] {
  constexpr int highestExactPower = 55;
  std::array<Uint128, highestPower - lowestPower + 1> table = {};
  LongBinary rising;
  rising.words[LongBinary::size - 1] = 1;
  for (int power = 0; power <= highestPower; ++power, rising.multiplyByFive())
    table[power - lowestPower] = rising.leadingBits(power > highestExactPower ? 1 : 0);
  LongBinary falling;
  falling.words[0] = uint32_t{1} << 31;
  for (int power = -1; power >= lowestPower; --power) {
    falling.divideByFive();
    table[power - lowestPower] = falling.leadingBits(1);
  }
  return table;
}();

/// The top 64 bits of the product, made odd if anything was lost, so that comparisons stay exact.
uint64_t scaleToOdd(const Uint128 &scale, uint64_t value) {
  const Uint128 upper = multiplyWide(scale.high, value);
  const uint64_t middle = upper.low + multiplyWide(scale.low, value).high;
  return (upper.high + (middle < upper.low ? 1 : 0)) | (middle > 1 ? 1 : 0);
}

/// The scaled real and the ends of its interval, all counted in quarters.
uint64_t chooseDigits(uint64_t lowest, uint64_t real, uint64_t highest) {
  const uint64_t below = real / 4;
  const uint64_t tenBelow = below / 10 * 10;
  if (below >= 10 && lowest <= 4 * tenBelow)
    return tenBelow;
  if (below >= 10 && 4 * (tenBelow + 10) <= highest)
    return tenBelow + 10;
  const bool isBelowInside = lowest <= 4 * below;
  if (isBelowInside != (4 * (below + 1) <= highest))
    return isBelowInside ? below : below + 1;
  const uint64_t halfway = 4 * below + 2;
  return real > halfway || (real == halfway && below % 2 != 0) ? below + 1 : below;
}

} // namespace

void findShortestDigits(double value, Decimal &result) {
  const Binary binary(value);
  if (binary.significand == 0) {
    result.assign(0, 0);
    return;
  }
  // Below a power of two the reals are twice as close together.
  const bool isLopsided =
      binary.significand == Binary::hiddenBit && binary.exponent > Binary::lowestExponent;
  // Fixed-point multiples of log10(2), log10(4/3) and log2(10).
  const int power = (binary.exponent * 1262611 - (isLopsided ? 524031 : 0)) >> 22;
  const int shift = binary.exponent + ((-power * 1741647) >> 19) + 1;
  const auto scaled = [&](uint64_t quarters) {
    return scaleToOdd(scales[-power - lowestPower], quarters << shift);
  };

  // Reading rounds a tie to even, so the ends belong only to an even significand.
  const uint64_t margin = binary.significand % 2;
  const uint64_t quarters = 4 * binary.significand;
  result.assign(chooseDigits(scaled(quarters - (isLopsided ? 1 : 2)) + margin, scaled(quarters),
                             scaled(quarters + 2) - margin),
                power);
  result.dropTrailingZeros();
}

} // namespace salc::runtime
