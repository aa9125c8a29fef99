// How chains of calls are folded, given by a walker such as the S-code machine supplies.
#include "runtime/Failure.h"
#include "runtime/Host.h"
#include "test/runtime/Support.h"

#include <numeric>

namespace salc::runtime {
namespace {

/// What `trace` prints when the active calls stand at these lines.
std::string traced(const std::vector<int> &lines) {
  static const std::vector<int> *active = nullptr;
  active = &lines;
  setCallWalker([](bool (*visit)(const Call &)) {
    for (std::size_t i = 0; active != nullptr && i < active->size(); ++i)
      if (!visit({"p", "f.s", (*active)[i]}))
        return;
  });
  testing::internal::CaptureStderr();
  SALRT(trace)(nullptr);
  active = nullptr;
  return testing::internal::GetCapturedStderr();
}

std::string at(std::initializer_list<int> lines) {
  std::string text;
  for (const int line : lines)
    text += "  in p at f.s:" + std::to_string(line) + "\n";
  return text;
}

TEST(Chains, AShortRecursionIsShownInFull) {
  EXPECT_EQ(traced({1, 2, 2, 2, 3}), at({1, 2, 2, 2, 3}));
}

TEST(Chains, ARecursionIsFolded) {
  EXPECT_EQ(traced({1, 2, 2, 2, 2, 3}),
            at({1, 2}) + "  ... the call above, 3 more times\n" + at({3}));
}

TEST(Chains, TheCycleThatCoversMostIsChosen) {
  std::vector<int> lines;
  for (int turn = 0; turn < 100; ++turn)
    lines.insert(lines.end(), {1, 1, 1, 1, 2});
  lines.push_back(1);
  EXPECT_EQ(traced(lines),
            at({1, 1, 1, 1, 2}) + "  ... the 5 calls above, 99 more times\n" + at({1}));
}

TEST(Chains, AnIrregularChainKeepsBothEnds) {
  std::vector<int> lines(1000);
  std::iota(lines.begin(), lines.end(), 1);
  const std::string text = traced(lines);
  EXPECT_TRUE(text.starts_with(at({1, 2})));
  EXPECT_NE(text.find(at({30}) + "  ... 960 more calls\n" + at({991})), std::string::npos) << text;
  EXPECT_TRUE(text.ends_with(at({999, 1000})));
}

TEST(Quoting, UsesTheLanguagesEscapesAndKeepsUtf8) {
  EXPECT_STREQ(Quoted("caf\xc3\xa9 \"it's\"\n\xe9\x1b").text(),
               "\"caf\xc3\xa9 '\"it''s'\"'n<E9><1B>\"");
  EXPECT_TRUE(std::string(Quoted(std::string(1000, '\1')).text()).ends_with("<01>\"..."));
}

} // namespace
} // namespace salc::runtime
