// Reads a type from the front of a longer text.
#pragma once

#include "sir/Type.h"

#include "llvm/ADT/StringRef.h"

namespace salc::sir {

/// How deeply the brackets of procedure and class types may nest.
inline constexpr unsigned typeNestingLimit = 2000;

/// Whether variables, elements, fields and results can have this type. Closures and trademarks can
/// only be passed.
bool isData(Type type);

/// Removes a type from the front of `text`. Only types that S-algol can express are accepted, and
/// `void` on its own.
std::optional<PlaceType> consumePlaceType(llvm::StringRef &text);

} // namespace salc::sir
