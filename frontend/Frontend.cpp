// Calls the phases of the front end in order.
#include "frontend/Frontend.h"

#include "frontend/Lexer.h"
#include "frontend/Lowering.h"
#include "frontend/Parser.h"
#include "frontend/Snippet.h"

#include "llvm/Support/raw_ostream.h"
#include "llvm/Support/thread.h"

namespace salc::frontend {

std::optional<sir::Module> compile(std::string_view fileName, std::string_view bytes,
                                   const Options &options, llvm::raw_ostream &,
                                   llvm::raw_ostream &errors) {
  std::optional<sir::Module> module;
  llvm::thread(std::optional<unsigned>(256U << 20U), [&] {
    const Source source(fileName, bytes);
    Names names;
    Diagnostics diagnostics;
    Tree tree;
    const Lexed lexed = lex(source, {}, names, diagnostics);
    Checker check(source, names, tree, diagnostics, false);
    tree.program = Parser(source, lexed.tokens, check, diagnostics).program();
    check.finish(options.isLibrary);
    if (diagnostics.errorCount() == 0)
      module =
          options.goal == Goal::Lower ? lower(tree, source, options.countLines) : sir::Module();
    for (const Diagnostic &diagnostic : diagnostics.takeInSourceOrder())
      if (diagnostic.isError() || options.warnings)
        print(diagnostic, source, options.colour, errors);
  }).join();
  return module;
}

} // namespace salc::frontend
