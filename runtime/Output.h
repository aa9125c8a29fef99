// Writing to a program's files from the rest of the runtime.
#pragma once

#include "runtime/Abi.h"

#include <string_view>

namespace salc::runtime {

/// It is an error if the file is nullfile, closed or not for writing, or if the write fails.
void writeBytes(const Site *, File *, std::string_view bytes);

} // namespace salc::runtime
