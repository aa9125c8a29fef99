# Most of a file's compile time goes on the headers that they all share, so those are precompiled.

# A compiler cache saves more, and ccache would not cache a file that uses a precompiled header.
if(CMAKE_CXX_COMPILER_LAUNCHER)
  return()
endif()

target_precompile_headers(salc_runtime PRIVATE <algorithm> <cmath> <span> <string_view>)
if(SALC_RUNTIME_ONLY)
  return()
endif()

target_precompile_headers(salc_llvm_support INTERFACE
  <deque> <map> <span> <variant>
  <llvm/ADT/STLExtras.h> <llvm/ADT/StringExtras.h> <llvm/ADT/StringMap.h>
  <llvm/Support/Error.h> <llvm/Support/FormatVariadic.h> <llvm/Support/raw_ostream.h>)
target_precompile_headers(salc_codegen PRIVATE
  <llvm/Analysis/LoopInfo.h> <llvm/IR/Dominators.h> <llvm/IR/IRBuilder.h>
  <llvm/IR/IntrinsicInst.h> <llvm/IR/Module.h> <llvm/IR/PassManager.h>)
