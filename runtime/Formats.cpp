// Lays out digits for `iformat`, `fformat`, `eformat` and `gformat`, as the St Andrews release did.
#include "runtime/Formats.h"

#include "runtime/Strings.h"

#include <algorithm>
#include <cmath>

namespace salc::runtime {
namespace {

using std::int64_t;

/// `gformat` uses no exponent from here to there, and then shows at most this many digits.
constexpr double lowestPlain = 0.1;
constexpr double highestPlain = 1e5;
constexpr int plainDigits = 16;

char *put(char *out, std::string_view text) { return std::copy(text.begin(), text.end(), out); }

char signOf(double value) { return value < 0 ? '-' : ' '; }

/// Stores the digits numbered from `first` up to `last`. Those that the number lacks are zeros.
char *putRange(char *out, const Decimal &decimal, int64_t first, int64_t last) {
  for (int64_t i = first; i < last; ++i)
    *out++ = i >= 0 && i < decimal.count ? decimal.digits[i] : '0';
  return out;
}

/// Stores the sign, the whole part and `places` decimals, with the point after digit `point`.
char *putFixed(char *out, char sign, const Decimal &decimal, int64_t point, int64_t places) {
  *out++ = sign;
  out = point > 0 ? putRange(out, decimal, 0, point) : put(out, "0");
  *out++ = '.';
  return putRange(out, decimal, point, point + places);
}

int exponentDigits(int64_t exponent) {
  return std::max(2, countDigits(static_cast<std::uint64_t>(std::abs(exponent))));
}

char *putExponent(char *out, int64_t exponent) {
  out = put(out, exponent < 0 ? "e-" : "e+");
  return putDigits(out, static_cast<std::uint64_t>(std::abs(exponent)), exponentDigits(exponent));
}

void findPlainDigits(double value, Decimal &decimal) {
  findShortestDigits(value, decimal);
  // That 5 may itself have been rounded up.
  if (decimal.count > plainDigits && decimal.digits[plainDigits] == '5')
    findExactDigits(value, decimal);
  decimal.round(plainDigits);
  decimal.dropTrailingZeros();
}

char *putGeneral(char *out, double value) {
  if (std::isnan(value))
    return put(out, "nan");
  if (std::isinf(value))
    return put(out, value < 0 ? "-inf" : "inf");
  if (value == 0)
    return put(out, "0.");

  Decimal decimal;
  const double magnitude = std::fabs(value);
  if (magnitude < lowestPlain || magnitude > highestPlain) {
    findShortestDigits(value, decimal);
    out = putFixed(out, signOf(value), decimal, 1, decimal.count - 1);
    return putExponent(out, decimal.point - 1);
  }
  if (magnitude >= 1 && magnitude < highestPlain)
    *out++ = ' ';
  findPlainDigits(value, decimal);
  return putFixed(out, signOf(value), decimal, decimal.point,
                  std::max(0, decimal.count - decimal.point));
}

/// What `fformat` and `eformat` give for a real that they cannot lay out as asked.
String misfit(const Site *site, double value) {
  const GeneralFormat general(value);
  if (!std::isfinite(value))
    return makeString(site, general.text());
  char text[sizeof general + 8];
  return makeString(site, {text, put(put(put(text, " -> "), general.text()), " <- ")});
}

struct Layout {
  int32_t wholeDigits;
  int32_t places;
};

/// The padded fixed form, with `extra` bytes after it for the caller to store.
String fixedString(const Site *site, char sign, const Decimal &decimal, int64_t point,
                   const Layout &layout, int extra) {
  const int64_t wholeDigits = std::max<int64_t>(point, 1);
  const int64_t padding = std::max<int64_t>(layout.wholeDigits - wholeDigits, 0);
  const String string = blankString(site, padding + wholeDigits + layout.places + 2 + extra);
  putFixed(std::fill_n(bytesOf(string.buffer), padding, ' '), sign, decimal, point, layout.places);
  return string;
}

/// Whether the real has more than `limit` whole digits, given its digits after rounding.
bool isTooWide(double value, const Decimal &rounded, int32_t limit) {
  if (rounded.point <= limit)
    return false;
  Decimal exact;
  findExactDigits(value, exact);
  return exact.point > limit;
}

} // namespace

GeneralFormat::GeneralFormat(double value) { length = putGeneral(bytes, value) - bytes; }

void SALRT(iformat)(const Site *site, String *result, int32_t value) {
  if (value >= 0 && value <= 9) {
    *result = oneByteString('0' + value);
    return;
  }
  const IntFormat format(value);
  *result = blankString(site, format.length());
  format.put(bytesOf(result->buffer));
}

void SALRT(gformat)(const Site *site, String *result, double value) {
  *result = makeString(site, GeneralFormat(value).text());
}

void SALRT(fformat)(const Site *site, String *result, double value, int32_t wholeDigits,
                    int32_t places) {
  if (std::isfinite(value) && wholeDigits >= 0 && places >= 0) {
    Decimal decimal;
    findFixedDigits(value, places, decimal);
    if (!isTooWide(value, decimal, wholeDigits)) {
      *result = fixedString(site, signOf(value), decimal, decimal.point, {wholeDigits, places}, 0);
      return;
    }
  }
  *result = misfit(site, value);
}

void SALRT(eformat)(const Site *site, String *result, double value, int32_t wholeDigits,
                    int32_t places) {
  if (!std::isfinite(value) || wholeDigits < 0 || places < 0) {
    *result = misfit(site, value);
    return;
  }
  Decimal decimal;
  findExactDigits(value, decimal);
  const int64_t shown = int64_t{wholeDigits} + places;
  const int unroundedPoint = decimal.point;
  decimal.round(shown);

  int64_t point = value == 0 ? 0 : wholeDigits;
  // A carry raises the exponent, unless there is then no digit in which to show it.
  if (shown == 0)
    point = decimal.point - unroundedPoint;
  const int64_t exponent = decimal.point - point;
  const int extra = 2 + exponentDigits(exponent);
  *result = fixedString(site, signOf(value), decimal, point, {wholeDigits, places}, extra);
  putExponent(bytesOf(result->buffer) + result->length - extra, exponent);
}

} // namespace salc::runtime
