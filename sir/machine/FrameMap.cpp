// A main frame holds the arguments, then the mark, then everything else. A pointer frame has no
// mark.
#include "sir/machine/Program.h"

namespace salc::sir::machine {

FrameMap::FrameMap(const LoadedUnit &unit, std::uint32_t segment)
    : unit(unit), hasSlotsElsewhere(segment == 0 && unit.unit.isLibrary) {
  for (const Place &parameter : unit.unit.module->segments[segment].parameters)
    mainParameters += parameter.type.type.isPointer() ? 0 : 1;
}

Address FrameMap::entry(Side side, std::uint32_t depth) const {
  if (side == Pointer)
    return {PSF, static_cast<std::int32_t>(depth) * pointerEntrySize};
  const auto aboveArguments = static_cast<std::int32_t>(depth - mainParameters);
  return {SF,
          aboveArguments * mainEntrySize + (aboveArguments < 0 ? 0 : std::int32_t{sizeof(Mark)})};
}

Address FrameMap::firstArgument() const {
  return {SF, -static_cast<std::int32_t>(mainParameters) * mainEntrySize};
}

Address FrameMap::ownSlot(const Value &slot) const {
  return hasSlotsElsewhere ? globalSlot(slot) : entry(sideOf(slot.type), slot.displacement);
}

Address FrameMap::globalSlot(const Value &slot) const {
  const auto displacement = static_cast<std::int32_t>(slot.displacement);
  if (slot.type.isPointer())
    return {PSB, unit.globals[Pointer] + displacement * pointerEntrySize};
  return {SB, unit.globals[Main] + displacement * mainEntrySize};
}

} // namespace salc::sir::machine
