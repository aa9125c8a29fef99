// Making and looking into strings.
#pragma once

#include "runtime/Abi.h"

#include <cstddef>
#include <string_view>

namespace salc::runtime {

inline char *bytesOf(Buffer *buffer) { return reinterpret_cast<char *>(buffer + 1); }

inline std::string_view view(const String &string) {
  return {bytesOf(string.buffer) + string.offset, static_cast<std::size_t>(string.length)};
}

inline String oneByteString(unsigned char byte) {
  return {const_cast<Buffer *>(&SALRT(bytes).header), byte, 1};
}

inline String emptyString() { return {const_cast<Buffer *>(&SALRT(bytes).header), 0, 0}; }

/// A string with a copy of these bytes.
String makeString(const Site *, std::string_view bytes);

/// A copy in collected memory that ends with a zero byte, or null if the string holds one itself.
const char *toCString(const Site *, const String &);

} // namespace salc::runtime
