// Finds the active S-algol calls, inlined ones included, from the machine stack and the line tables
// that salc always emits. It costs nothing until a report or `trace` asks.
#include "runtime/CallChain.h"
#include "runtime/Program.h"

#include <backtrace.h>
#include <fcntl.h>
#include <string_view>
#include <unistd.h>

namespace salc::runtime {
namespace {

using std::uintptr_t;

struct Walk {
  backtrace_state *state;
  bool (*visit)(const Call &);
};

/// A stripped program has no calls to show, and that is no error.
void ignoreError(void * /*data*/, const char * /*message*/, int /*number*/) {}

bool isSalgolCode(backtrace_state *state, uintptr_t address) {
  std::string_view symbol;
  const auto noteSymbol = [](void *result, uintptr_t, const char *name, uintptr_t, uintptr_t) {
    if (name != nullptr)
      *static_cast<std::string_view *>(result) = name;
  };
  backtrace_syminfo(state, address, noteSymbol, ignoreError, &symbol);
  return symbol.starts_with("sal.") || symbol.starts_with("salgol_");
}

/// The name by which the sites know a file. The line tables may have put a folder before it.
const char *nameInSites(const char *path) {
  static const char *lastPath = nullptr;
  static const char *lastName = nullptr;
  if (path == lastPath)
    return lastName;

  const std::string_view whole = path;
  std::string_view best;
  for (const Module *module : programModules()) {
    for (const Site &site : std::span(module->sites, module->siteCount)) {
      const std::string_view name = fileNameOf(site);
      if (name.size() > best.size() && whole.ends_with(name) &&
          (whole.size() == name.size() || whole[whole.size() - name.size() - 1] == '/'))
        best = name;
    }
  }
  lastPath = path;
  lastName = best.empty() ? path : best.data();
  return lastName;
}

int visitCall(void *walk, uintptr_t /*address*/, const char *path, int line, const char *name) {
  const bool isHelper = path == nullptr || name == nullptr || line == 0 || name[0] == '.';
  return isHelper || static_cast<Walk *>(walk)->visit({name, nameInSites(path), line}) ? 0 : 1;
}

int visitFrame(void *walk, uintptr_t address) {
  backtrace_state *state = static_cast<Walk *>(walk)->state;
  if (!isSalgolCode(state, address))
    return 0;
  return backtrace_pcinfo(state, address, visitCall, ignoreError, walk);
}

} // namespace

// These two replace libbacktrace's own, to keep it from the shared libraries. They hold no S-algol,
// and where the C library's debug information is installed, unpacking it takes a tenth of a second
// and more memory than a program that has run out can find.
extern "C" {

// NOLINTNEXTLINE(readability-identifier-naming)
[[gnu::weak]] int backtrace_open(const char *path, backtrace_error_callback /*report*/,
                                 void * /*data*/, int *isAbsent) {
  const std::string_view name = path;
  const bool isLibrary = name.ends_with(".so") || name.find(".so.") != std::string_view::npos;
  const int descriptor = isLibrary ? -1 : open(path, O_RDONLY | O_CLOEXEC);
  if (isAbsent != nullptr)
    *isAbsent = descriptor < 0 ? 1 : 0;
  return descriptor;
}

// NOLINTNEXTLINE(readability-identifier-naming)
[[gnu::weak]] int backtrace_close(int descriptor, backtrace_error_callback /*report*/,
                                  void * /*data*/) {
  return close(descriptor) == 0 ? 1 : 0;
}

} // extern "C"

void walkNativeCalls(bool (*visit)(const Call &)) {
  static backtrace_state *state = backtrace_create_state(nullptr, 0, ignoreError, nullptr);
  Walk walk = {state, visit};
  if (state != nullptr && !linkedModules().empty())
    backtrace_simple(state, 0, visitFrame, ignoreError, &walk);
}

} // namespace salc::runtime
