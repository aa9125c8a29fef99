#include "codegen/emit/DebugInfo.h"

#include "llvm/IR/Module.h"

namespace salc::codegen {

using namespace llvm;

DebugInfo::DebugInfo(Representation &types, const sir::Unit &unit, const Options &options)
    : unit(unit), builder(types.module), file(builder.createFile(unit.module->sourceName, "")) {
  // LLVM's own line-tables-only mode names just the functions that have something inlined.
  builder.createCompileUnit(
      dwarf::DW_LANG_C99, file, "salc", options.optimisation != Optimisation::O0, "", 0, "",
      DICompileUnit::FullDebug, 0, false, false, DICompileUnit::DebugNameTableKind::None);
  types.module.setModuleFlag(
      Module::Warning, "Debug Info Version",
      ConstantAsMetadata::get(ConstantInt::get(types.int32, DEBUG_METADATA_VERSION)));
}

DebugLoc DebugInfo::begin(Function &function, StringRef name, sir::Position position,
                          DINode::DIFlags flags) {
  function.setSubprogram(builder.createFunction(file, name, "", file, position.line,
                                                builder.createSubroutineType({}), position.line,
                                                flags, DISubprogram::SPFlagDefinition));
  return location(function, position);
}

DebugLoc DebugInfo::beginSegment(Function &function, std::uint32_t segment) {
  const sir::Segment &source = unit.module->segments[segment];
  StringRef outerName = unit.isLibrary ? "library" : "main program";
  return begin(function, segment == 0 ? outerName : source.name, source.position, DINode::FlagZero);
}

DebugLoc DebugInfo::beginAdapter(Function &function) {
  return begin(function, ".adapter", {}, DINode::FlagArtificial);
}

DebugLoc DebugInfo::location(Function &function, sir::Position position) {
  return DILocation::get(function.getContext(), position.line, position.column,
                         function.getSubprogram());
}

void DebugInfo::finish() { builder.finalize(); }

} // namespace salc::codegen
