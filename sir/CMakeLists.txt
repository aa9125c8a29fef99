add_library(salc_sir STATIC
  Module.cpp
  Standard.cpp
  Type.cpp
  TypeReader.cpp
)
target_link_libraries(salc_sir PUBLIC salc_llvm_support)
