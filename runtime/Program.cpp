// Starts a program, runs its modules in order, and ends it.
#include "runtime/Program.h"

#include "runtime/Failure.h"
#include "runtime/File.h"
#include "runtime/Host.h"
#include "runtime/Limits.h"
#include "runtime/Stack.h"

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <unistd.h>

namespace salc::runtime {

// The linker defines these if the section exists.
[[gnu::weak]] extern Module *const modulesStart[] __asm__("__start_" SALRT_PREFIX "modules");
[[gnu::weak]] extern Module *const modulesStop[] __asm__("__stop_" SALRT_PREFIX "modules");

namespace {

enum class MainProgram : std::uint8_t { NotStarted, Salgol, C };

MainProgram mainProgram = MainProgram::NotStarted;
std::span<const char *const> commandLine;
std::span<Module *const> runningModules;
ExitHook *exitHooks = nullptr;
bool isInsideExit = false;

/// glibc gives constructors the command line, which is the only way to it when `main` is C's.
[[gnu::constructor]] void noteCommandLine(int argc, char **argv) {
  commandLine = {argv, static_cast<std::size_t>(argc)};
}

void runOnce(Module &module) {
  if (module.progress != 0)
    return;
  module.progress = 1;
  module.run();
}

std::span<const ClassInfo> classesOf(const Module &module) {
  return {module.classes, static_cast<std::size_t>(module.classCount)};
}

void checkTrademarks(const Module &one, const Module &other) {
  for (const ClassInfo &first : classesOf(one))
    for (const ClassInfo &second : classesOf(other))
      if (first.trademark == second.trademark && std::strcmp(first.names, second.names) != 0)
        fail(nullptr, "the classes '%.*s' and '%.*s' happen to have one trademark; rename either",
             static_cast<int>(std::strcspn(first.names, " ")), first.names,
             static_cast<int>(std::strcspn(second.names, " ")), second.names);
}

/// Files that are compiled apart agree on trademarks by hashing, and two hashes can be equal.
void checkTrademarks() {
  for (std::size_t i = 0; i < runningModules.size(); ++i)
    for (const Module *other : runningModules.subspan(i))
      checkTrademarks(*runningModules[i], *other);
}

[[noreturn]] void runModules() {
  checkTrademarks();
  for (Module *module : runningModules)
    if (module->isLibrary != 0)
      runOnce(*module);
  for (Module *module : runningModules) {
    if (module->isLibrary == 0) {
      runOnce(*module);
      endProgram(nullptr, 0);
    }
  }
  fail(nullptr, "there is no main program, only libraries");
}

void runExitHooks() {
  while (ExitHook *hook = exitHooks) {
    exitHooks = hook->next;
    hook->run();
  }
}

/// Makes the write that would raise this signal fail instead. A child process would inherit
/// SIG_IGN, but does not inherit a handler.
void turnIntoWriteError(int number) {
  struct sigaction action = {};
  action.sa_handler = [](int) {};
  action.sa_flags = SA_RESTART;
  sigaction(number, &action, nullptr);
}

/// Keeps what a program has written when it is told to stop, and then lets the signal kill it.
void endBySignal(int number) {
  std::signal(number, SIG_DFL);
  // A pipe that nobody empties must not keep the program alive.
  std::signal(SIGALRM, SIG_DFL);
  alarm(1);
  rescueOutput();
  alarm(0);
  runExitHooks();
  std::raise(number);
}

void catchIfFatal(int number) {
  struct sigaction action = {};
  sigaction(number, nullptr, &action);
  if (action.sa_handler != SIG_DFL)
    return;
  action.sa_handler = endBySignal;
  action.sa_flags = SA_ONSTACK | SA_NODEFER;
  sigaction(number, &action, nullptr);
}

/// A flush that fails does not return, but comes back here through `fail` for the rest.
void tidyUp(const Site *site) {
  flushAllFiles(site);
  runExitHooks();
}

void finishUnderC() {
  isInsideExit = true;
  tidyUp(nullptr);
}

} // namespace

const char *programName() { return commandLine.empty() ? "program" : commandLine.front(); }

std::span<const char *const> programArguments() { return commandLine; }

std::span<Module *const> programModules() { return runningModules; }

std::span<Module *const> linkedModules() { return {modulesStart, modulesStop}; }

bool sharesOutputWithC() { return mainProgram == MainProgram::C || &SALRT(calls_c) != nullptr; }

void runProgram(std::span<const char *const> arguments, std::span<Module *const> modules) {
  mainProgram = MainProgram::Salgol;
  commandLine = arguments;
  runningModules = modules;
  turnIntoWriteError(SIGPIPE);
  turnIntoWriteError(SIGXFSZ);
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU, SIGALRM, SIGUSR1, SIGUSR2})
    catchIfFatal(number);
  runOnProgramStack(runModules);
}

void startUnderC() {
  if (mainProgram != MainProgram::NotStarted)
    return;
  mainProgram = MainProgram::C;
  runningModules = linkedModules();
  std::atexit(finishUnderC);
  limits();
  watchCurrentStack();
  checkTrademarks();
}

void addExitHook(ExitHook &hook) {
  ExitHook **last = &exitHooks;
  for (; *last != nullptr; last = &(*last)->next)
    if (*last == &hook)
      return;
  hook.next = nullptr;
  *last = &hook;
}

void prepareForExec() {
  for (const ExitHook *hook = exitHooks; hook != nullptr; hook = hook->next)
    hook->run();
}

void endProgram(const Site *site, int status) {
  tidyUp(site);
  if (!isInsideExit)
    std::exit(status);
  std::fflush(nullptr);
  _exit(status);
}

void endAtClosedPipe() {
  tidyUp(nullptr);
  std::signal(SIGPIPE, SIG_DFL);
  std::raise(SIGPIPE);
  _exit(128 + SIGPIPE); // The signal is blocked.
}

void SALRT(enter_library)(const Site *site, Module *library, int32_t needed,
                          const char *procedure) {
  startUnderC();
  runOnce(*library);
  if (library->progress < needed)
    fail(site, "procedure '%s' is called before its library has reached its declaration",
         procedure);
}

void SALRT(finish)(const Site *site) { endProgram(site, 0); }

void SALRT(exit)(const Site *site, int32_t status) { endProgram(site, status); }

} // namespace salc::runtime
