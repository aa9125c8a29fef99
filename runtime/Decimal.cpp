// Expands a real into decimal exactly, and rounds it. A real is an integer times a power of two,
// and 2^-n is 5^n × 10^-n, so only multiplication is needed.
#include "runtime/Decimal.h"

#include <algorithm>
#include <optional>

namespace salc::runtime {
namespace {

using std::uint32_t;
using std::uint64_t;

/// A natural number in groups of nine digits, the lowest first.
class LongNumber {
public:
  explicit LongNumber(uint64_t value) { append(value); }

  void multiplyByPower(uint32_t base, int exponent) {
    while (exponent > 0) {
      uint32_t factor = 1;
      for (; exponent > 0 && factor <= UINT32_MAX / 5; --exponent)
        factor *= base;
      uint64_t carry = 0;
      for (int i = 0; i < size; ++i) {
        carry += uint64_t{groups[i]} * factor;
        groups[i] = carry % groupBase;
        carry /= groupBase;
      }
      append(carry);
    }
  }

  /// Gives the end of the digits.
  char *put(char *out) const {
    for (int i = size - 1; i >= 0; --i)
      out = putDigits(out, groups[i], i == size - 1 ? countDigits(groups[i]) : groupDigits);
    return out;
  }

private:
  static constexpr int groupDigits = 9;
  static constexpr uint32_t groupBase = powersOfTen[groupDigits];

  void append(uint64_t high) {
    for (; high != 0; high /= groupBase)
      groups[size++] = high % groupBase;
  }

  uint32_t groups[sizeof(Decimal::digits) / groupDigits + 1];
  int size = 0;
};

/// The real times 10^places, rounded, if that can be had from one wide multiplication.
std::optional<uint64_t> scaleQuickly(const Binary &binary, std::int32_t places) {
  // One bit more than is wanted is kept, to round by.
  const int shift = -binary.exponent - 1;
  if (places >= std::ssize(powersOfTen) || shift < 1)
    return std::nullopt;
  if (shift >= 128)
    return 0;
  const Uint128 product = multiplyWide(binary.significand, powersOfTen[places]);
  if (shift < 64 && product.high >> shift != 0)
    return std::nullopt;
  const uint64_t doubled = shift >= 64 ? product.high >> (shift - 64)
                                       : (product.high << (64 - shift)) | (product.low >> shift);
  return doubled / 2 + doubled % 2;
}

} // namespace

void Decimal::assign(uint64_t significand, int exponent) {
  count = significand == 0 ? 0 : countDigits(significand);
  point = significand == 0 ? 0 : count + exponent;
  putDigits(digits, significand, count);
}

void Decimal::round(std::int64_t kept) {
  if (kept >= count)
    return;
  const bool roundsUp = kept >= 0 && digits[kept] >= '5';
  count = static_cast<int>(std::max<std::int64_t>(kept, 0));
  if (!roundsUp)
    return;
  while (count > 0 && digits[count - 1] == '9')
    --count;
  if (count == 0) {
    digits[count++] = '0';
    ++point;
  }
  ++digits[count - 1];
}

void Decimal::dropTrailingZeros() {
  while (count > 0 && digits[count - 1] == '0')
    --count;
}

void findExactDigits(double value, Decimal &result) {
  const Binary binary(value);
  if (binary.significand == 0) {
    result.assign(0, 0);
    return;
  }
  const int zeros = std::countr_zero(binary.significand);
  const int exponent = binary.exponent + zeros;
  LongNumber number(binary.significand >> zeros);
  number.multiplyByPower(exponent < 0 ? 5 : 2, std::max(exponent, -exponent));
  result.count = static_cast<int>(number.put(result.digits) - result.digits);
  result.point = result.count + std::min(exponent, 0);
}

void findFixedDigits(double value, std::int32_t places, Decimal &result) {
  if (const std::optional<uint64_t> scaled = scaleQuickly(Binary(value), places)) {
    result.assign(*scaled, -places);
    return;
  }
  findExactDigits(value, result);
  result.round(std::int64_t{result.point} + places);
}

} // namespace salc::runtime
