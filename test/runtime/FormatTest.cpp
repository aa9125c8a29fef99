// The formats at their edges, and their digits against the C and C++ libraries.
#include "runtime/Decimal.h"
#include "test/runtime/Support.h"

#include <charconv>
#include <cmath>
#include <random>

namespace salc::runtime {
namespace {

std::string general(double x) { return text(SALRT(gformat), x); }
std::string fixed(double x, int w, int d) { return text(SALRT(fformat), x, w, d); }
std::string scaled(double x, int w, int d) { return text(SALRT(eformat), x, w, d); }

/// Reals of every exponent, with each power of two and its neighbours, and everyday ones.
std::vector<double> samples() {
  std::vector<double> reals;
  std::mt19937_64 random(1981);
  for (int exponent = -1073; exponent <= 1023; ++exponent) {
    const double power = std::ldexp(1.0, exponent);
    reals.insert(reals.end(), {power, std::nextafter(power, 0), std::nextafter(power, INFINITY)});
    for (int i = 0; i < 8; ++i)
      reals.push_back(power * (1 + std::ldexp(random() >> 12, -52)));
  }
  for (int i = 0; i < 20000; ++i)
    reals.push_back(static_cast<double>(random() % 10'000'000 + 1) / powersOfTen[i % 20]);
  return reals;
}

std::string scientific(Decimal decimal) {
  decimal.dropTrailingZeros();
  return std::string(decimal.digits, decimal.count) + "e" + std::to_string(decimal.point - 1);
}

/// Brings "1.250e+02" to the form that `scientific` gives.
std::string normalised(std::string printed) {
  std::erase(printed, '.');
  const std::size_t e = printed.find('e');
  return printed.substr(0, printed.find_last_not_of('0', e - 1) + 1) + "e" +
         std::to_string(std::stoi(printed.substr(e + 1)));
}

TEST(Digits, ShortestAgreeWithToChars) {
  for (const double x : samples()) {
    char expected[40];
    Decimal decimal;
    findShortestDigits(x, decimal);
    char *end = std::to_chars(expected, std::end(expected), x, std::chars_format::scientific).ptr;
    ASSERT_EQ(scientific(decimal), normalised({expected, end}));
  }
}

TEST(Digits, ExactAgreeWithPrintf) {
  for (const double x : samples()) {
    char expected[800];
    Decimal decimal;
    findExactDigits(x, decimal);
    std::snprintf(expected, sizeof expected, "%.770e", x);
    ASSERT_EQ(scientific(decimal), normalised(expected));
  }
}

TEST(Digits, FixedAgreeWithRoundingTheExactOnes) {
  int places = 0;
  for (const double x : samples()) {
    places = (places + 1) % 23;
    Decimal quick;
    Decimal exact;
    findFixedDigits(x, places, quick);
    findExactDigits(x, exact);
    exact.round(exact.point + places);
    if (exact.count == 0)
      ASSERT_EQ(quick.count, 0) << x;
    else
      ASSERT_EQ(scientific(quick), scientific(exact)) << places;
  }
}

TEST(Formats, Ints) {
  for (int64_t power = 1; power <= INT32_MAX; power *= 10)
    for (const int64_t n : {power - 1, power, -power, 1 - power})
      EXPECT_EQ(text(SALRT(iformat), n), std::to_string(n));
  EXPECT_EQ(text(SALRT(iformat), INT32_MIN), "-2147483648");
  EXPECT_EQ(text(SALRT(iformat), INT32_MAX), "2147483647");
}

TEST(Formats, GeneralChoosesItsLayoutBySize) {
  EXPECT_EQ(general(-0.0), "0.");
  EXPECT_EQ(general(std::nextafter(0.1, 0)), " 9.999999999999999e-02");
  EXPECT_EQ(general(0.1), " 0.1");
  EXPECT_EQ(general(std::nextafter(1, 0)), " 0.9999999999999999");
  EXPECT_EQ(general(-1), " -1.");
  EXPECT_EQ(general(std::nextafter(1e5, 0)), "  99999.99999999999");
  EXPECT_EQ(general(-1e5), "-100000.");
  EXPECT_EQ(general(std::nextafter(1e5, 2e5)), " 1.0000000000000001e+05");
  EXPECT_EQ(general(5e-324), " 5.e-324");
  EXPECT_EQ(general(-2.2250738585072014e-308), "-2.2250738585072014e-308");
}

TEST(Formats, GeneralRoundsOnceToSixteenDigits) {
  EXPECT_EQ(general(0.1 + 0.2), " 0.3");
  EXPECT_EQ(general(1.0000000000000135), "  1.000000000000014"); // ...013545
  EXPECT_EQ(general(1.0000000000000115), "  1.000000000000012"); // ...011546
  EXPECT_EQ(general(1.0000000000000095), "  1.00000000000001");  // ...009548
  EXPECT_EQ(general(1.0000000000000375), "  1.000000000000038"); // ...037526
  EXPECT_EQ(general(1.0000000000000655), "  1.000000000000066"); // ...065503
  EXPECT_EQ(general(1.0000000000000935), "  1.000000000000093"); // ...093481
  EXPECT_EQ(general(1 + 1 / 65536.0), "  1.000015258789063");    // an exact half
}

TEST(Formats, Fixed) {
  EXPECT_EQ(fixed(9.999, 1, 2), " 10.00");
  EXPECT_EQ(fixed(0.999, 0, 2), " 1.00");
  EXPECT_EQ(fixed(-0.004, 2, 2), " -0.00");
  EXPECT_EQ(fixed(-0.0, 1, 0), " 0.");
  EXPECT_EQ(fixed(0.5, 1, 0), " 1.");
  EXPECT_EQ(fixed(0.001, 0, 25), " 0.0010000000000000000208167");
  EXPECT_EQ(fixed(1e-300, 1, 30), " 0." + std::string(30, '0'));
  EXPECT_EQ(fixed(1, 2000, 2000), std::string(2000, ' ') + "1." + std::string(2000, '0'));
  EXPECT_EQ(fixed(10, 1, 2), " ->   10. <- ");
  EXPECT_EQ(fixed(0.01, -1, 2), " ->  1.e-02 <- ");
  EXPECT_REPORT(fixed(1, INT32_MAX, INT32_MAX), "a string of 4294967296 bytes");
}

TEST(Formats, Scaled) {
  EXPECT_EQ(scaled(1234, 0, 2), " 0.12e+04");
  EXPECT_EQ(scaled(0.999, 0, 2), " 0.10e+01");
  EXPECT_EQ(scaled(0.7, 0, 0), " 1.e+00");
  EXPECT_EQ(scaled(0, 3, 1), "   0.0e+00");
  EXPECT_EQ(scaled(-2.5, 1, 0), "-3.e+00");
  EXPECT_EQ(scaled(9.96e99, 1, 1), " 1.0e+100");
}

TEST(Formats, RealFaults) {
  EXPECT_EQ(general(-NAN), "nan");
  EXPECT_EQ(fixed(-INFINITY, 3, 2), "-inf");
  EXPECT_EQ(scaled(INFINITY, -1, 2), "inf");
}

} // namespace
} // namespace salc::runtime
