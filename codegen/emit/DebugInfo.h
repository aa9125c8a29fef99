// DWARF for one source file. Line tables are always emitted, because run-time reports read the
// chain of calls from them; -g adds types and variables.
#pragma once

#include "codegen/Codegen.h"
#include "codegen/emit/DebugTypes.h"

namespace salc::codegen {

class DebugInfo {
public:
  /// `classes` is shared by the units of a module, and need not be complete until code is emitted.
  DebugInfo(Representation &types, const sir::Unit &unit, const Options &options,
            KnownClasses &classes);

  void addClass(std::uint32_t trademark, const sir::Class &declared);
  void addStandardClasses();
  /// Starts a function that holds a segment, or a part of one. Gives the place of its prologue.
  llvm::DebugLoc beginSegment(llvm::Function &function, std::uint32_t segment);
  /// Starts a function that reports and debuggers pass over.
  llvm::DebugLoc beginAdapter(llvm::Function &function, llvm::StringRef procedure);
  /// The slot of the outer sequence that a debugger finds by this name from anywhere in the file,
  /// or noValue. Any other of that name is declared in each procedure that can see it.
  sir::ValueId globalNamed(std::string_view name) const;
  /// Parameters count from 1, and 0 is none.
  llvm::DILocalVariable *addVariable(llvm::DIScope *scope, sir::ValueId slot, unsigned parameter);
  void finish(const llvm::DenseMap<sir::ValueId, llvm::GlobalVariable *> &globals);

  llvm::DIBuilder builder;

private:
  llvm::DIType *typeOf(const sir::Value &slot);
  std::uint32_t lineOf(const sir::Value &slot) const;

  sir::Unit unit;
  const Options &options;
  KnownClasses &classes;
  DebugTypes debugTypes;
  llvm::DIFile *file;
  llvm::DICompileUnit *compileUnit;
  llvm::StringMap<sir::ValueId> globalNames;
};

} // namespace salc::codegen
