// Lengths and bounds are DWARF expressions over the object, and a structure is a variant record
// whose discriminant is its trademark. GdbPrinters.py depends on the names given here.
#include "codegen/emit/DebugTypes.h"

#include "runtime/Abi.h"

#include "llvm/IR/Module.h"

namespace salc::codegen {

using namespace llvm;
using namespace llvm::dwarf;
using sir::Kind;

using Operations = SmallVector<std::uint64_t, 32>;

static Operations operator+(Operations left, const Operations &right) {
  left.append(right);
  return left;
}

DIType *DebugTypes::inMemory(sir::Type type) {
  return type.is(Kind::String) ? text() : anywhere(type);
}

DIType *DebugTypes::anywhere(sir::Type type) {
  if (auto found = described.find(type.identity()); found != described.end())
    return found->second;
  DIType *result = describe(type);
  return described[type.identity()] = result;
}

DISubroutineType *DebugTypes::signature(sir::Type procedure) {
  SmallVector<Metadata *> parts{anywhere(procedure.result())};
  for (sir::Type parameter : procedure.parameters())
    parts.push_back(anywhere(parameter));
  // A string is not returned where C would return such a record, so `finish` must not look there.
  return builder.createSubroutineType(builder.getOrCreateTypeArray(parts), DINode::FlagZero,
                                      procedure.result().is(Kind::String) ? DW_CC_nocall : 0);
}

DIType *DebugTypes::describe(sir::Type type) {
  switch (type.kind()) {
  case Kind::Void:
  case Kind::Error: return nullptr;
  case Kind::Int: return builder.createBasicType("int", 32, DW_ATE_signed);
  case Kind::Real: return builder.createBasicType("real", 64, DW_ATE_float);
  case Kind::Bool: return builder.createBasicType("bool", 8, DW_ATE_boolean);
  case Kind::Pixel: return builder.createBasicType("pixel", 32, DW_ATE_unsigned);
  case Kind::String: return slice();
  case Kind::Vector: return vector(type);
  case Kind::Pntr: return pntr();
  case Kind::Class: return trademark();
  case Kind::Procedure: return closure(type);
  case Kind::File:
  case Kind::Pic:
  case Kind::Image:
  case Kind::ConstantImage: return named(type.str(), pointerTo(nullptr));
  }
  llvm_unreachable("every kind is named");
}

/// An array of characters that lies elsewhere. gdb takes an empty array for a C string and reads
/// on, but does not show a final zero. So "" is one zero byte, borrowed from its own length.
DIType *DebugTypes::text() {
  auto addressOf = [&](StringMember index) {
    return Operations{DW_OP_push_object_address, DW_OP_plus_uconst, offsetOf(types.string, index)};
  };
  Operations readInt{DW_OP_deref_size, sizeof(std::int32_t)};
  Operations length = addressOf(StringLength) + readInt;
  Operations isEmpty = length + Operations{DW_OP_lit0, DW_OP_eq};
  Operations bytes = addressOf(StringBuffer) +
                     Operations{DW_OP_deref, DW_OP_plus_uconst, sizeof(runtime::Buffer)} +
                     addressOf(StringOffset) + readInt + Operations{DW_OP_plus};
  // LLVM allows no branch here: bytes + (&length - bytes) * isEmpty.
  Operations location = bytes + addressOf(StringLength) + Operations{DW_OP_over, DW_OP_minus} +
                        isEmpty + Operations{DW_OP_mul, DW_OP_plus};

  Metadata *range = builder.getOrCreateSubrange(
      builder.createExpression(length + isEmpty + Operations{DW_OP_plus}),
      ConstantAsMetadata::get(ConstantInt::get(types.int32, 1)), nullptr, nullptr);
  // The array itself has the name, since gdb misses a field's data location behind a typedef.
  return DICompositeType::get(types.context, DW_TAG_array_type, "string", nullptr, 0, nullptr,
                              character(), 0, 0, 0, DINode::FlagZero,
                              builder.getOrCreateArray(range), 0, nullptr, nullptr, "", nullptr,
                              builder.createExpression(location));
}

DIType *DebugTypes::slice() {
  // With this, `{string} &slice` shows the text.
  builder.retainType(named("string", text()));
  DIType *bytes = builder.createArrayType(
      0, 0, character(), builder.getOrCreateArray(builder.getOrCreateSubrange(0, -1)));
  DIType *buffer = record("string_buffer", sizeof(runtime::Buffer),
                          member("bytes", bytes, sizeof(runtime::Buffer)));
  DIType *integer = anywhere(Kind::Int);
  return record("string_slice", types.sizeOf(types.string),
                {member("buffer", referenceTo(buffer), offsetOf(types.string, StringBuffer)),
                 member("offset", integer, offsetOf(types.string, StringOffset)),
                 member("length", integer, offsetOf(types.string, StringLength))});
}

/// A reference, since a debugger shows what that refers to. Vectors alone can form no cycle.
DIType *DebugTypes::vector(sir::Type type) {
  std::uint64_t headerSize = types.sizeOf(types.vectorHeader);
  // The object of these expressions is the array, which follows the header.
  auto readHeader = [&](unsigned index) {
    return builder.createExpression({DW_OP_push_object_address, DW_OP_constu,
                                     headerSize - offsetOf(types.vectorHeader, index), DW_OP_minus,
                                     DW_OP_deref});
  };
  Metadata *range = builder.getOrCreateSubrange(readHeader(1), readHeader(0), nullptr, nullptr);
  DIType *elements =
      builder.createArrayType(0, 0, anywhere(type.element().type), builder.getOrCreateArray(range));
  DIType *word = builder.createBasicType("long", types.word->getBitWidth(), DW_ATE_signed);
  return named(type.str(),
               referenceTo(record("salgol_vector", headerSize,
                                  {member("lwb", word, offsetOf(types.vectorHeader, 0)),
                                   member("count", word, offsetOf(types.vectorHeader, 1)),
                                   member("elements", elements, headerSize)})));
}

DIType *DebugTypes::pntr() {
  // Fields may be pntrs, so the record is named before it is filled in.
  DICompositeType *any = builder.createReplaceableCompositeType(
      DW_TAG_structure_type, "structure", nullptr, nullptr, 0, 0, 8 * sizeof(runtime::Structure), 0,
      DINode::FlagZero);
  any = MDNode::replaceWithDistinct(TempDICompositeType(any));
  DIType *pointer = described[sir::Type(Kind::Pntr).identity()] = named("pntr", pointerTo(any));

  SmallVector<Metadata *> variants;
  for (const auto &[mark, declared] : classes) {
    DIType *fields = structure(declared);
    // By this name the printers find a class that only another object file declares.
    builder.retainType(named("trademark_" + std::to_string(mark), fields));
    if (!declared.fields.empty())
      variants.push_back(builder.createVariantMemberType(nullptr, "", nullptr, 0, 0, 0, 0,
                                                         ConstantInt::get(types.int32, mark),
                                                         DINode::FlagZero, fields));
  }
  Metadata *choice = builder.createVariantPart(nullptr, "", nullptr, 0, 0, 0, DINode::FlagZero,
                                               member("structure", trademark(), 0),
                                               builder.getOrCreateArray(variants));
  builder.replaceArrays(any, builder.getOrCreateArray(choice));
  return pointer;
}

DIType *DebugTypes::structure(const sir::Class &declared) {
  const StructureLayout &shape = types.structure(declared.type());
  SmallVector<Metadata *> fields;
  for (auto [field, index] : zip(declared.fields, shape.members))
    fields.push_back(member(field.name, inMemory(field.type.type), offsetOf(shape.type, index)));
  return record(declared.name, types.sizeOf(shape.type), fields);
}

DIType *DebugTypes::trademark() {
  if (trademarks)
    return trademarks;
  SmallVector<Metadata *> names{builder.createEnumerator("nil", 0)};
  for (const auto &[mark, declared] : classes)
    names.push_back(builder.createEnumerator(declared.name, mark));
  return trademarks =
             builder.createEnumerationType(nullptr, "trademark", nullptr, 0, 32, 0,
                                           builder.getOrCreateArray(names), anywhere(Kind::Int));
}

DIType *DebugTypes::closure(sir::Type type) {
  DIType *code = pointerTo(builder.createSubroutineType(builder.getOrCreateTypeArray({nullptr})));
  return named(type.str(),
               record("salgol_closure", types.sizeOf(types.closure),
                      {member("code", code, offsetOf(types.closure, 0)),
                       member("link", pointerTo(nullptr), offsetOf(types.closure, 1))}));
}

DIType *DebugTypes::named(const std::string &name, DIType *type) {
  return builder.createTypedef(type, name, nullptr, 0, nullptr);
}

DIType *DebugTypes::pointerTo(DIType *type) {
  return builder.createPointerType(type, types.word->getBitWidth());
}

DIType *DebugTypes::referenceTo(DIType *type) {
  return builder.createReferenceType(DW_TAG_reference_type, type, types.word->getBitWidth());
}

DIType *DebugTypes::character() { return builder.createBasicType("char", 8, DW_ATE_unsigned_char); }

DIDerivedType *DebugTypes::member(StringRef name, DIType *type, std::uint64_t offset) {
  return builder.createMemberType(nullptr, name, nullptr, 0, 0, 0, 8 * offset, DINode::FlagZero,
                                  type);
}

DICompositeType *DebugTypes::record(StringRef name, std::uint64_t size,
                                    ArrayRef<Metadata *> members) {
  return builder.createStructType(nullptr, name, nullptr, 0, 8 * size, 0, DINode::FlagZero, nullptr,
                                  builder.getOrCreateArray(members));
}

std::uint64_t DebugTypes::offsetOf(StructType *type, unsigned index) const {
  return types.module.getDataLayout().getStructLayout(type)->getElementOffset(index);
}

} // namespace salc::codegen
