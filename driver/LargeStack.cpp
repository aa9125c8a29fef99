// Switches stacks within the one thread, because a second thread would slow every malloc.
#include "driver/LargeStack.h"

#include <algorithm>
#include <cstddef>

#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

namespace salc::driver {

namespace {

constexpr std::size_t guardSize = std::size_t{1} << 20;

/// Only the pages that are used take memory, but all count against a limit on address space.
std::size_t stackSize() {
  constexpr rlim_t wanted = rlim_t{1} << 30;
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &limit);
  return std::min(wanted, limit.rlim_cur / 8);
}

/// makecontext can pass no pointer.
llvm::function_ref<void()> pendingWork;

} // namespace

void runOnLargeStack(llvm::function_ref<void()> work) {
  std::size_t size = stackSize();
  void *stack = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED)
    return work();
  mprotect(stack, guardSize, PROT_NONE);
  // A huge page would cost more to clear than a small program takes to parse.
  madvise(stack, size, MADV_NOHUGEPAGE);

  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack.ss_sp = stack;
  callee.uc_stack.ss_size = size;
  callee.uc_link = &caller;
  pendingWork = work;
  makecontext(&callee, [] { pendingWork(); }, 0);
  swapcontext(&caller, &callee);
  munmap(stack, size);
}

} // namespace salc::driver
