add_library(sir_fuzz_target OBJECT fuzz/Target.cpp fuzz/Mutate.cpp)
target_link_libraries(sir_fuzz_target PUBLIC salc_codegen salc_machine)

add_executable(sir_replay fuzz/Replay.cpp)
target_link_libraries(sir_replay PRIVATE sir_fuzz_target)
file(GLOB seeds CONFIGURE_DEPENDS *.sir fuzz/Inputs/*.sir)
add_test(NAME sir-fuzz COMMAND sir_replay ${seeds})

# The fuzzer has its own copy of the reader and the simulator, with coverage and sanitizers.
if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  get_target_property(sources salc_sir SOURCES)
  list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/sir/)
  add_executable(sir_fuzzer EXCLUDE_FROM_ALL fuzz/Fuzzer.cpp ${sources})
  set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
  target_compile_options(sir_fuzzer PRIVATE ${sanitizers} -O1 -gline-tables-only)
  target_link_options(sir_fuzzer PRIVATE ${sanitizers})
  target_link_libraries(sir_fuzzer PRIVATE sir_fuzz_target)
endif()
