// Follows the translation of one function, giving each instruction its line and, with -g, its
// scope, and telling a debugger where each variable is.
#pragma once

#include "codegen/emit/Representation.h"
#include "sir/Simulator.h"

namespace salc::codegen {

class UnitEmitter;

class DebugScopes {
public:
  /// Gives the variable that holds one of the function's own slots, or else the slot's value.
  using Finder = std::function<llvm::Value *(sir::ValueId)>;

  DebugScopes(UnitEmitter &unit, std::uint32_t segment, Builder &builder)
      : unit(unit), segment(segment), builder(builder) {}

  /// To be called once the parameters are in place. The outer sequence has no frame.
  void begin(llvm::Value *frame, Finder finder);
  /// To be called before each instruction is translated.
  void moveTo(std::uint32_t index);

private:
  struct Scope {
    llvm::DILocalScope *node;
    /// Its last instruction.
    std::uint32_t end;
  };

  void open(sir::ValueId slot);
  void declareOuterSlots();
  void declareOwn(sir::ValueId slot, unsigned parameter);
  void declareGlobal(sir::ValueId slot);
  void declareInFrame(sir::ValueId slot, unsigned parameter);
  void declareValue(llvm::DILocalVariable *variable, llvm::Value *value);
  void noteAddress(llvm::DILocalVariable *variable, llvm::Value *base,
                   llvm::ArrayRef<std::uint64_t> path);
  void noteValue(llvm::DILocalVariable *variable, llvm::Value *value, llvm::DIExpression *how);
  llvm::DILocalVariable *addVariable(sir::ValueId slot, unsigned parameter = 0);

  UnitEmitter &unit;
  std::uint32_t segment;
  Builder &builder;
  llvm::Value *frame = nullptr;
  Finder find;
  std::vector<Scope> scopes;
  std::optional<std::uint32_t> previous;
};

} // namespace salc::codegen
