// The words, numbers, strings and types of SIR text.
#include "sir/LineReader.h"

#include "sir/TypeReader.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/raw_ostream.h"

#include <cmath>
#include <limits>

namespace salc::sir {
namespace {

constexpr llvm::StringLiteral blanks = " \t\f\r";

bool isWordByte(char byte) { return llvm::isAlnum(byte) || byte == '.'; }

} // namespace

bool LineReader::atEnd() { return sees("!") || rest.empty(); }

bool LineReader::sees(llvm::StringRef symbol) {
  rest = rest.ltrim(blanks);
  return rest.starts_with(symbol);
}

bool LineReader::take(llvm::StringRef symbol) { return sees(symbol) && rest.consume_front(symbol); }

bool LineReader::takeWord(llvm::StringRef wanted) { return nextWord() == wanted && take(wanted); }

void LineReader::expect(llvm::StringRef symbol) {
  if (!take(symbol))
    failExpecting("'" + symbol + "'");
}

void LineReader::expectEnd() {
  if (!atEnd())
    failExpecting("the end of the line");
}

llvm::StringRef LineReader::nextWord() {
  rest = rest.ltrim(blanks);
  return rest.take_while(isWordByte);
}

llvm::StringRef LineReader::nextNumber() {
  rest = rest.ltrim(blanks);
  return rest.take_while([](char byte) { return isWordByte(byte) || byte == '-' || byte == '+'; });
}

bool LineReader::seesWord() { return !nextWord().empty() && llvm::isAlpha(rest.front()); }

llvm::StringRef LineReader::word(const char *what) {
  if (!seesWord())
    failExpecting(what);
  const llvm::StringRef taken = nextWord();
  take(taken);
  return taken;
}

std::int32_t LineReader::integer() {
  const llvm::StringRef digits = nextNumber();
  std::int32_t value = 0;
  if (digits.getAsInteger(10, value))
    failExpecting("an int of 32 bits");
  take(digits);
  return value;
}

std::int32_t LineReader::natural(const char *what) {
  const llvm::StringRef digits = nextNumber();
  std::int32_t value = 0;
  if (digits.getAsInteger(10, value) || value < 0) {
    failExpecting(what);
    return 0;
  }
  take(digits);
  return value;
}

bool LineReader::boolean() {
  if (takeWord("true") || takeWord("1"))
    return true;
  if (!takeWord("false") && !takeWord("0"))
    failExpecting("'true' or 'false'");
  return false;
}

double LineReader::real() {
  const llvm::StringRef spelling = nextNumber();
  double value = std::numeric_limits<double>::quiet_NaN();
  if (spelling == "inf" || spelling == "-inf") {
    value = spelling == "inf" ? HUGE_VAL : -HUGE_VAL;
  } else if (spelling != "nan") {
    // strtod would also take hexadecimal, and other words for infinity.
    if (spelling.empty() || spelling.find_first_not_of("0123456789.eE+-") != spelling.npos ||
        !llvm::to_float(spelling, value))
      failExpecting("a real");
    else if (std::isinf(value))
      fail("this real is too large");
  }
  take(spelling);
  return value;
}

char LineReader::escape() {
  constexpr llvm::StringLiteral letters = "ntr\"\\";
  constexpr llvm::StringLiteral meanings = "\n\t\r\"\\";
  if (const std::size_t at = letters.find(rest.empty() ? '\0' : rest.front()); at != letters.npos) {
    rest = rest.drop_front();
    return meanings[at];
  }
  std::uint8_t byte = 0;
  if (rest.size() < 3 || rest[0] != 'x' || !llvm::tryGetHexFromNibbles(rest[1], rest[2], byte))
    fail(R"(a string's escapes are \n, \t, \r, \", \\ and \x with two hexadecimal digits)");
  rest = rest.substr(3);
  return static_cast<char>(byte);
}

std::string LineReader::string() {
  if (!take("\""))
    failExpecting("a string");
  std::string bytes;
  while (!rest.empty() && rest.front() != '"') {
    const char byte = rest.front();
    rest = rest.drop_front();
    bytes += byte == '\\' ? escape() : byte;
  }
  if (!take("\""))
    fail("this string is not closed on its line");
  return bytes;
}

PlaceType LineReader::placeType() {
  llvm::StringRef after = rest;
  const std::optional<PlaceType> place = consumePlaceType(after);
  if (!place) {
    failExpecting("a type");
    return {};
  }
  rest = after;
  return *place;
}

Type LineReader::type() {
  if (sees("c"))
    failExpecting("a type with no 'c' in front");
  return placeType().type;
}

Position LineReader::position(Position fallback) {
  if (!take("@"))
    return fallback;
  const auto line = static_cast<std::uint32_t>(natural("a line number"));
  expect(":");
  const auto column = static_cast<std::uint32_t>(natural("a column number"));
  if (line == 0 && column != 0)
    fail("lines are counted from 1; write @0:0 for a position that is not known");
  return {line, column};
}

void LineReader::fail(const llvm::Twine &message) {
  if (!firstProblem)
    firstProblem = message.str();
  rest = "";
}

void LineReader::failExpecting(const llvm::Twine &what) {
  constexpr std::size_t mostShown = 40;
  if (atEnd()) {
    fail("expected " + what + ", found the end of the line");
    return;
  }
  rest = rest.rtrim(blanks);
  std::string found;
  for (const char byte : rest.take_front(mostShown))
    found += llvm::isPrint(byte) ? byte : '?';
  fail("expected " + what + ", found '" + found + (rest.size() > mostShown ? "...'" : "'"));
}

} // namespace salc::sir
