// The simulator's handlers for slots, vectors, structures and calls. Instructions with a fixed
// effect need none: their row of Instructions.def says it all.
#include "sir/Headings.h"
#include "sir/Simulation.h"
#include "sir/TypeReader.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"

namespace salc::sir {
namespace {

/// A row's effect, parsed. Void stands for T.
struct FixedEffect {
  llvm::SmallVector<Type, 3> popped;
  llvm::SmallVector<Type, 2> pushed;
};

const FixedEffect &fixedEffect(Opcode opcode) {
  static const std::vector<FixedEffect> effects = [] {
    std::vector<FixedEffect> all;
    for (const OpcodeInfo &row : opcodes()) {
      FixedEffect &effect = all.emplace_back();
      llvm::SmallVectorImpl<Type> *types = &effect.popped;
      llvm::SmallVector<llvm::StringRef> words;
      llvm::SplitString(row.effect, words);
      for (const llvm::StringRef word : words) {
        if (word == "->")
          types = &effect.pushed;
        else
          types->push_back(Type::parse(word).value_or(Kind::Void));
      }
    }
    return all;
  }();
  return effects[static_cast<std::size_t>(opcode)];
}

const char *nameOf(Side side) { return side == Main ? "main" : "pointer"; }

} // namespace

bool Simulation::simulateInstruction() {
  if (!checkTypeOperand())
    return false;
  const auto level = static_cast<std::int32_t>(here().level);
  const std::int32_t number = instruction().number;
  switch (instruction().opcode) {
  case Opcode::LlBool: return checkIndex(2, "bool") && applyEffect();

  case Opcode::Let: return let();
  case Opcode::Local: return load(Main, level);
  case Opcode::Global: return load(Main, 0);
  case Opcode::Load: return load(Main, instruction().level);
  case Opcode::PLocal: return load(Pointer, level);
  case Opcode::PGlobal: return load(Pointer, 0);
  case Opcode::PLoad: return load(Pointer, instruction().level);
  case Opcode::Assign: return assign(Main);
  case Opcode::PAssign: return assign(Pointer);
  case Opcode::Retract: return retract();

  case Opcode::MakeVector: return makeVector();
  case Opcode::Iliffe: return iliffe();
  case Opcode::Subv:
  case Opcode::Lwb:
  case Opcode::Upb: return inspectVector();
  case Opcode::SubvAss: return assignElement();

  case Opcode::LlClass: return checkIndex(classTypes.size(), "class") && push(classTypes[number]);
  case Opcode::FormStructure:
  case Opcode::Subs:
  case Opcode::SubsAss:
  case Opcode::Is:
  case Opcode::Isnt: return useTrademark();

  case Opcode::Label: return setLabel();
  case Opcode::Jump: isReachable = false; return jump();
  case Opcode::JumpF: return pop({Kind::Bool}) && jump();
  case Opcode::JumpTT:
  case Opcode::JumpFF: return (topTemporary(Main, Kind::Bool) ? jump() : true) && pop({Kind::Bool});
  case Opcode::CJump: return caseJump();
  case Opcode::ForTest: return forTest();
  case Opcode::ForStep: return forStep();

  case Opcode::StoreSf:
  case Opcode::Call:
  case Opcode::Closure: return referToSegment();
  case Opcode::Apply:
    if (const std::optional<Type> closure = topTemporary(Main, Kind::Procedure))
      return call(*closure, true);
    return failOperands("main [..., a closure]  pointer [...]");
  case Opcode::Return: return finishSegment();

  case Opcode::Stand:
  case Opcode::StandClosure:
  case Opcode::StandLoad:
  case Opcode::StandAssign:
  case Opcode::StandClass: return useStandard();

  default: return applyEffect();
  }
}

bool Simulation::checkTypeOperand() {
  const Type type = instruction().type;
  const auto need = [&](bool holds, const char *what) {
    return holds || fail("its type must be " + llvm::Twine(what) + ", not " + type.str());
  };
  const bool isOrdered = type.is(Kind::Int) || type.is(Kind::Real) || type.is(Kind::String);
  switch (instruction().opcode) {
  case Opcode::Lt:
  case Opcode::Le:
  case Opcode::Gt:
  case Opcode::Ge: return need(isOrdered, "int, real or string");
  case Opcode::Write: return need(isOrdered || type.is(Kind::Bool), "int, real, bool or string");
  case Opcode::MakeVector:
  case Opcode::Iliffe:
  case Opcode::SubvAss: return need(type.is(Kind::Vector), "that of a vector");
  case Opcode::Retract: return need(isData(type) || type.is(Kind::Void), "void or a data type");
  case Opcode::Let:
  case Opcode::Erase:
  case Opcode::Eq:
  case Opcode::Neq:
  case Opcode::CJump: return need(isData(type), "a data type");
  default: return true;
  }
}

bool Simulation::applyEffect() {
  const Opcode opcode = instruction().opcode;
  const FixedEffect &effect = fixedEffect(opcode);
  llvm::SmallVector<Type, 3> wanted = effect.popped;
  std::ranges::replace(wanted, Type(), instruction().type);
  if (!pop(wanted))
    return false;
  if (opcode == Opcode::Write) {
    pushValue(step().inputs.front());
  } else if (!effect.pushed.empty()) {
    push(effect.pushed.front());
    if (opcode == Opcode::Float2)
      pushValue(step().inputs.back());
  }
  return true;
}

bool Simulation::let() {
  const Instruction &declaration = instruction();
  if (!isName(declaration.text))
    return fail("'" + declaration.text + "' is not an S-algol name");
  if (!pop({declaration.type}))
    return false;
  step().output = pushSlot({declaration.type, declaration.isConstant}, declaration.text);
  return true;
}

bool Simulation::findSlot(Side side, std::int32_t level) {
  if (level < 0 || static_cast<std::uint32_t>(level) > here().level)
    return fail("there is no level " + llvm::Twine(level) + " in a segment of level " +
                llvm::Twine(here().level));
  const bool isLocal = static_cast<std::uint32_t>(level) == here().level;
  const State frame = isLocal ? state : environments[staticChain[level + 1]].value_or(State());
  const auto displacement = static_cast<std::uint32_t>(instruction().number);
  const ValueId slot = displacement < stacks[frame[side]].depth
                           ? stacks[stacks.cut(frame[side], displacement + 1)].value
                           : noValue;
  if (slot == noValue || !layout.values[slot].isSlot)
    return failWith("the frame of level " + llvm::Twine(level) + " has no such slot",
                    "a slot at displacement " + std::to_string(instruction().number) + " of the " +
                        nameOf(side) + " stack",
                    frame);
  layout.values[slot].isReached |= !isLocal;
  step().slot = slot;
  return true;
}

bool Simulation::load(Side side, std::int32_t level) {
  return findSlot(side, level) && push(layout.values[step().slot].type);
}

bool Simulation::assign(Side side) {
  if (!findSlot(side, instruction().level))
    return false;
  Value &slot = layout.values[step().slot];
  if (slot.isConstant)
    return fail(slot.name.empty() ? "a for loop's limit and step are constant"
                                  : "the slot '" + std::string(slot.name) + "' is constant");
  slot.isAssigned = true;
  return pop({slot.type});
}

bool Simulation::retract() {
  const Instruction &retraction = instruction();
  const State before = state;
  const bool keepsValue = !retraction.type.is(Kind::Void);
  if (keepsValue && !pop({retraction.type}))
    return false;
  for (const Side side : {Main, Pointer}) {
    const std::int32_t asked = side == Main ? retraction.number : retraction.pointerDepth;
    const auto wanted = static_cast<std::uint32_t>(asked);
    if (wanted > depth(side) ||
        stacks[stacks.cut(state[side], wanted)].temporaries != stacks[state[side]].temporaries)
      return failWith(wanted > depth(side) ? "it cannot deepen a stack"
                                           : "it may remove only slots",
                      std::to_string(asked) + " entries on the " + nameOf(side) +
                          " stack, then only slots" + (keepsValue ? " and the value kept" : ""),
                      before);
    cutTo(side, wanted);
  }
  if (stacks[state[Main]].pointerDepthSeen > depth(Pointer))
    return fail("it removes a slot that a closure on the stack can see");
  if (lastExport && !stacks.holdsSlotsOf(state, lastExport->state))
    return fail("it removes a slot that an outer segment can see");
  if (keepsValue)
    pushValue(step().inputs.front());
  step().inputs.clear();
  return true;
}

bool Simulation::makeVector() {
  const Type vector = instruction().type;
  const Type element = vector.element().type;
  const std::int32_t count = instruction().number;
  if (count < 1)
    return fail("a vector has at least one element");
  if (static_cast<std::uint32_t>(count) > depth(sideOf(element)))
    return failOperands("a lower bound and " + std::to_string(count) + " of " + element.str());
  std::vector<Type> wanted(static_cast<std::size_t>(count) + 1, element);
  wanted.front() = Kind::Int;
  return pop(wanted) && push(vector);
}

bool Simulation::iliffe() {
  const std::int32_t dimensions = instruction().number;
  if (dimensions < 1)
    return fail("a vector has at least one dimension");
  std::vector<Type> wanted;
  Type element = instruction().type;
  for (std::int32_t dimension = 0; dimension < dimensions; ++dimension) {
    if (!element.is(Kind::Vector) || element.element().isConstant)
      return fail(instruction().type.str() + " does not have " + llvm::Twine(dimensions) +
                  " dimensions of variable elements");
    element = element.element().type;
    wanted.insert(wanted.end(), 2, Kind::Int);
  }
  wanted.push_back(element);
  return pop(wanted) && push(instruction().type);
}

bool Simulation::inspectVector() {
  const bool isSubscript = instruction().opcode == Opcode::Subv;
  const std::optional<Type> vector = topTemporary(Pointer, Kind::Vector);
  if (!vector)
    return failOperands(std::string(isSubscript ? "main [..., int]" : "main [...]") +
                        "  pointer [..., a vector]");
  return isSubscript ? pop({*vector, Kind::Int}) && push(vector->element().type)
                     : pop({*vector}) && push(Kind::Int);
}

bool Simulation::assignElement() {
  const Type vector = instruction().type;
  if (vector.element().isConstant)
    return fail("the elements of a " + vector.str() + " are constant");
  return pop({vector, Kind::Int, vector.element().type});
}

bool Simulation::useTrademark() {
  const std::optional<Type> trademark = topTemporary(Main, Kind::Class);
  if (!trademark)
    return failOperands("main [..., a trademark]  pointer [...]");
  const std::span<const PlaceType> fields = trademark->fields();
  const Opcode opcode = instruction().opcode;
  if (opcode == Opcode::Is || opcode == Opcode::Isnt)
    return pop({Kind::Pntr, *trademark}) && push(Kind::Bool);
  if (opcode == Opcode::FormStructure) {
    llvm::SmallVector<Type> wanted;
    for (const PlaceType &field : fields)
      wanted.push_back(field.type);
    wanted.push_back(*trademark);
    return pop(wanted) && push(Kind::Pntr);
  }

  if (!checkIndex(fields.size(), "field"))
    return false;
  const PlaceType field = fields[instruction().number];
  if (opcode == Opcode::Subs)
    return pop({Kind::Pntr, *trademark}) && push(field.type);
  if (field.isConstant)
    return fail("field " + llvm::Twine(instruction().number) + " of " + trademark->str() +
                " is constant");
  return pop({Kind::Pntr, field.type, *trademark});
}

bool Simulation::referToSegment() {
  if (!checkIndex(module.segments.size(), "segment"))
    return false;
  const std::int32_t callee = instruction().number;
  if (callee == 0)
    return fail("segment 0 is not a procedure");
  if (instruction().opcode == Opcode::StoreSf)
    return declareSegment();
  if (!module.segments[callee].isExternal)
    references.push_back({index, state});
  if (instruction().opcode == Opcode::Call)
    return call(segmentTypes[callee], false);
  // A closure lies above the main slots that it sees, but nothing else guards the pointer slots.
  return push(segmentTypes[callee], stacks[stacks[state[Pointer]].topSlot].depth);
}

bool Simulation::call(Type procedure, bool popsClosure) {
  llvm::SmallVector<Type> wanted(procedure.parameters().begin(), procedure.parameters().end());
  if (popsClosure)
    wanted.push_back(procedure);
  return pop(wanted) && push(procedure.result());
}

bool Simulation::useStandard() {
  const Opcode opcode = instruction().opcode;
  const std::int32_t number = instruction().number;
  if (opcode == Opcode::StandClass)
    return checkIndex(standardClasses().size(), "standard class") &&
           push(standardClasses()[number].type);
  if (opcode == Opcode::StandLoad || opcode == Opcode::StandAssign) {
    if (!checkIndex(standardVariables().size(), "standard variable"))
      return false;
    const Type type = standardVariables()[number].type;
    return opcode == Opcode::StandLoad ? push(type) : pop({type});
  }

  if (!checkIndex(standardProcedures().size(), "standard procedure"))
    return false;
  const StandardInfo &procedure = standardProcedures()[number];
  if (opcode == Opcode::Stand)
    return call(procedure.type, false);
  if (procedure.use != Use::Procedure)
    return fail("'" + llvm::Twine(procedure.name) + "' cannot be passed as an argument");
  return push(procedure.type);
}

bool Simulation::finishSegment() {
  const Segment &source = module.segments[segment];
  if (index + 1 != source.code.size())
    return fail("only a segment's last instruction may return");
  const State before = state;
  const bool hasResult = !source.result.is(Kind::Void);
  if (hasResult && !pop({source.result}))
    return false;
  if (stacks[state[Main]].temporaries + stacks[state[Pointer]].temporaries != 0)
    return failWith("temporaries are left on the stacks",
                    hasResult ? "only slots and the result, " + source.result.str() : "only slots",
                    before);
  for (const Side side : {Main, Pointer})
    removals.push_back({index, state[side], 0});
  return true;
}

} // namespace salc::sir
