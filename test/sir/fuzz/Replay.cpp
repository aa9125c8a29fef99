// Runs the fuzzer's target on each file named, and on a fixed series of its mutants.
#include "test/sir/fuzz/Fuzz.h"

#include "llvm/Support/Error.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/raw_ostream.h"

#include <map>
#include <span>

int main(int count, char **arguments) {
  using namespace salc::sir::fuzz;
  constexpr int mutantsOfEach = 400;
  std::map<Verdict, int> tally;
  for (const char *path : std::span(arguments, count).subspan(1)) {
    const auto file = llvm::ExitOnError(std::string(path) + ": ")(
        llvm::errorOrToExpected(llvm::MemoryBuffer::getFile(path)));
    ++tally[exercise(file->getBuffer())];
    std::minstd_rand random(file->getBufferSize());
    for (int mutant = 0; mutant < mutantsOfEach; ++mutant)
      ++tally[exercise(mutate(file->getBuffer(), random))];
  }
  const bool reachedEveryStage = tally.size() == 3;
  llvm::outs() << tally[Verdict::Malformed] << " malformed, " << tally[Verdict::IllTyped]
               << " ill-typed, " << tally[Verdict::Accepted] << " accepted\n";
  return reachedEveryStage ? 0 : 1;
}
