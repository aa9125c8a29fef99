// Going from one handler to the next can cost more than the handler does. So the commonest handlers
// are joined in pairs, and each pair jumps straight to what follows, without going back to the
// loop. The second op of a pair stays as it was, and can still be jumped to.
#include "sir/machine/Threading.h"

#include "sir/machine/Handlers.h"

#include <utility>

namespace salc::sir::machine {
namespace {

template <Handler... Steps>
[[gnu::flatten]] const Op *runInTurn(const Op *op) {
  ((op = Steps(op)), ...);
#if __has_cpp_attribute(clang::musttail)
  [[clang::musttail]] return op->run(op);
#else
  return op;
#endif
}

/// These always go on to the next op.
constexpr std::array<Handler, 15> straight = {
    move<int32_t>,
    move<void *>,
    intArithmetic<Operation::Add, false>,
    intArithmetic<Operation::Subtract, false>,
    intArithmetic<Operation::Multiply, false>,
    realArithmetic<std::plus<>>,
    realArithmetic<std::minus<>>,
    realArithmetic<std::multiplies<>>,
    loadElement<int32_t>,
    loadElement<double>,
    loadElement<void *>,
    assignElement<int32_t>,
    assignElement<double>,
    loadField<double>,
    loadField<void *>,
};

constexpr std::array<Handler, 15> others = {
    jump,
    jumpOn<false>,
    forStep,
    compareAndJump<std::equal_to<>, false, int32_t>,
    compareAndJump<std::not_equal_to<>, false, int32_t>,
    compareAndJump<std::less<>, false, int32_t>,
    compareAndJump<std::less_equal<>, false, int32_t>,
    compareAndJump<std::greater<>, false, int32_t>,
    call,
    returnValue<int32_t>,
    loadElement<bool>,
    assignElement<bool>,
    assignField<double>,
    loadField<int32_t>,
    move<double>,
};

constexpr std::size_t commonCount = straight.size() + others.size();

constexpr Handler common(std::size_t index) {
  return index < straight.size() ? straight[index] : others[index - straight.size()];
}

/// commonCount if it is not one of them.
std::size_t indexOf(Handler handler) {
  std::size_t index = 0;
  while (index < commonCount && common(index) != handler)
    ++index;
  return index;
}

constexpr auto singles = []<std::size_t... Index>(std::index_sequence<Index...>) {
  return std::array<Handler, sizeof...(Index)>{runInTurn<common(Index)>...};
}(std::make_index_sequence<commonCount>());

constexpr auto pairs = []<std::size_t... Index>(std::index_sequence<Index...>) {
  return std::array<Handler, sizeof...(Index)>{
      runInTurn<common(Index / commonCount), common(Index % commonCount)>...};
}(std::make_index_sequence<straight.size() * commonCount>());

} // namespace

void thread(std::span<Op> code) {
  // The last op is a return, so every straight one has another after it.
  for (std::size_t at = 0; at < code.size(); ++at) {
    const std::size_t first = indexOf(code[at].run);
    const std::size_t second = first < straight.size() ? indexOf(code[at + 1].run) : commonCount;
    if (second < commonCount)
      code[at].run = pairs[first * commonCount + second];
    else if (first < commonCount)
      code[at].run = singles[first];
  }
}

} // namespace salc::sir::machine
