// What the fuzzer and its seeded replay share.
#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <string_view>

namespace salc::sir::fuzz {

enum class Verdict : std::uint8_t { Malformed, IllTyped, Accepted };

/// Takes the text as far through salc as it may go. Aborts if salc mishandles it.
Verdict exercise(std::string_view text);

/// Changes whole lines and words, which leaves well-formed SIR far more often than changing bytes.
std::string mutate(std::string_view text, std::minstd_rand &random);

} // namespace salc::sir::fuzz
