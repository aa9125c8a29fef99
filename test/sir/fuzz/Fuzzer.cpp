// The entry points that libFuzzer calls, whose names it chooses.
#include "test/sir/fuzz/Fuzz.h"

// NOLINTBEGIN(readability-identifier-naming, bugprone-reserved-identifier)
extern "C" {

std::size_t LLVMFuzzerMutate(char *data, std::size_t size, std::size_t largest);

int LLVMFuzzerTestOneInput(const char *data, std::size_t size) {
  salc::sir::fuzz::exercise({data, size});
  return 0;
}

std::size_t LLVMFuzzerCustomMutator(char *data, std::size_t size, std::size_t largest,
                                    unsigned seed) {
  if (seed % 3 == 0)
    return LLVMFuzzerMutate(data, size, largest);
  std::minstd_rand random(seed);
  return salc::sir::fuzz::mutate({data, size}, random).copy(data, largest);
}

/// LLVM's libraries are not instrumented, and so would not undo what its headers poison.
const char *__asan_default_options() {
  return "abort_on_error=1:allow_user_poisoning=0:detect_leaks=0:quarantine_size_mb=16";
}
}
// NOLINTEND(readability-identifier-naming, bugprone-reserved-identifier)
