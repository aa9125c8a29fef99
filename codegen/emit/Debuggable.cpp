#include "codegen/emit/Debuggable.h"

#include "llvm/IR/DebugInfoMetadata.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/Instructions.h"
#include "llvm/IR/Module.h"
#include "llvm/Support/MD5.h"
#include "llvm/TargetParser/Triple.h"

namespace salc::codegen {

using namespace llvm;

bool isOutermost(const sir::Unit &unit, const sir::Value &slot) {
  return slot.segment == 0 && slot.death + 1 == unit.module->segments[0].code.size();
}

sir::Layout exposeSlots(const sir::Unit &unit) {
  sir::Layout layout = *unit.layout;
  for (std::uint32_t segment : layout.order) {
    // How many procedures are declared before each instruction.
    std::vector<std::uint32_t> declared{0};
    for (const sir::Instruction &instruction : unit.module->segments[segment].code)
      declared.push_back(declared.back() + (instruction.opcode == sir::Opcode::StoreSf ? 1 : 0));

    for (sir::ValueId id : layout.segments[segment].slots) {
      sir::Value &slot = layout.values[id];
      if (slot.name.empty())
        continue;
      slot.isAssigned = true;
      slot.isReached |= isOutermost(unit, slot) || declared[slot.death] > declared[slot.birth];
    }
  }
  return layout;
}

namespace {

bool isExport(const Function &function) {
  return function.getName().starts_with(exportedSymbol(""));
}

bool isAdapter(const Function &function) {
  return function.getSubprogram() && function.getSubprogram()->isArtificial();
}

/// The procedure that an adapter calls, unless it is a standard one.
Function *calleeOf(Function &adapter) {
  for (Instruction &instruction : instructions(adapter))
    if (auto *call = dyn_cast<CallInst>(&instruction))
      if (Function *callee = call->getCalledFunction();
          callee && (callee->getSubprogram() || isExport(*callee)))
        return callee;
  return nullptr;
}

/// Other object files can work this name out.
std::string bodyOf(const Function &exported) { return "sal.body." + exported.getName().str(); }

/// The one kind of adapter that gdb steps through is a C++ thunk, which it knows by its symbol.
void nameAsThunk(Function &adapter, unsigned number, const std::string &target) {
  std::string symbol = adapter.getName().str();
  adapter.setName("_ZTh" + Twine(number) + "_" + Twine(target.size()) + target);
  if (adapter.hasLocalLinkage())
    return;
  GlobalAlias::create(symbol, &adapter)->setDSOLocal(true);
  adapter.setLinkage(GlobalValue::InternalLinkage);
  // Of two symbols at one address, gdb heeds the one that has a size.
  adapter.getParent()->appendModuleInlineAsm(".size " + symbol + ", 0");
}

void makeThunks(Module &module) {
  std::vector<std::pair<Function *, Function *>> adapters;
  for (Function &function : module)
    if (Function *callee = isAdapter(function) ? calleeOf(function) : nullptr)
      adapters.emplace_back(&function, callee);

  // gdb finds a thunk's target by name, so no other object file may use that name.
  std::string suffix = "." + std::to_string(MD5Hash(module.getName()));
  for (auto [adapter, callee] : adapters)
    if (!isExport(*callee))
      callee->setName(callee->getName() + suffix);
  for (auto [adapter, callee] : adapters)
    if (isExport(*adapter))
      callee->setName(bodyOf(*adapter));

  std::vector<std::string> targets;
  for (auto [adapter, callee] : adapters)
    targets.push_back(isExport(*callee) ? bodyOf(*callee) : callee->getName().str());
  for (auto [number, target] : enumerate(targets))
    nameAsThunk(*adapters[number].first, number, target);
}

} // namespace

void easeStepping(Module &module) {
  for (Function &function : module) {
    if (!function.getSubprogram())
      continue;
    // gdb finds the end of a prologue by this.
    function.addFnAttr("frame-pointer", "all");
    // `finish` reads a whole byte.
    if (function.getReturnType()->isIntegerTy(1))
      function.addRetAttr(Attribute::ZExt);
  }
  if (Triple(module.getTargetTriple()).isOSBinFormatELF())
    makeThunks(module);
}

} // namespace salc::codegen
