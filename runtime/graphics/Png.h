// Images as PNG files.
#pragma once

#include "runtime/graphics/Image.h"

namespace salc::runtime {

/// Gives 0, or the reason for failure as an errno. It uses neither the collector nor malloc, so it
/// is safe in whatever state the program has stopped.
int writePng(const Image &, const char *path);

} // namespace salc::runtime
