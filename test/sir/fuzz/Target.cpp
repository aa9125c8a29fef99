// What must hold for any text. A refusal names a line. What is read is printed in a form that reads
// back the same. What the simulator accepts is compiled, and run on the machine, without a crash.
#include "codegen/Codegen.h"
#include "sir/Machine.h"
#include "sir/Text.h"
#include "test/sir/fuzz/Fuzz.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/raw_ostream.h"
#include "llvm/Support/xxhash.h"
#include "llvm/TargetParser/Host.h"

#include <csignal>
#include <cstdlib>
#include <fcntl.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

namespace salc::sir::fuzz {
namespace {

void require(bool holds, const llvm::Twine &complaint, std::string_view text) {
  if (holds)
    return;
  llvm::errs() << text << '\n' << complaint << '\n';
  std::abort();
}

template <typename Result>
bool isRefused(const std::variant<Result, Fault> &outcome, std::string_view text) {
  const auto *fault = std::get_if<Fault>(&outcome);
  if (fault != nullptr)
    require(fault->line >= 1 && fault->line <= llvm::count(text, '\n') + 1 &&
                !fault->message.empty(),
            "the refusal lacks a line or a reason: " + fault->message, text);
  return fault != nullptr;
}

/// A random program must not be let loose on files or processes.
bool isHarmless(const Instruction &instruction) {
  if (info(instruction.opcode).operands != Operands::Standard)
    return true;
  const StandardInfo &standard = standardProcedures()[instruction.number];
  return standard.effect == Effect::Pure || standard.effect == Effect::Checked ||
         standard.use == Use::Form || standard.use == Use::Reader ||
         standard.type.result().is(Kind::String);
}

/// There is no library to supply an external.
bool canRun(const Module &module) {
  return llvm::all_of(module.segments, [](const Segment &segment) {
    return !segment.isExternal && llvm::all_of(segment.code, isHarmless);
  });
}

[[noreturn]] void runBriefly(const Unit &unit, bool trace) {
  const int nothing = open("/dev/null", O_RDWR);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    dup2(nothing, stream);
  setenv("SALGOL_HEAP", "64M", 1);
  setenv("SALGOL_STACK", "2M", 1);
  const itimerval limit = {.it_interval = {}, .it_value = {.tv_sec = 0, .tv_usec = 20'000}};
  setitimer(ITIMER_VIRTUAL, &limit, nullptr);
  const std::string path = "fuzz";
  interpret({&unit, 1}, {&path, 1}, {.trace = trace});
}

/// `dice` chooses among the ways to do it.
[[noreturn]] void compileAndRun(const Unit &unit, std::uint64_t dice, std::string_view text) {
  // The fuzzer's own handlers would take this process for the one that it is watching.
  for (const int signal : {SIGABRT, SIGSEGV, SIGBUS, SIGILL, SIGFPE})
    std::signal(signal, SIG_DFL);
  // It would also take the program's ordinary exit for a crash.
  std::atexit([] { _exit(0); });

  codegen::Options options;
  options.processor.triple = llvm::sys::getProcessTriple();
  options.optimisation = dice % 8 == 0 ? codegen::Optimisation::O2 : codegen::Optimisation::O0;
  options.debugInfo = dice % 3 == 0;
  options.wholeProgram = dice % 5 != 0 && canRun(*unit.module);
  llvm::Expected<std::string> object = codegen::compile({&unit, 1}, options);
  if (!object)
    require(false, toString(object.takeError()), text);
  if (canRun(*unit.module))
    runBriefly(unit, dice % 7 == 0);
  _exit(0);
}

} // namespace

Verdict exercise(std::string_view text) {
  const std::variant<Module, Fault> parsed = parse(text);
  if (isRefused(parsed, text))
    return Verdict::Malformed;
  const auto &module = std::get<Module>(parsed);
  const std::string printed = print(module);
  const auto readsBack = [&](const std::string &form) {
    const std::variant<Module, Fault> again = parse(form);
    return std::holds_alternative<Module>(again) && print(std::get<Module>(again)) == printed;
  };
  require(readsBack(printed), "its printed form does not read back", text);

  const std::variant<Layout, Fault> simulated = simulate(module);
  if (isRefused(simulated, text))
    return Verdict::IllTyped;
  const auto &layout = std::get<Layout>(simulated);
  require(readsBack(printAnnotated(module, layout)), "its annotated form does not read back", text);

  static llvm::DenseSet<std::uint64_t> tried;
  const std::uint64_t hash = llvm::xxh3_64bits(printed) >> 1;
  if (!tried.insert(hash).second)
    return Verdict::Accepted;
  // Neither the code generator nor the machine gives its memory back.
  const pid_t child = fork();
  if (child == 0)
    compileAndRun({&module, &layout, false}, hash, text);
  int status = 0;
  while (waitpid(child, &status, 0) < 0)
    require(errno == EINTR, "cannot start a process", text);
  require(WIFEXITED(status) || WTERMSIG(status) == SIGVTALRM,
          "compiling or running it ended with signal " + llvm::Twine(WTERMSIG(status)), text);
  return Verdict::Accepted;
}

} // namespace salc::sir::fuzz
