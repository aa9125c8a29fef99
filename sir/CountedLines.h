// The lines that --flow-summary counts.
#pragma once

#include "sir/Module.h"

#include <set>

namespace salc::sir {

/// The lines that have a newline.op, in order.
inline std::vector<std::uint32_t> countedLines(const Module &module) {
  std::set<std::uint32_t> lines;
  for (const Segment &segment : module.segments)
    for (const Instruction &instruction : segment.code)
      if (instruction.opcode == Opcode::NewLine)
        lines.insert(instruction.position.line);
  return {lines.begin(), lines.end()};
}

} // namespace salc::sir
