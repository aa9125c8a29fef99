#include "codegen/emit/DebugInfo.h"

#include "codegen/emit/Debuggable.h"

#include "llvm/IR/Module.h"
#include "llvm/Support/FileSystem.h"

namespace salc::codegen {

using namespace llvm;
using sir::ValueId;

/// S-algol has no code of its own, and gdb gives C's expressions to any language that it does not
/// know. Told that a file is C, it would go by the name's `.s` and take it for assembly.
static constexpr unsigned language = dwarf::DW_LANG_lo_user;

/// Only a debugger needs it, so without -g the output is the same in any folder.
static std::string workingFolder(const Options &options) {
  SmallString<128> path;
  return options.debugInfo && !sys::fs::current_path(path) ? path.str().str() : "";
}

DebugInfo::DebugInfo(Representation &types, const sir::Unit &unit, const Options &options,
                     KnownClasses &classes)
    : builder(types.module), unit(unit), options(options), classes(classes),
      debugTypes(types, builder, classes),
      file(builder.createFile(unit.module->sourceName, workingFolder(options))),
      // LLVM's own line-tables-only mode names just the functions that have something inlined.
      compileUnit(builder.createCompileUnit(
          language, file, "salc", options.optimisation != Optimisation::O0, "", 0, "",
          DICompileUnit::FullDebug, 0, false, false, DICompileUnit::DebugNameTableKind::None)) {
  types.module.setModuleFlag(
      Module::Warning, "Debug Info Version",
      ConstantAsMetadata::get(ConstantInt::get(types.int32, DEBUG_METADATA_VERSION)));
  if (!options.debugInfo)
    return;

  for (ValueId slot : unit.layout->segments[0].slots) {
    const sir::Value &value = unit.layout->values[slot];
    if (isOutermost(unit, value))
      globalNames[value.name] = slot;
    else if (value.isReached)
      globalNames.try_emplace(value.name, slot);
  }
}

void DebugInfo::addClass(std::uint32_t trademark, const sir::Class &declared) {
  classes.try_emplace(trademark, declared);
}

void DebugInfo::addStandardClasses() {
  for (const sir::StandardClassInfo &standard : sir::standardClasses()) {
    sir::Class declared{std::string(standard.name), {}};
    for (auto [name, type] : zip(standard.fieldNames, standard.type.fields()))
      declared.fields.push_back({std::string(name), type});
    addClass(static_cast<std::uint32_t>(standard.id) + 1, declared);
  }
}

DebugLoc DebugInfo::beginSegment(Function &function, std::uint32_t segment) {
  const sir::Segment &source = unit.module->segments[segment];
  StringRef outerName = unit.isLibrary ? "library" : "main program";
  DISubprogram::DISPFlags flags = DISubprogram::SPFlagDefinition;
  if (options.debugInfo && segment == 0 && !unit.isLibrary)
    flags |= DISubprogram::SPFlagMainSubprogram;
  auto [line, column] = source.position;
  function.setSubprogram(builder.createFunction(
      file, segment == 0 ? outerName : source.name, "", file, line,
      options.debugInfo ? debugTypes.signature(source.type()) : builder.createSubroutineType({}),
      line, DINode::FlagZero, flags));
  // A breakpoint on a procedure goes at its first instruction that has a place, which must come
  // after the parameters are stored.
  if (options.debugInfo)
    return {};
  return DILocation::get(function.getContext(), line, column, function.getSubprogram());
}

DebugLoc DebugInfo::beginAdapter(Function &function, StringRef procedure) {
  // gdb takes line 0 for more of the line before, so an adapter that it will meet has a line of its
  // own. A step that returns into the middle of that line goes on to the caller.
  bool isMet = isFullyDebuggable(options);
  DIFile *place = isMet ? builder.createFile("<salc>", "") : file;
  unsigned line = isMet ? 1 : 0;
  // Reports leave out the names that start with a dot.
  std::string name = options.debugInfo ? ".adapter of " + procedure.str() : ".adapter";
  function.setSubprogram(
      builder.createFunction(place, name, "", place, line, builder.createSubroutineType({}), line,
                             DINode::FlagArtificial, DISubprogram::SPFlagDefinition));
  return DILocation::get(function.getContext(), line, 0, function.getSubprogram());
}

ValueId DebugInfo::globalNamed(std::string_view name) const {
  auto found = globalNames.find(name);
  return found == globalNames.end() ? sir::noValue : found->second;
}

DIType *DebugInfo::typeOf(const sir::Value &slot) {
  return isFullyDebuggable(options) ? debugTypes.inMemory(slot.type)
                                    : debugTypes.anywhere(slot.type);
}

std::uint32_t DebugInfo::lineOf(const sir::Value &slot) const {
  const sir::Segment &segment = unit.module->segments[slot.segment];
  return (slot.isParameter ? segment.position : segment.code[slot.birth].position).line;
}

DILocalVariable *DebugInfo::addVariable(DIScope *scope, ValueId slot, unsigned parameter) {
  const sir::Value &value = unit.layout->values[slot];
  if (parameter != 0)
    return builder.createParameterVariable(scope, value.name, parameter, file, lineOf(value),
                                           typeOf(value), /*AlwaysPreserve=*/true);
  return builder.createAutoVariable(scope, value.name, file, lineOf(value), typeOf(value),
                                    /*AlwaysPreserve=*/true);
}

void DebugInfo::finish(const DenseMap<ValueId, GlobalVariable *> &globals) {
  for (ValueId slot : unit.layout->segments[0].slots) {
    const sir::Value &value = unit.layout->values[slot];
    if (GlobalVariable *global = globals.lookup(slot); global && globalNamed(value.name) == slot)
      global->addDebugInfo(builder.createGlobalVariableExpression(
          compileUnit, value.name, "", file, lineOf(value), typeOf(value), /*IsLocalToUnit=*/true));
  }
  if (options.debugInfo && !unit.module->classes.empty())
    builder.retainType(debugTypes.anywhere(sir::Kind::Pntr));
  builder.finalize();
}

} // namespace salc::codegen
