// The number on the first line of SIR text.
#pragma once

namespace salc::sir {

/// Raise it only if old text would change its meaning, and go on reading every earlier version.
inline constexpr int formatVersion = 1;

} // namespace salc::sir
