# The lit suites are one ctest test. A folder with a CMakeLists.txt adds its own, in GoogleTest.

find_package(GTest REQUIRED)
include(GoogleTest)

# The system's Python comes first, because that is where Debian installs the modules that tests use.
find_program(SALC_PYTHON python3 HINTS /usr/bin REQUIRED)
find_program(SALC_LIT NAMES lit.py llvm-lit lit
             HINTS ${LLVM_INSTALL_PREFIX}/build/utils/lit ${LLVM_TOOLS_BINARY_DIR} REQUIRED)

configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)
configure_file(lit.in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/lit @ONLY)
add_test(NAME lit COMMAND ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/lit ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
