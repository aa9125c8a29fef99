#include "codegen/analysis/Trademarks.h"

#include "llvm/Support/MD5.h"

namespace salc::codegen {

/// Leaves room for more standard classes.
static constexpr std::uint32_t firstNumbered = 64;
static constexpr std::uint32_t firstHashed = 1U << 24;

/// Objects keep their trademarks for ever, so this must never change.
static std::uint32_t hash(const std::string &identity) {
  return firstHashed + llvm::MD5Hash(identity) % (INT32_MAX - firstHashed);
}

static std::string signature(const sir::Class &declared) {
  std::string text = declared.name;
  for (const sir::Place &field : declared.fields)
    text += " " + field.type.str() + " " + field.name;
  return text;
}

std::vector<std::uint32_t> assignTrademarks(const sir::Unit &unit, const Facts &facts) {
  // No two libraries of a program export the same name, so the names identify a library.
  std::string exports;
  for (const sir::Segment &segment : unit.module->segments)
    if (unit.isLibrary && segment.isOuter && !segment.isExternal)
      exports += segment.name + " ";
  std::string library = std::to_string(llvm::MD5Hash(exports));

  std::vector<std::uint32_t> trademarks;
  for (std::uint32_t i = 0; i < unit.module->classes.size(); ++i) {
    if (facts.isShared(i))
      trademarks.push_back(hash(signature(unit.module->classes[i])));
    else if (unit.isLibrary)
      trademarks.push_back(hash(library + " " + std::to_string(i)));
    else
      trademarks.push_back(firstNumbered + i);
  }
  return trademarks;
}

} // namespace salc::codegen
