// Calls into the runtime, and the C convention of runtime/Abi.h.
#pragma once

#include "codegen/Codegen.h"
#include "codegen/emit/Representation.h"
#include "runtime/Abi.h"

#include "llvm/ADT/DenseMap.h"

namespace salc::codegen {

/// The entries of runtime/Abi.h that are not standard procedures.
enum class Entry : std::uint8_t {
#define ENTRY(Id, Name, Effect) Id,
#include "codegen/emit/Entries.def"
};

class Runtime {
public:
  Runtime(Representation &types, const Options &options);

  /// Adds the functions of Inline.ll to an empty module.
  static void loadFastPaths(llvm::Module &module);
  /// The attributes that every function of the program has.
  void describeDefinition(llvm::Function &function) const;

  llvm::CallInst *call(Builder &builder, Entry entry, llvm::ArrayRef<llvm::Value *> arguments);
  llvm::Value *callFastPath(Builder &builder, llvm::StringRef name,
                            llvm::ArrayRef<llvm::Value *> arguments) const;
  llvm::Value *callStandard(Builder &builder, sir::Standard procedure, llvm::Value *site,
                            llvm::ArrayRef<llvm::Value *> arguments);
  llvm::Constant *variable(sir::StandardVariable variable);
  llvm::Constant *nil();
  /// Tells the runtime that C may write on standard output too.
  void noteCallOfC();

  /// Goes on in a new block if `ok` holds, and otherwise calls `failure`, which does not return.
  void check(Builder &builder, llvm::Value *ok, Entry failure,
             llvm::ArrayRef<llvm::Value *> arguments);
  llvm::Value *arithmetic(Builder &builder, runtime::Operation operation, llvm::Value *site,
                          llvm::Value *left, llvm::Value *right);

  /// The C function type of a procedure, with `leading` pointers before its own parameters.
  llvm::FunctionType *cType(sir::Type procedure, unsigned leading) const;
  llvm::Function *declareC(llvm::StringRef name, llvm::FunctionType *type) const;
  llvm::Value *callC(Builder &builder, llvm::Value *callee, sir::Type procedure,
                     llvm::ArrayRef<llvm::Value *> leading,
                     llvm::ArrayRef<llvm::Value *> arguments);
  /// Fills in the body of a function of cType(procedure, leading), given how to get its result.
  void defineC(Builder &builder, sir::Type procedure, unsigned leading,
               llvm::function_ref<llvm::Value *(llvm::ArrayRef<llvm::Value *>)> body) const;
  /// The address of a copy of the value. Each call may use each `index` once.
  llvm::Value *byAddress(Builder &builder, llvm::Value *value, unsigned index);

private:
  llvm::Function *declare(Entry entry) const;
  llvm::Function *declare(sir::Standard procedure) const;
  llvm::Value *scratch(Builder &builder, unsigned index);
  llvm::GlobalVariable *data(llvm::StringRef name, llvm::Type *type, bool isConstant) const;

  Representation &types;
  const Options &options;
  llvm::DenseMap<std::pair<llvm::Function *, unsigned>, llvm::Value *> scratches;
  llvm::DenseMap<llvm::Constant *, llvm::Constant *> constantCopies;
};

} // namespace salc::codegen
