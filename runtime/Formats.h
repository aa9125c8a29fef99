// The layouts of numbers that both `write` and the format procedures use.
#pragma once

#include "runtime/Decimal.h"

#include <cstdint>
#include <string_view>

namespace salc::runtime {

/// An int as `iformat` gives it.
class IntFormat {
public:
  explicit IntFormat(std::int32_t value)
      : magnitude(value < 0 ? 0 - static_cast<std::uint32_t>(value) : value),
        signs(value < 0 ? 1 : 0), digits(countDigits(magnitude)) {}

  static constexpr int longest = 11;

  int length() const { return signs + digits; }

  void put(char *out) const {
    *out = '-';
    putDigits(out + signs, magnitude, digits);
  }

private:
  std::uint32_t magnitude;
  int signs;
  int digits;
};

/// A real as `gformat` gives it.
class GeneralFormat {
public:
  explicit GeneralFormat(double value);
  std::string_view text() const { return {bytes, length}; }

private:
  char bytes[32];
  std::size_t length;
};

} // namespace salc::runtime
