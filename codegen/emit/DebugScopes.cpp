// Each `let` opens a scope, so a name is not seen before it has a value, and hides an outer one
// from just the right place. LLVM cannot describe a static link, so the outer variables that a
// procedure sees are declared as its own, each with the path to it.
#include "codegen/emit/DebugScopes.h"

#include "codegen/emit/Debuggable.h"
#include "codegen/emit/UnitEmitter.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Analysis/ValueTracking.h"
#include "llvm/IR/Module.h"

namespace salc::codegen {

using namespace llvm;
using sir::Opcode;
using sir::ValueId;

/// Readers of DWARF recurse over scopes, so past this depth the names of a block share one.
static constexpr std::size_t deepestScope = 200;

static DILocation *placeOf(DILocalVariable *variable) {
  return DILocation::get(variable->getContext(), variable->getLine(), 0, variable->getScope());
}

void DebugScopes::begin(Value *ownFrame, Finder finder) {
  frame = ownFrame;
  find = std::move(finder);
  scopes.push_back({builder.GetInsertBlock()->getParent()->getSubprogram(), UINT32_MAX});
  if (!unit.program.options.debugInfo)
    return;
  for (auto [index, slot] : enumerate(unit.layout.segments[segment].parameters))
    declareOwn(slot, index + 1);
  declareOuterSlots();
}

void DebugScopes::moveTo(std::uint32_t index) {
  const std::vector<sir::Instruction> &code = unit.module.segments[segment].code;
  std::optional<std::uint32_t> last = std::exchange(previous, index);
  if (last && unit.program.options.debugInfo) {
    ValueId born = unit.layout.segments[segment].steps[*last].output;
    if (born != sir::noValue && unit.layout.values[born].isSlot)
      open(born);
  }
  while (scopes.back().end < index)
    scopes.pop_back();

  // A label belongs to no line. The jump into it ends the code before, and what it merges starts
  // the code after; otherwise a step would visit a branch that was not taken.
  if (last && code[index].opcode == Opcode::Label)
    return;
  auto [line, column] = code[index].position;
  builder.SetCurrentDebugLocation(
      DILocation::get(builder.getContext(), line, column, scopes.back().node));
  if (last && code[*last].opcode == Opcode::Label)
    for (Instruction &merging : *builder.GetInsertBlock())
      builder.SetInstDebugLocation(&merging);
}

void DebugScopes::open(ValueId slot) {
  const sir::Value &value = unit.layout.values[slot];
  if (const Scope &outer = scopes.back();
      scopes.size() < deepestScope || outer.end != value.death) {
    auto [line, column] = unit.module.segments[segment].code[value.birth].position;
    scopes.push_back(
        {unit.debug.builder.createLexicalBlock(outer.node, outer.node->getFile(), line, column),
         value.death});
  }
  declareOwn(slot, 0);
}

void DebugScopes::declareOuterSlots() {
  const sir::Layout &layout = unit.layout;
  StringSet<> hidden;
  for (ValueId parameter : layout.segments[segment].parameters)
    hidden.insert(layout.values[parameter].name);

  for (std::uint32_t inner = segment; inner != 0; inner = layout.segments[inner].parent) {
    std::uint32_t declaration = layout.segments[inner].declaration;
    for (ValueId slot : reverse(layout.segments[layout.segments[inner].parent].slots)) {
      const sir::Value &value = layout.values[slot];
      if (value.birth > declaration || value.death < declaration || value.name.empty() ||
          !hidden.insert(value.name).second)
        continue;
      if (value.segment != 0)
        declareInFrame(slot, 0);
      else if (ValueId global = unit.debug.globalNamed(value.name);
               global != slot && global != sir::noValue)
        declareGlobal(slot);
    }
  }
}

void DebugScopes::declareOwn(ValueId slot, unsigned parameter) {
  const sir::Value &value = unit.layout.values[slot];
  if (unit.globals.contains(slot)) {
    // This is for `info locals`. The optimiser would lose it, and it would then hide the global.
    if (isFullyDebuggable(unit.program.options) || unit.debug.globalNamed(value.name) != slot)
      declareGlobal(slot);
  } else if (unit.frames[segment].members.contains(slot)) {
    declareInFrame(slot, parameter);
  } else if (Value *found = find(slot); isa_and_present<AllocaInst>(found)) {
    noteAddress(addVariable(slot, parameter), found, {});
  } else if (found) {
    declareValue(addVariable(slot, parameter), found);
  }
}

/// LLVM can give a local name only to what it reaches from the stack.
void DebugScopes::declareGlobal(ValueId slot) {
  DILocalVariable *variable = addVariable(slot);
  if (!isFullyDebuggable(unit.program.options))
    return;
  Value *address = Representation::addVariable(builder, unit.program.types.pointer);
  builder.CreateStore(unit.globals.lookup(slot), address);
  noteAddress(variable, address, dwarf::DW_OP_deref);
}

void DebugScopes::declareInFrame(ValueId slot, unsigned parameter) {
  DILocalVariable *variable = addVariable(slot, parameter);
  std::uint32_t owner = unit.layout.values[slot].segment;
  const Frame &holder = unit.frames[owner];
  auto member = holder.members.find(slot);
  if (member == holder.members.end())
    return;

  const DataLayout &sizes = unit.program.types.module.getDataLayout();
  std::uint32_t links = unit.layout.segments[segment].level - unit.layout.segments[owner].level;
  SmallVector<std::uint64_t> path(links, dwarf::DW_OP_deref);
  path.append({dwarf::DW_OP_plus_uconst,
               sizes.getStructLayout(holder.type)->getElementOffset(member->second)});
  if (links == 0 || isFullyDebuggable(unit.program.options)) {
    noteAddress(variable, frame, path);
    return;
  }
  // The optimiser removes most frames, so start from the link as it was passed.
  path.push_back(dwarf::DW_OP_deref);
  noteValue(variable, builder.GetInsertBlock()->getParent()->getArg(0),
            unit.debug.builder.createExpression(ArrayRef(path).drop_front()));
}

void DebugScopes::declareValue(DILocalVariable *variable, Value *value) {
  auto *record = dyn_cast<StructType>(value->getType());
  if (!record) {
    noteValue(variable, value, unit.debug.builder.createExpression());
    return;
  }
  const DataLayout &sizes = unit.program.types.module.getDataLayout();
  for (auto [index, type] : enumerate(record->elements())) {
    Value *part = FindInsertedValue(value, index);
    noteValue(variable, part ? part : builder.CreateExtractValue(value, index),
              unit.debug.builder.createExpression(
                  {dwarf::DW_OP_LLVM_fragment,
                   sizes.getStructLayout(record)->getElementOffsetInBits(index),
                   sizes.getTypeSizeInBits(type)}));
  }
}

void DebugScopes::noteAddress(DILocalVariable *variable, Value *base,
                              ArrayRef<std::uint64_t> path) {
  unit.debug.builder.insertDeclare(base, variable, unit.debug.builder.createExpression(path),
                                   placeOf(variable), builder.GetInsertBlock());
}

void DebugScopes::noteValue(DILocalVariable *variable, Value *value, DIExpression *how) {
  unit.debug.builder.insertDbgValueIntrinsic(value, variable, how, placeOf(variable),
                                             builder.GetInsertBlock());
}

DILocalVariable *DebugScopes::addVariable(ValueId slot, unsigned parameter) {
  return unit.debug.addVariable(scopes.back().node, slot, parameter);
}

} // namespace salc::codegen
