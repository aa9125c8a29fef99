# Finds LLVM, and defines salc_llvm_support: its headers and its Support library.

find_package(LLVM REQUIRED CONFIG HINTS /usr/lib/llvm-${SALC_LLVM_VERSION})
if(NOT LLVM_VERSION_MAJOR EQUAL SALC_LLVM_VERSION)
  message(FATAL_ERROR "salc needs LLVM ${SALC_LLVM_VERSION}, but ${LLVM_DIR} holds "
                      "${LLVM_VERSION}. Install llvm-${SALC_LLVM_VERSION}-dev, or set LLVM_DIR.")
endif()

add_library(salc_llvm_support INTERFACE)
target_include_directories(salc_llvm_support SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(salc_llvm_support INTERFACE LLVMSupport)

# LLVM's libraries name others, such as Z3, that salc never calls and would only be slow to load.
add_link_options(LINKER:--as-needed)
if(EXISTS ${LLVM_TOOLS_BINARY_DIR}/ld.lld)
  add_link_options(-B${LLVM_TOOLS_BINARY_DIR} -fuse-ld=lld)
endif()
