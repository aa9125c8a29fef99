// What the runtime's unit tests share.
#pragma once

#include "runtime/Strings.h"

#include <gtest/gtest.h>
#include <string>

namespace salc::runtime {

/// A site at prog.s:3:7.
struct NamedSite {
  Site site = {3, 7, sizeof(Site), 0};
  char fileName[8] = "prog.s";
};
inline constexpr NamedSite namedSite;
inline constexpr const Site *here = &namedSite.site;

inline String string(std::string_view bytes) { return makeString(here, bytes); }

/// The result of a standard procedure that gives a string.
template <typename... Parameters, typename... Arguments>
std::string text(void (*procedure)(const Site *, String *, Parameters...), Arguments... arguments) {
  String result = {};
  procedure(here, &result, arguments...);
  return std::string(view(result));
}

#define EXPECT_REPORT(statement, pattern)                                                          \
  EXPECT_EXIT(statement, testing::ExitedWithCode(255), "^prog.s:3:7: run-time error: " pattern)

} // namespace salc::runtime
