# Both examples, as a project of their own. Set CMAKE_PREFIX_PATH to where salc is installed.
cmake_minimum_required(VERSION 3.21)
project(salgol_and_c C)

find_package(Salgol REQUIRED)

salgol_add_executable(calls-c calls-c.s text.c)

salgol_add_library(numbers numbers.s)
salgol_add_executable(called-from-c main.c)
target_link_libraries(called-from-c PRIVATE numbers)
