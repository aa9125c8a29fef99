// The entry of a program whose main file is S-algol. It has a library of its own, so that a C
// program can bring another.
#include "runtime/Host.h"
#include "runtime/Program.h"

int main(int argc, char **argv) {
  using namespace salc::runtime;
  runProgram({argv, static_cast<std::size_t>(argc)}, linkedModules());
}
