// Warns of tokens that are legal, but seldom what was meant.
#pragma once

#include "frontend/Diagnostics.h"
#include "frontend/Token.h"

namespace salc::frontend {

void warnOfSuspectTokens(const Tokens &tokens, const Source &source, Diagnostics &diagnostics);

} // namespace salc::frontend
