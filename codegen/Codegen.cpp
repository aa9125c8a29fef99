// Sets LLVM up for the target, and takes a module through translation, optimisation and output.
#include "codegen/Codegen.h"

#include "codegen/emit/Emit.h"
#include "codegen/emit/GdbPrinters.h"
#include "codegen/passes/Pipeline.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Analysis/TargetLibraryInfo.h"
#include "llvm/IR/Constants.h"
#include "llvm/IR/LegacyPassManager.h"
#include "llvm/IR/Module.h"
#include "llvm/IR/PassTimingInfo.h"
#include "llvm/IR/Verifier.h"
#include "llvm/MC/TargetRegistry.h"
#include "llvm/Support/BuryPointer.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/TargetSelect.h"
#include "llvm/Target/TargetMachine.h"
#include "llvm/TargetParser/Host.h"

namespace salc::codegen {

using namespace llvm;

static std::string hostFeatures() {
  std::vector<std::string> features;
  for (const auto &feature : sys::getHostCPUFeatures())
    features.push_back((feature.second ? "+" : "-") + feature.first().str());
  llvm::sort(features);
  return join(features, ",");
}

static CodeGenOptLevel codeGenLevel(Optimisation optimisation) {
  switch (optimisation) {
  case Optimisation::O0: return CodeGenOptLevel::None;
  case Optimisation::O1: return CodeGenOptLevel::Less;
  case Optimisation::O3: return CodeGenOptLevel::Aggressive;
  default: return CodeGenOptLevel::Default;
  }
}

/// Processors predict a short search better than a jump through a table.
static void preferSearchesToSmallJumpTables() {
  cl::Option *least = cl::getRegisteredOptions().lookup("min-jump-table-entries");
  if (least && least->getNumOccurrences() == 0)
    least->addOccurrence(0, least->ArgStr, "8");
}

static Expected<std::unique_ptr<TargetMachine>> createMachine(const Options &options) {
  InitializeAllTargetInfos();
  InitializeAllTargets();
  InitializeAllTargetMCs();
  InitializeAllAsmPrinters();
  InitializeAllAsmParsers();
  preferSearchesToSmallJumpTables();

  Processor processor = options.processor;
  processor.triple = Triple::normalize(processor.triple);
  std::string error;
  const Target *target = TargetRegistry::lookupTarget(processor.triple, error);
  if (!target)
    return createStringError(error);
  if (processor.cpu == "native") {
    processor.cpu = sys::getHostCPUName();
    processor.features = hostFeatures();
  }

  TargetOptions settings;
  // A fused multiply-add rounds once, and so would give other bits than another target does.
  settings.AllowFPOpFusion = FPOpFusion::Strict;
  settings.MCOptions.ABIName = processor.abi;
  settings.MCOptions.AsmVerbose = options.output == Output::Assembly;
  settings.UseInitArray = true;
  return std::unique_ptr<TargetMachine>(
      target->createTargetMachine(processor.triple, processor.cpu, processor.features, settings,
                                  options.positionIndependent ? Reloc::PIC_ : Reloc::Static,
                                  std::nullopt, codeGenLevel(options.optimisation)));
}

/// The section is not loaded when the program runs, which only assembly can say.
static void addUnloadedSection(Module &module, StringRef name, StringRef bytes) {
  if (bytes.empty() || !Triple(module.getTargetTriple()).isOSBinFormatELF())
    return;
  std::string text = (".pushsection " + name + ",\"\",%progbits\n.ascii \"").str();
  for (unsigned char byte : bytes) {
    if (isPrint(byte) && byte != '"' && byte != '\\')
      text += static_cast<char>(byte);
    else
      text += {'\\', hexdigit(byte >> 6), hexdigit((byte >> 3) & 7), hexdigit(byte & 7)};
  }
  module.appendModuleInlineAsm(text + "\"\n.popsection");
}

static Expected<std::string> write(Module &module, TargetMachine &machine, Output output) {
  SmallString<0> bytes;
  raw_svector_ostream stream(bytes);
  if (output == Output::LlvmIr) {
    module.print(stream, nullptr);
    return std::string(bytes);
  }

  legacy::PassManager passes;
  passes.add(new TargetLibraryInfoWrapperPass(machine.getTargetTriple()));
  if (machine.addPassesToEmitFile(passes, stream, nullptr,
                                  output == Output::Assembly ? CodeGenFileType::AssemblyFile
                                                             : CodeGenFileType::ObjectFile))
    return createStringError("LLVM cannot write this kind of file for " + module.getTargetTriple());
  passes.run(module);
  return std::string(bytes);
}

static Error verify(const Module &module) {
  std::string faults;
  raw_string_ostream stream(faults);
  if (verifyModule(module, &stream))
    return createStringError("internal error: salc made invalid LLVM IR:\n" + faults);
  return Error::success();
}

static Expected<std::string> build(StringRef name, const Options &options,
                                   function_ref<void(Module &)> emit) {
  Expected<std::unique_ptr<TargetMachine>> machine = createMachine(options);
  if (!machine)
    return machine.takeError();
  TimePassesIsEnabled = options.timePasses;

  auto context = std::make_unique<LLVMContext>();
  auto module = std::make_unique<Module>(name, *context);
  module->setTargetTriple((*machine)->getTargetTriple().str());
  module->setDataLayout((*machine)->createDataLayout());
  if (options.positionIndependent) {
    module->setPICLevel(PICLevel::BigPIC);
    module->setPIELevel(PIELevel::Large);
  }
  emit(*module);
  addUnloadedSection(*module, interfaceSection, options.interface);
  if (options.debugInfo)
    addUnloadedSection(*module, ".debug_gdb_scripts", {gdbPrinters, sizeof gdbPrinters});
  if (Error fault = verify(*module))
    return fault;

  context->setDiscardValueNames(options.output != Output::LlvmIr);
  optimise(*module, **machine, options);
  // The quick instruction selector deletes an unused call that writes nothing, even one that fails.
  for (Function &function : *module)
    if (!function.willReturn() && !function.isIntrinsic())
      function.removeFnAttr(Attribute::Memory);
  if (Error fault = verify(*module))
    return fault;
  Expected<std::string> result = write(*module, **machine, options.output);
  if (options.timePasses)
    reportAndResetTimings(&errs());

  // Taking a large module apart costs time, and salc is about to end.
  BuryPointer(std::move(module));
  BuryPointer(std::move(context));
  return result;
}

Expected<std::string> compile(std::span<const sir::Unit> units, const Options &options) {
  return build(units.front().module->sourceName, options,
               [&](Module &module) { emitUnits(module, units, options); });
}

Expected<std::string> compileBridges(std::span<const Bridge> bridges, const Options &options) {
  Options plain;
  plain.processor = options.processor;
  plain.positionIndependent = true;
  plain.optimisation = Optimisation::O1;
  return build("bridges", plain, [&](Module &module) { emitBridges(module, bridges, plain); });
}

} // namespace salc::codegen
