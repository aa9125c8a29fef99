// Persistent stacks with skew-binary shortcuts.
#include "sir/TypeStacks.h"

#include <algorithm>

namespace salc::sir {

EntryId TypeStacks::push(EntryId top, ValueId value, std::uint32_t pointerDepthSeen) {
  const auto id = static_cast<EntryId>(entries.size());
  const Entry &beneath = entries[top];
  const Entry &hop = entries[beneath.shortcut];
  const bool hopsAreEqual = beneath.depth - hop.depth == hop.depth - entries[hop.shortcut].depth;
  const bool isSlot = values[value].isSlot;
  entries.push_back({
      .value = value,
      .beneath = top,
      .shortcut = hopsAreEqual ? hop.shortcut : top,
      .depth = beneath.depth + 1,
      .temporaries = beneath.temporaries + (isSlot ? 0 : 1),
      .topSlot = isSlot ? id : beneath.topSlot,
      .pointerDepthSeen = std::max(beneath.pointerDepthSeen, pointerDepthSeen),
  });
  return id;
}

EntryId TypeStacks::cut(EntryId top, std::uint32_t depth) const {
  while (entries[top].depth > depth) {
    const Entry &entry = entries[top];
    top = entries[entry.shortcut].depth >= depth ? entry.shortcut : entry.beneath;
  }
  return top;
}

bool TypeStacks::holdsSlotsOf(State state, State environment) const {
  const auto holds = [&](Side side) {
    const EntryId slot = entries[environment[side]].topSlot;
    return cut(state[side], entries[slot].depth) == slot;
  };
  return holds(Main) && holds(Pointer);
}

std::string TypeStacks::describe(EntryId top) const {
  constexpr std::uint32_t mostShown = 8;
  std::string text;
  for (std::uint32_t shown = 0; top != 0 && shown < mostShown; ++shown) {
    const Value &value = values[entries[top].value];
    std::string item = PlaceType{value.type, value.isConstant}.str();
    if (value.isSlot)
      item += " " + std::string(value.name.empty() ? "(for)" : value.name);
    text.insert(0, shown == 0 ? item : item + ", ");
    top = entries[top].beneath;
  }
  if (top != 0)
    text.insert(0, std::to_string(entries[top].depth) + " more, ");
  return "[" + text + "]";
}

std::string TypeStacks::describe(State state) const {
  return "main " + describe(state[Main]) + "  pointer " + describe(state[Pointer]);
}

} // namespace salc::sir
