// The S-code machine's registers, frames and decoded instructions.
//
// The simulator has found the depth of both stacks at every instruction, so the machine keeps no
// stack-top registers. Each instruction is told where in the frame its operands lie.
#pragma once

#include "runtime/Abi.h"
#include "sir/Simulator.h"

#include <array>
#include <cstddef>
#include <cstring>

namespace salc::sir::machine {

/// An entry of the main stack holds an int, real, bool, pixel, trademark or closure, and one of the
/// pointer stack a pointer or a string.
inline constexpr std::int32_t mainEntrySize = 8;
inline constexpr std::int32_t pointerEntrySize = sizeof(runtime::String);

enum Register : std::uint8_t {
  SF,       // the running procedure's frame on the main stack
  PSF,      // and on the pointer stack
  SB,       // the base of the main stack, where the globals are
  PSB,      // and of the pointer stack
  OuterSF,  // the frame last found by following static links
  OuterPSF, // and its partner
  Literals,
  RegisterCount,
};

struct Address {
  std::uint32_t base = SF;
  std::int32_t offset = 0;
  bool operator==(const Address &) const = default;
};

struct Op;
/// Carries out one instruction. Gives the next, or null to stop.
using Handler = const Op *(*)(const Op *);

struct Procedure {
  const Op *entry = nullptr;
  /// Set in place of all the rest for a standard procedure.
  Handler standard = nullptr;
  /// The most bytes that its frames can take.
  std::size_t mainSize = 0;
  std::size_t pointerSize = 0;
  const char *name = nullptr;
  const char *file = nullptr;
};

/// A procedure and its static link, packed to fit one entry.
struct Closure {
  std::uint32_t procedure;
  /// In entries from SB.
  std::uint32_t staticLink;
};

struct Op {
  Handler run = nullptr;
  std::array<Address, 3> operands = {};
  Address result = {};
  /// Whatever else the handler needs.
  union {
    const Op *target = nullptr;
    const Procedure *callee;
    void *data;
  };
  std::int32_t number = 0;
  /// How many bytes of the pointer frame are in use.
  std::int32_t pointerTop = 0;
  const runtime::Site *site = nullptr;
  const Procedure *owner = nullptr;
};

/// The mark stack control word. SF points at it, with the arguments just beneath.
struct alignas(mainEntrySize) Mark {
  Mark *staticLink;
  Mark *dynamicLink;
  std::byte *pointerLink;
  /// The instruction that made the call.
  const Op *caller;
};

struct Processor {
  std::array<std::byte *, RegisterCount> registers = {};
  std::byte *mainLimit = nullptr;
  std::byte *pointerLimit = nullptr;
  const Procedure *procedures = nullptr;
  /// These two are brought up to date only on calling the runtime.
  const Op *current = nullptr;
  void *pointerTop = nullptr;
};

inline Processor processor;

inline std::byte *locate(Address address) {
  return processor.registers[address.base] + address.offset;
}

inline Mark *frame() { return reinterpret_cast<Mark *>(processor.registers[SF]); }

template <typename T>
T fetch(const std::byte *place) {
  T value;
  std::memcpy(&value, place, sizeof value);
  return value;
}

template <typename T>
void store(std::byte *place, T value) {
  std::memcpy(place, &value, sizeof value);
}

/// Shows the collector and the call chain where the machine is, and gives the site to report.
inline const runtime::Site *leaveFor(const Op *op) {
  processor.current = op;
  processor.pointerTop = processor.registers[PSF] + op->pointerTop;
  return op->site;
}

/// Calls `visit` with a dummy of the C++ type that holds values of `type`.
template <typename Visitor>
auto withRepresentation(Type type, Visitor visit) {
  switch (type.kind()) {
  case Kind::Bool: return visit(bool());
  case Kind::Real: return visit(double());
  case Kind::String: return visit(runtime::String());
  case Kind::Procedure: return visit(Closure());
  default: return type.isPointer() ? visit(static_cast<void *>(nullptr)) : visit(std::int32_t());
  }
}

inline std::int32_t sizeOf(Type type) {
  return withRepresentation(type, [](auto dummy) { return std::int32_t{sizeof dummy}; });
}

/// Runs a call from C++, in frames above the running procedure's. `argument` may be null.
void callFromRuntime(Closure closure, void *argument);

/// The handler that calls a standard procedure. Its operands are those of call.op.
Handler standardHandler(Standard id, bool wrapOnOverflow);

} // namespace salc::sir::machine
