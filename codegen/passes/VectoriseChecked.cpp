// LLVM will not vectorise a loop that can leave early, and overflow that depends on the elements of
// a vector cannot be ruled out beforehand. This pass puts a vector loop in front of such a loop. It
// works out a batch of rounds, and stores nothing unless all of them are sure to pass their checks.
// At the first doubt it hands over to the original loop, which also runs the last rounds.
#include "codegen/passes/Checks.h"
#include "codegen/passes/Passes.h"
#include "codegen/passes/VectorPlan.h"

#include "llvm/Analysis/AliasAnalysis.h"
#include "llvm/Analysis/LoopInfo.h"
#include "llvm/Analysis/ScalarEvolutionExpressions.h"
#include "llvm/Analysis/TargetTransformInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/IntrinsicInst.h"
#include "llvm/IR/MDBuilder.h"
#include "llvm/Transforms/Utils/LoopUtils.h"
#include "llvm/Transforms/Utils/ScalarEvolutionExpander.h"

namespace salc::codegen {

using namespace llvm;

namespace {

constexpr unsigned mostLoopsInFunction = 100;
/// A batch is this many registers, to share the cost of its test.
constexpr unsigned registersInBatch = 2;
constexpr const char *doneMark = "llvm.loop.isvectorized";

class Vectoriser {
public:
  Vectoriser(Loop &loop, const VectorPlan &plan, ScalarEvolution &evolution, unsigned lanes)
      : loop(loop), plan(plan), evolution(evolution), lanes(lanes),
        preheader(loop.getLoopPreheader()), before(preheader->getTerminator()),
        builder(preheader->getContext()) {}

  void run() {
    prepare();
    Function *function = preheader->getParent();
    LLVMContext &context = function->getContext();
    batch = BasicBlock::Create(context, "batch", function, loop.getHeader());
    commit = BasicBlock::Create(context, "commit", function, loop.getHeader());
    handOver = BasicBlock::Create(context, "hand.over", function, loop.getHeader());
    BasicBlock *resume = BasicBlock::Create(context, "resume", function, loop.getHeader());

    emitBatch();
    emitHandOver(resume);
    Instruction *entry = preheader->getTerminator();
    before.CreateCondBr(canStart, batch, resume);
    entry->eraseFromParent();
  }

private:
  /// A value of the vector loop, and what it is in the next batch.
  struct Carried {
    PHINode *now;
    Value *next;
  };

  struct Steady {
    Value *start;
    Value *step;
  };

  Value *startOf(PHINode *phi) const { return phi->getIncomingValueForBlock(preheader); }
  Value *nextOf(PHINode *phi) const { return phi->getIncomingValueForBlock(loop.getLoopLatch()); }
  Type *wide(Type *type) const { return FixedVectorType::get(type, lanes); }

  /// All that needs LLVM's analyses is done first, while they are still true.
  void prepare() {
    SCEVExpander expander(evolution, preheader->getDataLayout(), "vector");
    auto expand = [&](const SCEV *formula) {
      return expander.expandCodeFor(formula, nullptr, preheader->getTerminator());
    };
    for (BasicBlock *block : plan.blocks)
      for (Instruction &instruction : *block)
        if (const SCEVAddRecExpr *moving = asSteady(&instruction, loop, evolution);
            moving && instruction.getType()->isIntegerTy())
          steady[&instruction] = {expand(moving->getStart()), expand(moving->getOperand(1))};
    for (const VectorPlan::Access &access : plan.accesses)
      starts.push_back(expand(access.start));

    // The count leaves out the last round, so the original loop always runs, and gives the results.
    Value *rounds = before.CreateZExt(expand(plan.rounds), before.getInt64Ty());
    total = before.CreateAnd(rounds, before.getInt64(-std::uint64_t{lanes}));
    canStart = before.CreateIsNotNull(total);
    for (auto [store, other] : plan.overlaps)
      canStart = before.CreateAnd(canStart, areApart(store, other));
    canStart = before.CreateFreeze(canStart);
  }

  /// Whether no round would miss what an earlier round of its batch stores.
  Value *areApart(unsigned store, unsigned other) {
    std::int64_t stride = plan.accesses[store].stride;
    Value *ahead = before.CreatePtrDiff(before.getInt8Ty(), starts[store], starts[other]);
    ahead = stride > 0 ? ahead : before.CreateNeg(ahead);
    bool maySharePlace = other < store || isa<StoreInst>(plan.accesses[other].instruction);
    std::int64_t nearest = maySharePlace ? 1 : 0;
    return before.CreateICmpUGE(before.CreateSub(ahead, before.getInt64(nearest)),
                                before.getInt64(std::abs(stride) * lanes - nearest));
  }

  PHINode *carry(Value *first, const Twine &name) {
    PHINode *phi = PHINode::Create(first->getType(), 2, name, batch);
    phi->moveBefore(*batch, batch->begin());
    phi->addIncoming(first, preheader);
    return phi;
  }

  void emitBatch() {
    builder.SetInsertPoint(batch);
    builder.SetCurrentDebugLocation(loop.getLoopLatch()->getTerminator()->getDebugLoc());
    done = {carry(builder.getInt64(0), "done"), nullptr};
    // Each lane keeps its own share of a sum.
    for (const VectorPlan::Sum &sum : plan.sums)
      widened[sum.phi] = carry(Constant::getNullValue(wide(sum.phi->getType())), "shares");
    for (PHINode *phi : plan.extremes)
      widened[phi] = carry(before.CreateVectorSplat(lanes, startOf(phi)), "extremes");

    doubt = Constant::getNullValue(wide(builder.getInt1Ty()));
    for (BasicBlock *block : plan.blocks)
      addDoubts(block);
    for (const VectorPlan::Sum &sum : plan.sums)
      if (sum.isChecked)
        addDoubts(sum);
    // Every load comes before the first store.
    SmallVector<Value *> stored;
    for (const VectorPlan::Access &access : plan.accesses)
      if (auto *store = dyn_cast<StoreInst>(access.instruction))
        stored.push_back(inMemoryOrder(access, widen(store->getValueOperand())));
    for (PHINode &phi : loop.getHeader()->phis())
      if (!steady.contains(&phi))
        carried[&phi] = {cast<PHINode>(widened[&phi]), widen(nextOf(&phi))};
    builder.CreateCondBr(builder.CreateOrReduce(builder.CreateFreeze(doubt)), handOver, commit,
                         MDBuilder(builder.getContext()).createUnlikelyBranchWeights());
    emitCommit(stored);
  }

  void emitCommit(ArrayRef<Value *> stored) {
    builder.SetInsertPoint(commit);
    for (auto [index, access] : enumerate(plan.accesses)) {
      if (!isa<StoreInst>(access.instruction))
        continue;
      builder
          .CreateAlignedStore(stored.front(), address(index),
                              getLoadStoreAlignment(access.instruction))
          ->setAAMetadata(access.instruction->getAAMetadata());
      stored = stored.drop_front();
    }
    done.next = builder.CreateNUWAdd(done.now, builder.getInt64(lanes));
    done.now->addIncoming(done.next, commit);
    for (auto &[phi, value] : carried)
      value.now->addIncoming(value.next, commit);
    for (auto [now, step] : counting)
      now->addIncoming(builder.CreateAdd(now, step), commit);
    BranchInst *back =
        builder.CreateCondBr(builder.CreateICmpEQ(done.next, total), handOver, batch);

    LLVMContext &context = builder.getContext();
    MDNode *marks = MDNode::getDistinct(
        context, {nullptr, MDNode::get(context, MDString::get(context, doneMark)),
                  MDNode::get(context, MDString::get(context, "llvm.loop.unroll.disable"))});
    marks->replaceOperandWith(0, marks);
    back->setMetadata(LLVMContext::MD_loop, marks);
  }

  void emitHandOver(BasicBlock *resume) {
    builder.SetInsertPoint(handOver);
    auto lastCommitted = [&](const Carried &value) {
      PHINode *phi = PHINode::Create(value.now->getType(), 2, "", handOver);
      phi->moveBefore(*handOver, handOver->begin());
      phi->addIncoming(value.now, batch);
      phi->addIncoming(value.next, commit);
      return phi;
    };
    Value *rounds = lastCommitted(done);
    for (PHINode &phi : loop.getHeader()->phis()) {
      Value *reached = nullptr;
      if (auto found = steady.find(&phi); found != steady.end())
        reached = builder.CreateAdd(
            startOf(&phi),
            builder.CreateMul(builder.CreateTrunc(rounds, phi.getType()), found->second.step));
      else if (is_contained(plan.extremes, &phi))
        reached = reduceExtreme(cast<MinMaxIntrinsic>(*nextOf(&phi)), lastCommitted(carried[&phi]));
      else
        reached =
            builder.CreateAdd(startOf(&phi), builder.CreateAddReduce(lastCommitted(carried[&phi])));

      PHINode *from = PHINode::Create(phi.getType(), 2, phi.getName(), resume);
      from->addIncoming(startOf(&phi), preheader);
      from->addIncoming(reached, handOver);
      int index = phi.getBasicBlockIndex(preheader);
      phi.setIncomingValue(index, from);
      phi.setIncomingBlock(index, resume);
    }
    builder.CreateBr(resume);
    BranchInst::Create(loop.getHeader(), resume);
  }

  Value *reduceExtreme(const MinMaxIntrinsic &operation, Value *perLane) {
    bool isLeast = ICmpInst::isLT(operation.getPredicate());
    return isLeast ? builder.CreateIntMinReduce(perLane, operation.isSigned())
                   : builder.CreateIntMaxReduce(perLane, operation.isSigned());
  }

  void addDoubt(BasicBlock *block, Value *condition) {
    doubt = builder.CreateOr(doubt, builder.CreateLogicalAnd(runs(block), condition));
  }

  void addDoubts(BasicBlock *block) {
    std::optional<Check> check = block == loop.getLoopLatch() ? std::nullopt : checkEnding(block);
    if (!check)
      return;
    WithOverflowInst *operation = check->overflowing();
    if (operation && any_of(plan.sums, [&](const VectorPlan::Sum &sum) {
          return sum.partials.contains(operation->getLHS()) ||
                 sum.partials.contains(operation->getRHS());
        }))
      return;
    if (operation && operation->getBinaryOp() == Instruction::Mul) {
      addDoubt(block, productMayOverflow(widen(operation->getLHS()), widen(operation->getRHS())));
      return;
    }
    Value *condition = widen(check->condition());
    addDoubt(block, check->passesWhen ? builder.CreateNot(condition) : condition);
  }

  /// Few processors have a vector multiply that reports overflow, but a rough product will do.
  Value *productMayOverflow(Value *left, Value *right) {
    Type *rough = wide(builder.getFloatTy());
    Value *product =
        builder.CreateFMul(builder.CreateSIToFP(left, rough), builder.CreateSIToFP(right, rough));
    return builder.CreateFCmpOGT(builder.CreateUnaryIntrinsic(Intrinsic::fabs, product),
                                 ConstantFP::get(rough, 0x1p31 - 0x1p12));
  }

  /// No partial sum can overflow if every term keeps within an equal share of the room there is.
  void addDoubts(const VectorPlan::Sum &sum) {
    Type *int64 = before.getInt64Ty();
    Value *start = before.CreateSExt(startOf(sum.phi), int64);
    Value *size = before.CreateBinaryIntrinsic(Intrinsic::smax, start, before.CreateNot(start));
    Value *terms = before.CreateMul(before.CreateOr(total, 1), before.getInt64(sum.additions));
    Value *share = before.CreateTrunc(
        before.CreateUDiv(before.CreateSub(before.getInt64(INT32_MAX), size), terms),
        before.getInt32Ty());
    Value *limit = before.CreateVectorSplat(lanes, share);
    for (Value *partial : sum.partials) {
      std::optional<Arithmetic> operation = asArithmetic(partial);
      if (!operation)
        continue;
      Value *term =
          widen(sum.partials.contains(operation->left) ? operation->right : operation->left);
      auto *part = dyn_cast<ExtractValueInst>(partial);
      auto *addition = cast<Instruction>(part ? part->getAggregateOperand() : partial);
      addDoubt(addition->getParent(), builder.CreateICmpUGT(builder.CreateAdd(term, limit),
                                                            before.CreateAdd(limit, limit)));
    }
  }

  /// The lanes whose round runs this block, supposing that every check passes.
  Value *runs(BasicBlock *block) {
    if (Value *known = masks.lookup(block))
      return known;
    Value *mask = Constant::getAllOnesValue(wide(builder.getInt1Ty()));
    if (block != loop.getHeader() && block != loop.getLoopLatch()) {
      mask = nullptr;
      for (BasicBlock *from : predecessors(block))
        mask = mask ? builder.CreateOr(mask, takes(from, block)) : takes(from, block);
    }
    return masks[block] = mask;
  }

  Value *takes(BasicBlock *from, BasicBlock *to) {
    auto *branch = cast<BranchInst>(from->getTerminator());
    if (from->getUniqueSuccessor() || loop.isLoopExiting(from))
      return runs(from);
    Value *condition = widen(branch->getCondition());
    return builder.CreateLogicalAnd(
        runs(from), branch->getSuccessor(0) == to ? condition : builder.CreateNot(condition));
  }

  Value *address(unsigned index) {
    std::int64_t stride = plan.accesses[index].stride;
    Value *round = stride > 0 ? done.now : builder.CreateAdd(done.now, builder.getInt64(lanes - 1));
    return builder.CreatePtrAdd(starts[index], builder.CreateMul(round, builder.getInt64(stride)));
  }

  Value *inMemoryOrder(const VectorPlan::Access &access, Value *values) {
    return access.stride > 0 ? values : builder.CreateVectorReverse(values);
  }

  Value *widen(Value *value) {
    if (Value *known = widened.lookup(value))
      return known;
    Value *result = loop.isLoopInvariant(value) ? before.CreateVectorSplat(lanes, value)
                                                : widenInLoop(cast<Instruction>(*value));
    return widened[value] = result;
  }

  /// No flag is copied: a lane in doubt may hold anything.
  Value *widenInLoop(Instruction &instruction) {
    if (auto found = steady.find(&instruction); found != steady.end())
      return widenSteady(found->second);
    if (auto *load = dyn_cast<LoadInst>(&instruction)) {
      const auto *access =
          find_if(plan.accesses, [&](const auto &each) { return each.instruction == load; });
      LoadInst *whole = builder.CreateAlignedLoad(
          wide(load->getType()), address(access - plan.accesses.begin()), load->getAlign());
      whole->setAAMetadata(load->getAAMetadata());
      return inMemoryOrder(*access, whole);
    }
    if (auto *join = dyn_cast<PHINode>(&instruction)) {
      Value *result = widen(join->getIncomingValue(0));
      for (unsigned i = 1; i < join->getNumIncomingValues(); ++i) {
        Value *taken = takes(join->getIncomingBlock(i), join->getParent());
        result = builder.CreateSelect(taken, widen(join->getIncomingValue(i)), result);
      }
      return result;
    }
    if (auto *part = dyn_cast<ExtractValueInst>(&instruction)) {
      auto *operation = cast<WithOverflowInst>(part->getAggregateOperand());
      Value *left = widen(operation->getLHS());
      Value *right = widen(operation->getRHS());
      if (part->getIndices()[0] == 0)
        return builder.CreateBinOp(operation->getBinaryOp(), left, right);
      return builder.CreateExtractValue(
          builder.CreateBinaryIntrinsic(operation->getIntrinsicID(), left, right), 1);
    }
    if (auto *call = dyn_cast<IntrinsicInst>(&instruction)) {
      SmallVector<Value *, 2> arguments{widen(call->getArgOperand(0))};
      if (call->arg_size() > 1)
        arguments.push_back(isa<MinMaxIntrinsic>(call) ? widen(call->getArgOperand(1))
                                                       : builder.getFalse());
      return builder.CreateIntrinsic(wide(call->getType()), call->getIntrinsicID(), arguments);
    }

    Instruction *copy = instruction.clone();
    copy->dropPoisonGeneratingAnnotations();
    copy->dropUnknownNonDebugMetadata();
    copy->mutateType(wide(instruction.getType()));
    for (Use &operand : copy->operands())
      operand = widen(operand);
    return builder.Insert(copy);
  }

  Value *widenSteady(Steady moving) {
    Type *type = wide(moving.start->getType());
    Value *step = before.CreateVectorSplat(lanes, moving.step);
    Value *offsets = before.CreateMul(step, before.CreateStepVector(type));
    PHINode *phi =
        carry(before.CreateAdd(before.CreateVectorSplat(lanes, moving.start), offsets), "counters");
    counting.emplace_back(phi, before.CreateMul(step, ConstantInt::get(type, lanes)));
    return phi;
  }

  Loop &loop;
  const VectorPlan &plan;
  ScalarEvolution &evolution;
  unsigned lanes;
  BasicBlock *preheader;
  IRBuilder<> before;
  IRBuilder<> builder;
  BasicBlock *batch = nullptr;
  BasicBlock *commit = nullptr;
  BasicBlock *handOver = nullptr;

  Value *total = nullptr;
  Value *canStart = nullptr;
  Value *doubt = nullptr;
  Carried done{};
  SmallVector<Value *> starts;
  DenseMap<Value *, Steady> steady;
  DenseMap<Value *, Value *> widened;
  DenseMap<BasicBlock *, Value *> masks;
  MapVector<PHINode *, Carried> carried;
  SmallVector<std::pair<PHINode *, Value *>> counting;
};

bool vectoriseOne(Function &function, FunctionAnalysisManager &manager, unsigned lanes) {
  LoopAnalyses analyses{
      manager.getResult<LoopAnalysis>(function), manager.getResult<DominatorTreeAnalysis>(function),
      manager.getResult<ScalarEvolutionAnalysis>(function), manager.getResult<AAManager>(function)};
  for (Loop *loop : analyses.loops.getLoopsInPreorder()) {
    if (getBooleanLoopAttribute(loop, doneMark))
      continue;
    if (std::optional<VectorPlan> plan = planVectors(*loop, analyses)) {
      addStringMetadataToLoop(loop, doneMark, 1);
      Vectoriser(*loop, *plan, analyses.evolution, lanes).run();
      manager.invalidate(function, PreservedAnalyses::none());
      return true;
    }
  }
  return false;
}

} // namespace

bool vectoriseChecked(Function &function, FunctionAnalysisManager &analyses) {
  unsigned bits = analyses.getResult<TargetIRAnalysis>(function)
                      .getRegisterBitWidth(TargetTransformInfo::RGK_FixedWidthVector)
                      .getFixedValue();
  unsigned count = 0;
  while (bits >= 128 && count < mostLoopsInFunction &&
         vectoriseOne(function, analyses, registersInBatch * bits / 32))
    ++count;
  return count > 0;
}

} // namespace salc::codegen
