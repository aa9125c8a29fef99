// Describes each S-algol type in DWARF, so that a debugger which knows only C can show its values.
#pragma once

#include "codegen/emit/Representation.h"
#include "sir/Module.h"

#include "llvm/IR/DIBuilder.h"

#include <map>

namespace salc::codegen {

/// The classes that a pntr may point to, by trademark.
using KnownClasses = std::map<std::uint32_t, sir::Class>;

class DebugTypes {
public:
  DebugTypes(Representation &types, llvm::DIBuilder &builder, const KnownClasses &classes)
      : types(types), builder(builder), classes(classes) {}

  /// For a value at an address of its own. Null for void.
  llvm::DIType *inMemory(sir::Type type);
  /// For a value that may be in registers, or one of many in an array. A debugger cannot follow a
  /// string to its text from there, so it is shown the slice.
  llvm::DIType *anywhere(sir::Type type);
  llvm::DISubroutineType *signature(sir::Type procedure);

private:
  llvm::DIType *describe(sir::Type type);
  llvm::DIType *text();
  llvm::DIType *slice();
  llvm::DIType *vector(sir::Type type);
  llvm::DIType *pntr();
  llvm::DIType *structure(const sir::Class &declared);
  llvm::DIType *trademark();
  llvm::DIType *closure(sir::Type type);

  llvm::DIType *named(const std::string &name, llvm::DIType *type);
  llvm::DIType *pointerTo(llvm::DIType *type);
  llvm::DIType *referenceTo(llvm::DIType *type);
  llvm::DIType *character();
  llvm::DIDerivedType *member(llvm::StringRef name, llvm::DIType *type, std::uint64_t offset);
  llvm::DICompositeType *record(llvm::StringRef name, std::uint64_t size,
                                llvm::ArrayRef<llvm::Metadata *> members);
  std::uint64_t offsetOf(llvm::StructType *type, unsigned index) const;

  Representation &types;
  llvm::DIBuilder &builder;
  const KnownClasses &classes;
  std::unordered_map<const void *, llvm::DIType *> described;
  llvm::DIType *trademarks = nullptr;
};

} // namespace salc::codegen
