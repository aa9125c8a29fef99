// Measures recovery from errors. It deletes, inserts, replaces or swaps one token of a working
// program, and counts how many of the mutants that are refused get exactly one error.
#include "frontend/Analysis.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Error.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/raw_ostream.h"

#include <filesystem>
#include <random>

using namespace salc::frontend;
namespace cl = llvm::cl;

namespace {

cl::list<std::string> paths(cl::Positional, cl::OneOrMore, cl::desc("PROGRAM-OR-FOLDER..."));
cl::opt<unsigned> seed("seed", cl::init(1), cl::desc("The seed of the random choices"));
cl::opt<unsigned> count("count", cl::init(40), cl::desc("Mutants of each program"));
cl::opt<double> least("least", cl::init(0), cl::desc("Fail if the percentage is below this"));
cl::opt<bool> show("show", cl::desc("Print each mutant that gets several errors"));

enum class Edit : std::uint8_t { Delete, Insert, Replace, Swap };
constexpr std::array editNames{"delete", "insert", "replace", "swap"};

struct Tally {
  unsigned refused = 0;
  unsigned single = 0;

  void add(std::size_t errors) {
    refused += errors > 0 ? 1 : 0;
    single += errors == 1 ? 1 : 0;
  }
  double percentage() const { return 100.0 * single / refused; }
  void print(std::string_view name) const {
    llvm::outs() << llvm::formatv("{0,-8} {1,6} refused, {2:f1}% with one error\n", name, refused,
                                  percentage());
  }
};

/// `other` is the token to insert or to put in the place of `target`; `next` follows `target`.
std::string mutate(const Source &source, Edit edit, Range target, Range next, Range other) {
  const auto padded = [&](Range range) { return " " + std::string(source.text(range)) + " "; };
  std::string text = source.text();
  if (edit == Edit::Swap)
    text.replace(next.begin, next.end - next.begin, padded(target));
  // The blank in front is dropped where there is one already, to keep the indentation.
  std::string word = edit == Edit::Delete ? " " : padded(edit == Edit::Swap ? next : other);
  if (target.begin == 0 || std::isspace(static_cast<unsigned char>(text[target.begin - 1])))
    word.erase(0, 1);
  return text.replace(target.begin, edit == Edit::Insert ? 0 : target.end - target.begin, word);
}

void printMutant(const Source &original, const Source &mutant, Edit edit, Offset place) {
  const std::uint32_t line = original.line(place);
  llvm::outs() << "== " << editNames[static_cast<std::size_t>(edit)] << "\n- "
               << original.text(original.lineRange(line)) << "\n+ "
               << mutant.text(mutant.lineRange(line)) << '\n';
  compile(mutant.name(), mutant.text(), {.goal = Goal::Check, .warnings = false, .errorLimit = 3},
          llvm::outs(), llvm::outs());
}

std::vector<std::string> programs() {
  std::vector<std::string> found;
  for (const std::string &path : paths) {
    if (!std::filesystem::is_directory(path))
      found.push_back(path);
    else
      for (const auto &entry : std::filesystem::recursive_directory_iterator(path))
        if (entry.path().extension() == ".s")
          found.push_back(entry.path());
  }
  std::ranges::sort(found);
  return found;
}

} // namespace

int main(int argc, char **argv) {
  cl::ParseCommandLineOptions(argc, argv);
  const llvm::ExitOnError orExit("salc-mutate: ");
  std::mt19937 random(seed);
  std::array<Tally, editNames.size()> tallies;
  Tally total;
  for (const std::string &path : programs()) {
    const Source source(
        path, orExit(llvm::errorOrToExpected(llvm::MemoryBuffer::getFile(path)))->getBuffer());
    const std::unique_ptr<Analysis> original = analyse(source, {});
    const Tokens &tokens = original->lexed.tokens;
    if (original->diagnostics.errorCount() > 0 || tokens.size() < 3)
      continue;
    for (unsigned i = 0; i < count; ++i) {
      const auto edit = static_cast<Edit>(i % editNames.size());
      const Token *target = &tokens[random() % (tokens.size() - 2)];
      const Token &other = tokens[random() % (tokens.size() - 1)];
      const Source mutant(path, mutate(source, edit, target->range, target[1].range, other.range));
      const std::size_t errors = analyse(mutant, {})->diagnostics.errorCount();
      tallies[i % editNames.size()].add(errors);
      total.add(errors);
      if (show && errors > 1)
        printMutant(source, mutant, edit, target->range.begin);
    }
  }
  for (const auto [tally, name] : llvm::zip(tallies, editNames))
    tally.print(name);
  total.print("all");
  return total.percentage() >= least ? 0 : 1;
}
