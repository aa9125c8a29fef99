// The integer arithmetic that conversions between reals and decimal digits share.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace salc::runtime {

/// The magnitude of a finite real: significand × 2^exponent.
struct Binary {
  static constexpr std::uint64_t hiddenBit = std::uint64_t{1} << 52;
  static constexpr int lowestExponent = -1074;

  explicit Binary(double value) {
    const auto bits = std::bit_cast<std::uint64_t>(value);
    const auto biased = static_cast<int>((bits >> 52) & 0x7ff);
    significand = (bits & (hiddenBit - 1)) | (biased != 0 ? hiddenBit : 0);
    exponent = lowestExponent + (biased != 0 ? biased - 1 : 0);
  }

  std::uint64_t significand;
  int exponent;
};

struct Uint128 {
  std::uint64_t high;
  std::uint64_t low;
};

inline Uint128 multiplyWide(std::uint64_t left, std::uint64_t right) {
#ifdef __SIZEOF_INT128__
  const __uint128_t product = static_cast<__uint128_t>(left) * right;
  return {static_cast<std::uint64_t>(product >> 64), static_cast<std::uint64_t>(product)};
#else
  const auto low = [](std::uint64_t word) { return word & UINT32_MAX; };
  const std::uint64_t first = (left >> 32) * low(right) + ((low(left) * low(right)) >> 32);
  const std::uint64_t second = low(left) * (right >> 32) + low(first);
  return {(left >> 32) * (right >> 32) + (first >> 32) + (second >> 32), left * right};
#endif
}

inline constexpr std::array<std::uint64_t, 20> powersOfTen = [] {
  std::array<std::uint64_t, 20> powers = {1};
  for (std::size_t i = 1; i < powers.size(); ++i)
    powers[i] = 10 * powers[i - 1];
  return powers;
}();

} // namespace salc::runtime
