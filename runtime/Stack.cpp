// Compiled code does not test its depth. It runs on a large stack with a guard below, and a fault
// in the guard is handled on a second stack and reported as an overflow.
#include "runtime/Stack.h"

#include "runtime/Failure.h"
#include "runtime/File.h"
#include "runtime/Heap.h"
#include "runtime/Host.h"
#include "runtime/Limits.h"

#include <algorithm>
#include <csetjmp>
#include <csignal>
#include <cstdlib>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

namespace salc::runtime {
namespace {

using std::size_t;
using std::uintptr_t;

/// Far more than any frame, so that none steps over it.
constexpr size_t guardSize = 16 * megabyte;
constexpr size_t reportRoom = megabyte;
constexpr size_t libraryRoom = megabyte / 8;

/// The program's own stack. Both are null under a C main program.
char *stackLow = nullptr;
char *stackHigh = nullptr;
/// A fault between these addresses is an overflow.
uintptr_t overflowLow = 0;
uintptr_t overflowHigh = 0;
sigjmp_buf *faultEscape = nullptr;

uintptr_t addressOf(const void *pointer) { return reinterpret_cast<uintptr_t>(pointer); }

char *mapLazily(size_t size) {
  void *memory = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return memory == MAP_FAILED ? nullptr : static_cast<char *>(memory);
}

/// Maps `extra` bytes more than `size`, which is lowered if need be and if the user left it open.
char *mapStack(size_t &size, size_t extra) {
  for (;; size /= 2) {
    size = size / libraryRoom * libraryRoom;
    if (char *memory = mapLazily(size + extra))
      return memory;
    if (limits().isStackChosen || size <= megabyte)
      fail(nullptr, "there is no room for a stack of %s (SALGOL_STACK sets its size)",
           SizeText(size).text());
  }
}

void handleFault(int number, siginfo_t *fault, void * /*context*/) {
  if (faultEscape != nullptr)
    siglongjmp(*faultEscape, 1);
  const uintptr_t address = addressOf(fault->si_addr);
  if (fault->si_code > 0 && address >= overflowLow && address < overflowHigh) {
    stopCollecting(); // The collector cannot find its roots from this stack.
    failStackOverflow(nullptr);
  }
  // C code or -fno-checks has gone wrong: keep the output, and leave the rest to a debugger.
  std::signal(number, SIG_DFL);
  tryToFlushAllFiles();
  std::raise(number);
}

void catchFaults(char *handlerStack) {
  stack_t stack = {};
  stack.ss_sp = handlerStack;
  stack.ss_size = reportRoom;
  sigaltstack(&stack, nullptr);
  struct sigaction action = {};
  action.sa_sigaction = handleFault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
  sigaction(SIGSEGV, &action, nullptr);
}

} // namespace

void runOnProgramStack(void (*body)()) {
  size_t size = limits().stack;
  char *guard = mapStack(size, guardSize + reportRoom);
  mprotect(guard, guardSize, PROT_NONE);
  stackLow = guard + guardSize;
  stackHigh = stackLow + size;
  overflowLow = addressOf(guard);
  overflowHigh = addressOf(stackLow);
  catchFaults(stackHigh);
  // Huge pages make a deep recursion several times faster, and a shallow program never meets one.
  madvise(stackLow, size - megabyte, MADV_HUGEPAGE);

  ucontext_t context;
  getcontext(&context);
  context.uc_stack.ss_sp = stackLow;
  context.uc_stack.ss_size = size;
  context.uc_link = nullptr;
  makecontext(&context, body, 0);
  setcontext(&context);
  std::abort();
}

void watchCurrentStack() {
  struct sigaction current = {};
  sigaction(SIGSEGV, nullptr, &current);
  rlimit limit = {};
  getrlimit(RLIMIT_STACK, &limit);
  const uintptr_t here = addressOf(__builtin_frame_address(0));
  if (current.sa_handler != SIG_DFL || limit.rlim_cur >= here - guardSize)
    return;
  overflowLow = here - limit.rlim_cur - guardSize;
  overflowHigh = here;
  if (char *handlerStack = mapLazily(reportRoom))
    catchFaults(handlerStack);
}

char *programStackBase() { return stackHigh; }

size_t stackLimit() { return stackLow != nullptr ? stackHigh - stackLow : limits().stack; }

void *reserveStack(size_t &size, void *const *top) {
  size = std::max(size, libraryRoom);
  char *memory = mapStack(size, 0);
  if (top != nullptr)
    addRootStack(memory, top);
  return memory;
}

void requireStackRoom() {
  if (addressOf(__builtin_frame_address(0)) - addressOf(stackLow) < libraryRoom && !hasFailed())
    failStackOverflow(nullptr);
}

void makeRoomForReport() {
  if (stackLow == nullptr || hasFailed())
    return;
  munmap(stackLow - guardSize, guardSize - 2 * reportRoom);
  mprotect(stackLow - reportRoom, reportRoom, PROT_READ | PROT_WRITE);
}

void runUntilFault(void (*body)()) {
  sigjmp_buf escape;
  if (sigsetjmp(escape, 0) == 0) {
    faultEscape = &escape;
    body();
  }
  faultEscape = nullptr;
}

} // namespace salc::runtime
