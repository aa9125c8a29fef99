// The simulator's checks on a module's classes and segment headings, made before any code is run.
#pragma once

#include "sir/Simulator.h"

#include <optional>

namespace salc::sir {

/// A letter, then letters, digits and dots. Names reach symbol tables and run-time reports.
bool isName(std::string_view text);

std::optional<Fault> checkHeadings(const Module &module);

/// As messages name it: `segment 2 (twice)`.
std::string describeSegment(const Module &module, std::size_t index);

} // namespace salc::sir
