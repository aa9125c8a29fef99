add_library(salc_frontend STATIC
  CheckClauses.cpp
  CheckDeclarations.cpp
  CheckExpressions.cpp
  CheckGraphics.cpp
  Checker.cpp
  Diagnostics.cpp
  Frontend.cpp
  Lexer.cpp
  Lowering.cpp
  ParseClauses.cpp
  ParseDeclarations.cpp
  ParseExpressions.cpp
  ParseGraphics.cpp
  ParseSequences.cpp
  Scopes.cpp
  Snippet.cpp
  Source.cpp
  Spelling.cpp
  Token.cpp
  TokenCursor.cpp
  Undeclared.cpp
)
target_link_libraries(salc_frontend PUBLIC salc_sir)
