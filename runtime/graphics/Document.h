// Text that is put together in memory, so that an error part of the way through spoils no file.
#pragma once

#include "runtime/graphics/Stack.h"

#include <cstdint>
#include <string_view>

namespace salc::runtime {

/// A real to be written with at most so many decimals. It is less than 1e18 with its point removed.
struct Decimal {
  double value;
  int32_t places;
};

class Document {
public:
  explicit Document(const Site *site) : content(site) {}

  Document &operator<<(std::string_view text);
  Document &operator<<(std::int64_t number);
  Document &operator<<(Decimal number);
  void addHex(uint32_t value, int32_t digits);

  std::string_view bytes() const { return {content.data(), content.size()}; }

private:
  Stack<char> content;
};

/// Makes or replaces the file, and gives 0 or the reason for failure as an errno.
int writeFile(const char *path, std::string_view bytes);

/// The string as a path. Fails, naming the procedure, if it cannot be one.
const char *pathOf(const Site *, const char *procedure, const String &);

/// Fails, naming the procedure and the path, unless the errno is 0.
void checkWritten(const Site *, const char *procedure, const char *path, int error);

void saveDocument(const Site *, const char *procedure, const String &path, const Document &);

} // namespace salc::runtime
