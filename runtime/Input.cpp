// The readers. Each looks ahead over a whole item before it takes any of it, so the item lies in
// one piece in the file's buffer, and a report can quote it.
#include "runtime/Binary.h"
#include "runtime/Failure.h"
#include "runtime/File.h"
#include "runtime/Formats.h"
#include "runtime/Heap.h"
#include "runtime/Strings.h"
#include "runtime/Vectors.h"

#include <algorithm>
#include <cinttypes>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <unistd.h>

namespace salc::runtime {
namespace {

using std::int64_t;
using std::size_t;
using std::uint64_t;

constexpr int endOfFile = -1;

[[gnu::noinline]] int byteAfterReading(const Site *site, File *file, size_t index) {
  while (file == nullptr || index >= file->unread())
    if (!readMore(site, file))
      return endOfFile;
  return static_cast<unsigned char>(file->readNext[index]);
}

/// The unread byte with this index, or endOfFile.
inline int byteAt(const Site *site, File *file, size_t index) {
  if (file != nullptr && index < file->unread()) [[likely]]
    return static_cast<unsigned char>(file->readNext[index]);
  return byteAfterReading(site, file, index);
}

/// Looks no further than it must, since a terminal would wait for more.
bool startsWith(const Site *site, File *file, std::string_view text) {
  for (size_t i = 0; i < text.size(); ++i)
    if (byteAt(site, file, i) != static_cast<unsigned char>(text[i]))
      return false;
  return true;
}

int64_t readingPosition(const File &file) {
  return file.position - static_cast<int64_t>(file.unread());
}

bool isBlank(int byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

inline void skipByteOrderMark(const Site *site, File *file) {
  constexpr std::string_view mark = "\xef\xbb\xbf";
  if (byteAt(site, file, 0) == 0xef && readingPosition(*file) == 0 && startsWith(site, file, mark))
    file->readNext += mark.size();
}

/// Gives the byte that follows the blanks.
inline int skipBlanks(const Site *site, File *file) {
  skipByteOrderMark(site, file);
  do {
    for (const char *next = file->readNext; next != file->readEnd; ++next) {
      if (!isBlank(*next)) {
        file->readNext = next;
        return static_cast<unsigned char>(*next);
      }
    }
    file->readNext = file->readEnd;
  } while (readMore(site, file));
  return endOfFile;
}

/// The line that reading has reached, or 0 if the file cannot be read again to count.
int64_t lineReached(const File &file) {
  int64_t line = 1;
  char bytes[4096];
  for (int64_t done = 0, end = readingPosition(file); done < end && !file.isStream;) {
    const ssize_t count =
        pread(file.descriptor, bytes, std::min<int64_t>(sizeof bytes, end - done), done);
    if (count <= 0)
      return 0;
    line += std::count(bytes, bytes + count, '\n');
    done += count;
  }
  return file.isStream ? 0 : line;
}

[[noreturn]] void failAtEnd(const Site *site, const File &file, const char *wanted) {
  fail(site, "cannot read %s from %s: the file has ended", wanted, file.name);
}

/// Reports the word at which reading stands.
[[noreturn]] void failToRead(const Site *site, const File &file, const char *wanted,
                             const char *fault = "") {
  if (file.unread() == 0)
    failAtEnd(site, file, wanted);
  constexpr size_t longestQuoted = 40;
  const char *limit = file.readNext + std::min(file.unread(), longestQuoted);
  const std::string_view word(file.readNext, std::find_if(file.readNext, limit, isBlank));
  if (readingPosition(file) == 0 && (word.starts_with("\xff\xfe") || word.starts_with("\xfe\xff")))
    fault = "; the file is in UTF-16, so save it as UTF-8";
  char place[40] = "";
  if (const int64_t line = lineReached(file))
    std::snprintf(place, sizeof place, "line %" PRId64 " of ", line);
  fail(site, "cannot read %s from %s%s: found %s%s", wanted, place, file.name, Quoted(word).text(),
       fault);
}

bool isSign(int byte) { return byte == '-' || byte == '+'; }

/// Steps over the bytes of a number without taking them from the file.
class NumberScanner {
public:
  NumberScanner(const Site *site, File *file)
      : site(site), file(file), current(skipBlanks(site, file)) {}

  int byte() const { return current; }
  int nextByte() const { return byteAt(site, file, length + 1); }
  size_t scanned() const { return length; }
  void advance() { current = byteAt(site, file, ++length); }

  /// Steps over a sign if there is one, and tells whether it was a minus.
  bool sign() {
    const bool isMinus = current == '-';
    if (isSign(current))
      advance();
    return isMinus;
  }

  /// Adds digits to the end of `value`, which sticks at `tooLarge` or above. Gives their number.
  size_t digits(uint64_t &value) {
    const size_t start = length;
    for (; isDigit(current); advance())
      if (value < tooLarge) [[likely]]
        value = 10 * value + (current - '0');
    return length - start;
  }

  static constexpr uint64_t tooLarge = powersOfTen[17];

private:
  const Site *site;
  File *file;
  int current;
  size_t length = 0;
};

/// The real nearest to the digits in `text`, taken as an integer, times 10^exponent.
double convertSlowly(const Site *site, std::string_view text, int64_t exponent) {
  // With no point in the text, strtod does not depend on the locale.
  constexpr size_t exponentRoom = IntFormat::longest + sizeof "e";
  auto *copy = static_cast<char *>(allocatePointerFree(site, text.size() + exponentRoom));
  char *out = std::copy_if(text.begin(), text.end(), copy, isDigit);
  const IntFormat format(static_cast<int32_t>(std::clamp<int64_t>(exponent, INT32_MIN, INT32_MAX)));
  *out++ = 'e';
  format.put(out);
  out[format.length()] = '\0';
  return std::strtod(copy, nullptr);
}

/// The byte that an apostrophe and this letter stand for in a string literal, or 0.
char escapedByte(int letter) {
  const size_t index = escapeLetters.find(static_cast<char>(letter));
  return index == std::string_view::npos ? '\0' : escapedBytes[index];
}

/// Gives `visit` each byte of the string literal at which reading stands, and gives its length.
template <typename Visitor>
size_t scanLiteral(const Site *site, File *file, Visitor visit) {
  for (size_t index = 1;; ++index) {
    int byte = byteAt(site, file, index);
    if (byte == endOfFile)
      failToRead(site, *file, "a string", ", which has no closing quote");
    if (byte == '"')
      return index + 1;
    if (byte == '\r' && byteAt(site, file, index + 1) == '\n')
      continue;
    if (byte == '\'' && escapedByte(byteAt(site, file, index + 1)) != '\0')
      byte = static_cast<unsigned char>(escapedByte(byteAt(site, file, ++index)));
    visit(static_cast<char>(byte));
  }
}

template <size_t Size>
uint32_t readLittleEndian(const Site *site, File *file, const char *wanted) {
  if (byteAt(site, file, Size - 1) == endOfFile)
    failAtEnd(site, *file, wanted);
  uint32_t value = 0;
  for (size_t i = 0; i < Size; ++i)
    value |= uint32_t{static_cast<unsigned char>(file->readNext[i])} << (8 * i);
  file->readNext += Size;
  return value;
}

} // namespace

bool SALRT(eof)(const Site *site, File *file) { return byteAt(site, file, 0) == endOfFile; }

void SALRT(read)(const Site *site, String *result, File *file) {
  *result = oneByteString(readLittleEndian<1>(site, file, "a character"));
}

void SALRT(peek)(const Site *site, String *result, File *file) {
  SALRT(read)(site, result, file);
  --file->readNext;
}

int32_t SALRT(readi)(const Site *site, File *file) {
  NumberScanner scanner(site, file);
  const bool isNegative = scanner.sign();
  uint64_t magnitude = 0;
  if (scanner.digits(magnitude) == 0)
    failToRead(site, *file, "an int");
  if (magnitude > uint64_t{INT32_MAX} + (isNegative ? 1 : 0))
    failToRead(site, *file, "an int", ", which is too large");
  file->readNext += scanner.scanned();
  return static_cast<int32_t>(isNegative ? 0 - magnitude : magnitude);
}

double SALRT(readr)(const Site *site, File *file) {
  NumberScanner scanner(site, file);
  const bool isNegative = scanner.sign();
  uint64_t significand = 0;
  const size_t wholeDigits = scanner.digits(significand);
  size_t places = 0;
  if (scanner.byte() == '.') {
    scanner.advance();
    places = scanner.digits(significand);
  }
  if (wholeDigits + places == 0)
    failToRead(site, *file, "a real");
  const size_t digitsEnd = scanner.scanned();

  int64_t exponent = -static_cast<int64_t>(places);
  // The e of "3eggs" starts a word.
  if ((scanner.byte() == 'e' || scanner.byte() == 'E') && !isLetter(scanner.nextByte())) {
    scanner.advance();
    const bool isFraction = scanner.sign();
    uint64_t power = 0;
    if (scanner.digits(power) == 0)
      failToRead(site, *file, "a real", ", which has no digits in its exponent");
    exponent += isFraction ? -static_cast<int64_t>(power) : static_cast<int64_t>(power);
  }

  double value = 0;
  if (significand < 2 * Binary::hiddenBit && std::abs(exponent) < std::ssize(powersOfTen)) {
    // Both numbers are exact as reals, so the one operation rounds correctly.
    const auto scale = static_cast<double>(powersOfTen[std::abs(exponent)]);
    value = static_cast<double>(static_cast<int64_t>(significand));
    value = exponent < 0 ? value / scale : value * scale;
  } else {
    value = convertSlowly(site, {file->readNext, digitsEnd}, exponent);
    if (std::isinf(value))
      failToRead(site, *file, "a real", ", which is too large");
  }
  file->readNext += scanner.scanned();
  return isNegative ? -value : value;
}

bool SALRT(readb)(const Site *site, File *file) {
  const bool value = skipBlanks(site, file) == 't';
  const std::string_view word = value ? "true" : "false";
  if (!startsWith(site, file, word))
    failToRead(site, *file, "true or false");
  file->readNext += word.size();
  return value;
}

void SALRT(reads)(const Site *site, String *result, File *file) {
  if (skipBlanks(site, file) != '"')
    failToRead(site, *file, "a string", ", which does not start with a quote");
  size_t length = 0;
  scanLiteral(site, file, [&](char) { ++length; });
  *result = blankString(site, length);
  char *out = bytesOf(result->buffer);
  const size_t taken = scanLiteral(site, file, [&](char byte) { *out++ = byte; });
  file->readNext += taken;
}

void SALRT(read_a_line)(const Site *site, String *result, File *file) {
  skipByteOrderMark(site, file);
  size_t length = 0;
  bool hasLineEnd = false;
  while (!hasLineEnd && byteAt(site, file, length) != endOfFile) {
    const size_t lineEnd = std::string_view(file->readNext, file->readEnd).find('\n', length);
    hasLineEnd = lineEnd != std::string_view::npos;
    length = hasLineEnd ? lineEnd : file->unread();
  }
  std::string_view line(file->readNext, length);
  file->readNext += length + (hasLineEnd ? 1 : 0);
  if (hasLineEnd && line.ends_with('\r'))
    line.remove_suffix(1);
  *result = makeString(site, line);
}

void SALRT(read_name)(const Site *site, String *result, File *file, const String *start) {
  const auto isNameByte = [](int byte) { return isLetter(byte) || isDigit(byte) || byte == '.'; };
  size_t length = 0;
  while (isNameByte(byteAt(site, file, length)))
    ++length;
  const size_t first = start->length > 0 ? 1 : 0;
  const String name = blankString(site, first + length);
  copyBytes(bytesOf(name.buffer), {view(*start).data(), first});
  copyBytes(bytesOf(name.buffer) + first, {file->readNext, length});
  file->readNext += length;
  *result = name;
}

int32_t SALRT(read_byte)(const Site *site, File *file) {
  return static_cast<int32_t>(readLittleEndian<1>(site, file, "a byte"));
}

int32_t SALRT(read_16)(const Site *site, File *file) {
  return static_cast<int32_t>(readLittleEndian<2>(site, file, "2 bytes"));
}

int32_t SALRT(read_32)(const Site *site, File *file) {
  return static_cast<int32_t>(readLittleEndian<4>(site, file, "4 bytes"));
}

Vector *SALRT(read_vector)(const Site *site, File *file, int32_t count) {
  Vector *vector = makeVector<int32_t>(site, 1, count);
  for (int32_t &element : elementsOf<int32_t>(vector))
    element = static_cast<int32_t>(readLittleEndian<4>(site, file, "the rest of a vector"));
  return vector;
}

} // namespace salc::runtime
