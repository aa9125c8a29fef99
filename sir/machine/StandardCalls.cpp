// Calls the runtime's standard procedures. Each entry's C++ type says where its arguments are, so a
// new row of Standard.def needs nothing here.
#include "runtime/graphics/Abi.h"
#include "sir/machine/Code.h"

#include <tuple>
#include <utility>

namespace salc::sir::machine {
namespace {

using runtime::Site;
using runtime::String;

template <typename T>
constexpr bool isClosure = std::is_same_v<T, const runtime::Closure *>;

template <typename T>
constexpr bool isOnMainStack = !std::is_pointer_v<T> || isClosure<T>;

/// The runtime's one callback is the brush of `line`.
void callBrush(void *link, const Site * /*site*/, runtime::Image *image) {
  callFromRuntime(fetch<Closure>(static_cast<std::byte *>(link)), image);
}

/// Takes the arguments off the two stacks, from the first.
struct Arguments {
  std::byte *main;
  std::byte *pointer;
  runtime::Closure closure = {};

  template <typename T>
  T next() {
    std::byte *entry = isOnMainStack<T> ? std::exchange(main, main + mainEntrySize)
                                        : std::exchange(pointer, pointer + pointerEntrySize);
    if constexpr (isClosure<T>) {
      closure = {reinterpret_cast<void *>(&callBrush), entry};
      return &closure;
    } else if constexpr (std::is_same_v<T, const String *>) {
      return reinterpret_cast<const String *>(entry);
    } else {
      return fetch<T>(entry);
    }
  }
};

template <typename Result, typename... Parameters, typename Function>
void callWithStackedArguments(const Op *op, Function function) {
  constexpr std::ptrdiff_t mainCount = (0 + ... + (isOnMainStack<Parameters> ? 1 : 0));
  const Arguments first = {locate(op->operands[0]) - mainCount * mainEntrySize,
                           locate(op->operands[1])};
  [[maybe_unused]] Arguments rest = first;
  // Braces fix the order of evaluation.
  const std::tuple<const Site *, Parameters...> arguments{leaveFor(op), rest.next<Parameters>()...};
  if constexpr (std::is_void_v<Result>)
    std::apply(function, arguments);
  else
    store(std::is_arithmetic_v<Result> ? first.main : first.pointer,
          std::apply(function, arguments));
}

template <typename Result, typename... Parameters>
void callEntry(const Op *op, Result (*entry)(const Site *, Parameters...)) {
  callWithStackedArguments<Result, Parameters...>(op, entry);
}

template <typename... Parameters>
void callEntry(const Op *op, void (*entry)(const Site *, String *, Parameters...)) {
  callWithStackedArguments<String, Parameters...>(op, [entry](const Site *site, auto... arguments) {
    String result;
    entry(site, &result, arguments...);
    return result;
  });
}

template <auto Entry>
const Op *callStandard(const Op *op) {
  callEntry(op, Entry);
  return op + 1;
}

std::int32_t wrappingAbs(const Site * /*site*/, std::int32_t value) {
  return static_cast<std::int32_t>(value < 0 ? -std::int64_t{value} : value);
}

} // namespace

Handler standardHandler(Standard id, bool wrapOnOverflow) {
  static constexpr Handler handlers[] = {
#define STANDARD(Id, Name, Type, Entry, Use, Effect) callStandard<&runtime::SALRT(Entry)>,
#include "sir/Standard.def"
  };
  if (id == Standard::Abs && wrapOnOverflow)
    return callStandard<&wrappingAbs>;
  return handlers[static_cast<std::size_t>(id)];
}

} // namespace salc::sir::machine
