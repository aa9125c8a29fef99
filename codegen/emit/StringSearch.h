// Finds a string among the literal labels of a `case`.
#pragma once

#include "codegen/emit/Runtime.h"

namespace salc::codegen {

/// Gives the number of the label that equals `subject`, or -1. It switches on the length, then on
/// the bytes that best tell the labels apart, and compares with at most one label in full.
llvm::Value *searchForString(Builder &builder, Representation &types, Runtime &runtime,
                             llvm::Value *subject, const llvm::StringMap<unsigned> &labels);

} // namespace salc::codegen
