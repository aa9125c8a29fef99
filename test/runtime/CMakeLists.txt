add_executable(runtime_tests FormatTest.cpp FileTest.cpp HeapTest.cpp ReportTest.cpp)
target_link_libraries(runtime_tests PRIVATE salc_runtime GTest::gtest_main)
add_test(NAME runtime COMMAND runtime_tests)
