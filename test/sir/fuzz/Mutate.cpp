// Mutations that know the shape of SIR text, and take its vocabulary from the tables.
#include "sir/Module.h"
#include "test/sir/fuzz/Fuzz.h"

#include "llvm/ADT/StringExtras.h"

#include <algorithm>
#include <array>

namespace salc::sir::fuzz {
namespace {

constexpr std::array types = {"int",   "real",   "bool", "string", "pntr", "file",  "void",  "*int",
                              "*cint", "**real", "cint", "(int)",  "pic",  "pixel", "#pixel"};
constexpr std::array numbers = {"0", "0", "0", "1", "1", "2", "3", "4", "-1", "2147483647"};

class Mutator {
public:
  Mutator(std::string_view text, std::minstd_rand &random) : random(random) {
    for (const llvm::StringRef line : llvm::split(text, '\n'))
      if (!line.trim().empty() && !line.starts_with("!"))
        lines.push_back(line.str());
  }

  std::string run() {
    for (std::size_t count = 1 + below(2); count > 0 && !lines.empty(); --count)
      change();
    return llvm::join(lines, "\n");
  }

private:
  std::size_t below(std::size_t limit) { return random() % limit; }

  template <typename Table>
  const auto &anyOf(const Table &table) {
    return table[below(table.size())];
  }

  std::string type() { return anyOf(types); }
  std::string number() { return anyOf(numbers); }

  std::string operands(Operands form) {
    switch (form) {
    case Operands::None: return "";
    case Operands::String: return "\"ab\"";
    case Operands::Declaration: return type() + " x";
    case Operands::LevelSlot: return number().append(" ").append(number());
    case Operands::Type: return type();
    case Operands::TypeDepths: return type().append(" ").append(operands(Operands::LevelSlot));
    case Operands::TypeCount:
    case Operands::TypeLabel: return type().append(" ").append(number());
    case Operands::NameLabel: return "i " + number();
    case Operands::Standard: return std::string(anyOf(standardProcedures()).name);
    case Operands::Variable: return std::string(anyOf(standardVariables()).name);
    case Operands::StandardClass: return std::string(anyOf(standardClasses()).name);
    default: return number();
    }
  }

  std::string instruction() {
    const OpcodeInfo &row = anyOf(opcodes());
    return std::string(row.name) + " " + operands(row.operands);
  }

  std::string withOtherWord(llvm::StringRef line) {
    llvm::SmallVector<llvm::StringRef> words;
    llvm::SplitString(line, words);
    llvm::StringRef &word = words[words.size() - 1 - below(std::min<std::size_t>(words.size(), 2))];
    word = llvm::isDigit(word.back()) ? anyOf(numbers) : anyOf(types);
    return llvm::join(words, " ");
  }

  void change() {
    const auto at = lines.begin() + static_cast<std::ptrdiff_t>(below(lines.size()));
    const auto end = at + std::min(static_cast<std::ptrdiff_t>(1 + below(5)), lines.end() - at);
    switch (below(8)) {
    case 0: *at = instruction(); break;
    case 1: lines.insert(at, instruction()); break;
    case 2: lines.erase(at, end); break;
    case 3: std::rotate(at, at + 1, end); break;
    case 4: {
      const std::vector<std::string> copy(at, end);
      lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(below(lines.size())), copy.begin(),
                   copy.end());
      break;
    }
    case 5: at->resize(1 + at->find_first_not_of(" \t\n\v\f\r") + below(at->size()), '\xff'); break;
    default: *at = withOtherWord(*at); break;
    }
  }

  std::minstd_rand &random;
  /// None is blank.
  std::vector<std::string> lines;
};

} // namespace

std::string mutate(std::string_view text, std::minstd_rand &random) {
  return Mutator(text, random).run();
}

} // namespace salc::sir::fuzz
