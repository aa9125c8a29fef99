// salc's entry: parse the options, answer the simple questions, and otherwise compile.
#include "driver/Compilation.h"
#include "driver/LargeStack.h"
#include "driver/Messages.h"

#include "llvm/Config/llvm-config.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Signals.h"
#include "llvm/Support/Timer.h"

#include <csignal>
#include <cstdlib>

namespace salc::driver {
namespace {

/// Freeing what the phases built would only waste time, so no destructor runs.
[[noreturn]] void finish(llvm::Error errors, unsigned errorLimit = 0) {
  std::_Exit(report(joinErrors(std::move(errors), flushStandardOutput()), errorLimit));
}

/// Ends salc from deep inside LLVM, without allocating, and removes any temporary file.
[[noreturn]] void giveUp(void * /*data*/, const char *reason, bool /*wantsCrashReport*/) {
  llvm::errs() << "salc: error: " << llvm::StringRef(reason).rtrim() << '\n';
  llvm::sys::RunInterruptHandlers();
  std::_Exit(EXIT_FAILURE);
}

/// lib/salc, beside the folder of the real executable, so the tree can be moved or linked to.
std::string kitsFolder(const char *command) {
  using llvm::sys::path::parent_path;
  std::string executable =
      llvm::sys::fs::getMainExecutable(command, reinterpret_cast<void *>(&kitsFolder));
  return parent_path(parent_path(executable)).rtrim('/').str() + "/lib/salc";
}

void printVersion(llvm::raw_ostream &stream, const Options &options, llvm::StringRef kits) {
  stream << "salc " SALC_VERSION " (LLVM " LLVM_VERSION_STRING ")\n"
         << "target: " << options.triple << "\nruntimes: " << kits << '\n';
}

void printTargets(llvm::StringRef kits) {
  for (const linker::Target &target : linker::targets()) {
    std::string state = "ready";
    if (&target == &linker::hostTarget())
      state = "ready (this machine)";
    else if (!target.canLink())
      state = "compile only";
    else if (!linker::Platform::isSetUp(kits, target))
      state = "not set up: run ./dev target " + target.triple.str();
    llvm::outs() << llvm::formatv("{0,-24}{1}\n", target.triple, state);
  }
}

[[noreturn]] void compile(const Options &options, const std::string &kits) {
  if (options.verbose)
    printVersion(llvm::errs(), options, kits);
  // With this signal blocked, a write past `ulimit -f` fails like any other, and is reported.
  sigset_t fileTooLarge;
  sigset_t original;
  sigemptyset(&fileTooLarge);
  sigaddset(&fileTooLarge, SIGXFSZ);
  sigprocmask(SIG_BLOCK, &fileTooLarge, &original);

  Compilation compilation(options, kits);
  runOnLargeStack([&] {
    llvm::Error errors = compilation.compile();
    if (options.codegen.timePasses)
      llvm::TimerGroup::printAll(llvm::errs());
    if (errors)
      finish(std::move(errors), options.frontend.errorLimit);
  });
  sigprocmask(SIG_SETMASK, &original, nullptr);
  // The S-code machine's collector expects the process's own stack.
  finish(compilation.runProgram());
}

[[noreturn]] void run(const char *command, llvm::ArrayRef<const char *> words) {
  llvm::install_fatal_error_handler(giveUp);
  llvm::install_bad_alloc_error_handler(
      [](void *, const char *, bool) { giveUp(nullptr, "out of memory", false); });
  llvm::install_out_of_memory_new_handler();

  setColour(terminalWantsColour());
  llvm::Expected<Options> options = parseOptions(words);
  if (!options)
    finish(options.takeError());
  setColour(options->frontend.colour);

  std::string kits = kitsFolder(command);
  switch (options->action) {
  case Action::Help: printHelp(llvm::outs()); break;
  case Action::Version: printVersion(llvm::outs(), *options, kits); break;
  case Action::PrintTargets: printTargets(kits); break;
  default: compile(*options, kits);
  }
  finish(llvm::Error::success());
}

} // namespace
} // namespace salc::driver

int main(int count, const char **words) { salc::driver::run(words[0], {words + 1, words + count}); }
