#include "codegen/passes/Pipeline.h"

#include "codegen/passes/Passes.h"

#include "llvm/IR/Module.h"
#include "llvm/Passes/PassBuilder.h"
#include "llvm/Passes/StandardInstrumentations.h"
#include "llvm/Target/TargetMachine.h"

namespace salc::codegen {

using namespace llvm;

namespace {

/// Checks make a procedure look about twice as large to the inliner as its C twin.
constexpr int inlineThreshold = 500;

/// Makes an LLVM pass of one of the functions in Passes.h.
template <auto Run>
struct Pass : PassInfoMixin<Pass<Run>> {
  template <typename Unit>
  PreservedAnalyses run(Unit &unit, AnalysisManager<Unit> &analyses) {
    return Run(unit, analyses) ? PreservedAnalyses::none() : PreservedAnalyses::all();
  }
};

OptimizationLevel levelOf(Optimisation optimisation) {
  switch (optimisation) {
  case Optimisation::O0: return OptimizationLevel::O0;
  case Optimisation::O1: return OptimizationLevel::O1;
  case Optimisation::O2: return OptimizationLevel::O2;
  case Optimisation::O3: return OptimizationLevel::O3;
  case Optimisation::Os: return OptimizationLevel::Os;
  }
  llvm_unreachable("every level is named");
}

/// Naming LLVM's passes in text spares this file their headers.
template <typename Manager>
void addNamed(PassBuilder &builder, Manager &passes, StringRef names) {
  cantFail(builder.parsePassPipeline(passes, names));
}

void addOwnPasses(PassBuilder &builder) {
  builder.registerOptimizerLastEPCallback([](ModulePassManager &passes, OptimizationLevel) {
    FunctionPassManager last;
    last.addPass(Pass<keepObjectsAlive>());
    last.addPass(Pass<inlineAllocation>());
    passes.addPass(createModuleToFunctionPassAdaptor(std::move(last)));
  });
}

} // namespace

void optimise(Module &module, TargetMachine &machine, const Options &options) {
  OptimizationLevel level = levelOf(options.optimisation);
  bool forSpeed = level == OptimizationLevel::O2 || level == OptimizationLevel::O3;
  PipelineTuningOptions tuning;
  tuning.LoopVectorization = tuning.SLPVectorization = forSpeed;
  tuning.CallGraphProfile = false;
  if (forSpeed)
    tuning.InlinerThreshold = inlineThreshold;

  LoopAnalysisManager loops;
  FunctionAnalysisManager functions;
  CGSCCAnalysisManager components;
  ModuleAnalysisManager modules;
  PassInstrumentationCallbacks callbacks;
  OptNoneInstrumentation optNone(/*DebugLogging=*/false);
  optNone.registerCallbacks(callbacks);
  TimePassesHandler timer(options.timePasses);
  timer.setOutStream(errs());
  timer.registerCallbacks(callbacks);

  PassBuilder builder(&machine, tuning, std::nullopt, &callbacks);
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(components);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, components, modules);

  ModulePassManager passes;
  if (level != OptimizationLevel::O0) {
    addOwnPasses(builder);
    passes = builder.buildPerModuleDefaultPipeline(level);
  } else if (!options.debugInfo) {
    // Small frames let recursion go deep.
    addNamed(builder, passes, "function(sroa)");
  }
  passes.run(module, modules);
}

} // namespace salc::codegen
