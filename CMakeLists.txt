cmake_minimum_required(VERSION 3.20)
project(salc VERSION 1.0.0 DESCRIPTION "A native-code compiler for S-algol" LANGUAGES C CXX)

set(SALC_LLVM_VERSION 19)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(SALC_WERROR "Treat warnings as errors" OFF)
add_compile_options(-Wall -Wextra $<$<BOOL:${SALC_WERROR}>:-Werror>)
include_directories(${PROJECT_SOURCE_DIR})

find_package(LLVM REQUIRED CONFIG HINTS /usr/lib/llvm-${SALC_LLVM_VERSION})
add_library(salc_llvm_support INTERFACE)
target_include_directories(salc_llvm_support SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(salc_llvm_support INTERFACE LLVMSupport)

add_subdirectory(runtime)
add_subdirectory(sir)
add_subdirectory(frontend)
add_subdirectory(codegen)
add_subdirectory(driver)
