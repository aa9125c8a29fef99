// Finds out what the processor can do beyond what its target promises.
#include "runtime/Abi.h"

#ifdef __x86_64__
// The header is written for C alone.
#define _Bool bool // NOLINT(bugprone-reserved-identifier)
#include <sys/platform/x86.h>
#endif

namespace salc::runtime {

bool SALRT(has_avx2) = false;

#ifdef __x86_64__
/// glibc has already asked the processor, which in a virtual machine is slow.
[[gnu::constructor]] static void findAvx2() { SALRT(has_avx2) = CPU_FEATURE_ACTIVE(AVX2); }
#endif

} // namespace salc::runtime
