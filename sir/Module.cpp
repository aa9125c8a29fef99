// The instruction table, and the types of classes and segments.
#include "sir/Module.h"

namespace salc::sir {

std::span<const OpcodeInfo> opcodes() {
  static constexpr OpcodeInfo rows[] = {
#define INSTRUCTION(Id, Name, Form, Effect, CanFail)                                               \
  {Opcode::Id, Name, Operands::Form, Effect, CanFail},
#include "sir/Instructions.def"
  };
  return rows;
}

const OpcodeInfo &info(Opcode opcode) { return opcodes()[static_cast<std::size_t>(opcode)]; }

Type Class::type() const {
  std::vector<PlaceType> places;
  places.reserve(fields.size());
  for (const Place &field : fields)
    places.push_back(field.type);
  return Type::structureClass(std::move(places));
}

Type Segment::type() const {
  std::vector<Type> types;
  types.reserve(parameters.size() + 1);
  for (const Place &parameter : parameters)
    types.push_back(parameter.type.type);
  return Type::procedure(std::move(types), result);
}

} // namespace salc::sir
