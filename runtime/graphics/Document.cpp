// Numbers as PostScript and SVG want them, whatever the locale, and writing a whole file.
#include "runtime/graphics/Document.h"

#include "runtime/Failure.h"
#include "runtime/Strings.h"

#include <cerrno>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace salc::runtime {

Document &Document::operator<<(std::string_view text) {
  for (const char byte : text)
    content.push(byte);
  return *this;
}

Document &Document::operator<<(std::int64_t number) {
  if (number < 0)
    content.push('-');
  if (number / 10 != 0)
    *this << std::abs(number / 10);
  content.push(static_cast<char>('0' + std::abs(number % 10)));
  return *this;
}

Document &Document::operator<<(Decimal number) {
  std::int64_t unit = 1;
  for (int32_t place = 0; place < number.places; ++place)
    unit *= 10;
  const std::int64_t scaled = std::llround(number.value * static_cast<double>(unit));
  if (scaled < 0)
    content.push('-');
  *this << std::abs(scaled / unit);
  std::int64_t fraction = std::abs(scaled % unit);
  if (fraction != 0)
    content.push('.');
  for (; fraction != 0; fraction %= unit) {
    unit /= 10;
    *this << fraction / unit;
  }
  return *this;
}

void Document::addHex(uint32_t value, int32_t digits) {
  while (digits-- > 0)
    content.push("0123456789abcdef"[(value >> (4 * digits)) & 0xF]);
}

int writeFile(const char *path, std::string_view bytes) {
  const int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0)
    return errno;
  int error = 0;
  while (!bytes.empty() && error == 0) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written >= 0)
      bytes.remove_prefix(written);
    else if (errno != EINTR)
      error = errno;
  }
  return close(file) != 0 && error == 0 ? errno : error;
}

const char *pathOf(const Site *site, const char *procedure, const String &string) {
  const char *path = toCString(site, string);
  if (!path)
    fail(site, "%s: cannot write %s: a path cannot hold a zero byte", procedure,
         Quoted(view(string)).text());
  return path;
}

void checkWritten(const Site *site, const char *procedure, const char *path, int error) {
  if (error != 0)
    fail(site, "%s: cannot write %s: %s", procedure, Quoted(path).text(), std::strerror(error));
}

void saveDocument(const Site *site, const char *procedure, const String &path,
                  const Document &document) {
  const char *name = pathOf(site, procedure, path);
  checkWritten(site, procedure, name, writeFile(name, document.bytes()));
}

} // namespace salc::runtime
