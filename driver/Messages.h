// The driver's messages, and the exit status that each kind of error gives.
#pragma once

#include "llvm/Support/Error.h"

namespace salc::driver {

/// A wrong call, as against a fault in the input.
llvm::Error usageError(const llvm::Twine &message);
/// A failure whose messages have been printed already.
llvm::Error reportedError();

bool terminalWantsColour();
void setColour(bool colour);

void warn(const llvm::Twine &message);
void note(const llvm::Twine &message);
/// Prints `PLACE: error: MESSAGE`.
void printError(llvm::StringRef place, const llvm::Twine &message);

/// Prints up to `limit` of the errors, or all if it is 0, and gives the exit status.
int report(llvm::Error errors, unsigned limit = 0);

} // namespace salc::driver
