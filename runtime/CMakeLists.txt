# The library that every S-algol program links with. It is also built alone for each cross target,
# so nothing here may need LLVM, or a C++ library at link time.

# libbacktrace ships in gcc's own folder, which clang searches for libraries but not for headers.
execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libbacktrace.a
                OUTPUT_VARIABLE backtrace_guess OUTPUT_STRIP_TRAILING_WHITESPACE)
get_filename_component(backtrace_guess "${backtrace_guess}" DIRECTORY)
find_library(SALC_BACKTRACE_LIBRARY libbacktrace.a HINTS ${backtrace_guess} REQUIRED)
get_filename_component(gcc_folder ${SALC_BACKTRACE_LIBRARY} DIRECTORY)
find_path(SALC_BACKTRACE_INCLUDE_DIR backtrace.h HINTS ${gcc_folder}/include REQUIRED)
find_library(SALC_GC_LIBRARY libgc.a REQUIRED)
find_path(SALC_GC_INCLUDE_DIR gc/gc.h REQUIRED)

# gcc's other headers in that folder would hide clang's.
configure_file(${SALC_BACKTRACE_INCLUDE_DIR}/backtrace.h include/backtrace.h COPYONLY)

add_library(salc_runtime STATIC
  CallChain.cpp
  Checks.cpp
  Decimal.cpp
  Failure.cpp
  File.cpp
  FlowSummary.cpp
  Formats.cpp
  Heap.cpp
  Input.cpp
  Limits.cpp
  NativeCalls.cpp
  Numbers.cpp
  Output.cpp
  Processor.cpp
  Program.cpp
  ShortestDecimal.cpp
  Stack.cpp
  Strings.cpp
  Surroundings.cpp
  Vectors.cpp)
target_include_directories(salc_runtime SYSTEM PRIVATE
  ${SALC_GC_INCLUDE_DIR} ${CMAKE_CURRENT_BINARY_DIR}/include)
target_link_libraries(salc_runtime PUBLIC ${SALC_GC_LIBRARY} ${SALC_BACKTRACE_LIBRARY} m)
set_target_properties(salc_runtime PROPERTIES OUTPUT_NAME salrt)

add_library(salc_runtime_main STATIC Main.cpp)
target_link_libraries(salc_runtime_main PUBLIC salc_runtime)
set_target_properties(salc_runtime_main PROPERTIES OUTPUT_NAME salrt_main)

foreach(library salc_runtime salc_runtime_main)
  set_target_properties(${library} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_definitions(${library} PRIVATE _FILE_OFFSET_BITS=64 _TIME_BITS=64)
  # Programs are as fast with a debug build of salc as with any other.
  target_compile_options(${library} PRIVATE
    -O2 -fno-exceptions -fno-rtti -fno-threadsafe-statics -fasynchronous-unwind-tables
    -ffunction-sections -fdata-sections -fno-semantic-interposition
    -ffp-contract=off -fno-math-errno)
endforeach()

add_subdirectory(graphics)
