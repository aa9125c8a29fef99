// The standard procedures that reach outside the program: arguments, clocks, processes and Ctrl-C.
#include "runtime/File.h"
#include "runtime/Heap.h"
#include "runtime/Program.h"
#include "runtime/Strings.h"
#include "runtime/Vectors.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace salc::runtime {
namespace {

std::atomic<int> wasInterrupted = 0;
bool catchesInterrupts = false;
struct sigaction actionWhenOff;

/// `textAt` gives the C string for each element, counted from 0.
template <typename TextAt>
Vector *makeStrings(const Site *site, int32_t lower, std::size_t count, TextAt textAt) {
  Vector *vector = makeVector<String>(site, lower, static_cast<int32_t>(count));
  for (std::size_t i = 0; i < count; ++i)
    elementsOf<String>(vector)[i] = makeString(site, textAt(i));
  return vector;
}

pid_t waitFor(pid_t wanted, int &status) {
  pid_t child = waitpid(wanted, &status, 0);
  while (child < 0 && errno == EINTR)
    child = waitpid(wanted, &status, 0);
  return child;
}

/// Like C's `system`, which would ignore Ctrl-C until the command had ended.
int runNoticingInterrupts(const char *command) {
  const char *const words[] = {"sh", "-c", command, nullptr};
  pid_t child = 0;
  int status = -1;
  if (posix_spawn(&child, "/bin/sh", nullptr, nullptr, const_cast<char *const *>(words), environ) ==
      0)
    waitFor(child, status);
  return status;
}

} // namespace

Vector *SALRT(options)(const Site *site) {
  // Programs subscript it in loops, and its elements are constant, so one vector serves.
  static Vector *options = nullptr;
  if (options == nullptr)
    options = makeStrings(
        site, 1, std::max<std::size_t>(programArguments().size(), 1) + 1,
        [](std::size_t i) { return i < 2 ? programName() : programArguments()[i - 1]; });
  return options;
}

Vector *SALRT(environment)(const Site *site) {
  static Vector *environment = nullptr;
  if (environment == nullptr) {
    std::size_t count = 0;
    while (environ != nullptr && environ[count] != nullptr)
      ++count;
    // No vector is empty.
    environment = makeStrings(site, 0, std::max<std::size_t>(count, 1),
                              [&](std::size_t i) { return i < count ? environ[i] : ""; });
  }
  return environment;
}

void SALRT(date)(const Site *site, String *result) {
  const std::time_t now = std::time(nullptr);
  char text[32] = "";
  ctime_r(&now, text);
  *result = makeString(site, {text, std::strcspn(text, "\n")});
}

int32_t SALRT(time)(const Site *) {
  timespec used = {};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
  return static_cast<int32_t>(60 * used.tv_sec + std::int64_t{60} * used.tv_nsec / 1'000'000'000);
}

int32_t SALRT(system)(const Site *site, const String *command) {
  flushAllFiles(site);
  const char *text = toCString(site, *command);
  if (text == nullptr)
    return -1;
  return catchesInterrupts ? runNoticingInterrupts(text) : std::system(text);
}

int32_t SALRT(fork)(const Site *site) {
  flushAllFiles(site);
  return fork();
}

Vector *SALRT(wait)(const Site *site, int32_t /*ignored*/) {
  flushAllFiles(site);
  int status = 0;
  const pid_t child = waitFor(-1, status);
  Vector *result = makeVector<int32_t>(site, 0, 2);
  elementsOf<int32_t>(result)[0] = child;
  elementsOf<int32_t>(result)[1] = status;
  return result;
}

void SALRT(exec)(const Site *site, Vector *command) {
  flushAllFiles(site);
  const std::span<String> words = elementsOf<String>(command);
  auto *texts = static_cast<const char **>(
      allocateScanned(site, (std::uint64_t{words.size()} + 1) * sizeof(char *)));
  for (std::size_t i = 0; i < words.size(); ++i) {
    texts[i] = toCString(site, words[i]);
    if (texts[i] == nullptr)
      return;
  }
  if (access(texts[0], X_OK) == 0)
    prepareForExec();
  execv(texts[0], const_cast<char *const *>(texts + 1));
}

void SALRT(interrupt_on)(const Site *) {
  struct sigaction action = {};
  action.sa_handler = [](int) { wasInterrupted = 1; };
  action.sa_flags = SA_RESTART | SA_ONSTACK;
  sigaction(SIGINT, &action, catchesInterrupts ? nullptr : &actionWhenOff);
  catchesInterrupts = true;
}

void SALRT(interrupt_off)(const Site *) {
  if (catchesInterrupts)
    sigaction(SIGINT, &actionWhenOff, nullptr);
  catchesInterrupts = false;
}

bool SALRT(interrupt)(const Site *) { return wasInterrupted.exchange(0) != 0; }

} // namespace salc::runtime
