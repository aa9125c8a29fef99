// SIR as text. The format is a line for each item:
//
//   sir 1
//   source "lists.s"
//   declarations                                  only if the file can serve as a library
//   class 0 outer cell(cint head, pntr tail)      `outer` is optional; so are empty brackets
//   external 2 cbrt(real -> real) @3:10           externals are numbered among the segments
//   segment 1 outer twice((int -> int) f, cint n -> int) @4:11
//     local 1 @5:5
//     let cint k
//     retract int 2 0
//     ll.string "a\n\"\\\xff"
//     stand.op read.a.line
//     return
//   end
//
// Classes and segments are numbered densely from 0 but may come in any order, which suits a
// one-pass compiler. An instruction with no @LINE:COLUMN has the position of the one before it, or
// of its segment. `!` starts a comment.
#pragma once

#include "sir/Simulator.h"

#include <string>
#include <string_view>
#include <variant>

namespace salc::sir {

std::string print(const Module &module);

/// Adds, as comments, the source lines and both stack depths.
std::string printAnnotated(const Module &module, const Layout &layout);

/// One instruction, without its position.
std::string print(const Instruction &instruction);

std::variant<Module, Fault> parse(std::string_view text);

} // namespace salc::sir
