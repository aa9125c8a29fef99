// Strings, vectors and structures: making them, and reaching into them with every check.
#include "codegen/emit/SegmentEmitter.h"

#include "llvm/IR/MDBuilder.h"

namespace salc::codegen {

using namespace llvm;
using sir::Kind;
using sir::ValueId;

/// The elements of a longer `@` vector are gathered in a table and copied at once.
static constexpr std::int32_t longestStoredSingly = 32;

Value *SegmentEmitter::substring() {
  Value *string = input(0);
  Value *count = input(2);
  Value *length = builder.CreateExtractValue(string, StringLength);
  Value *skipped = builder.CreateSub(input(1), builder.getInt32(1));
  if (options.checks) {
    Value *report[] = {site(), length, input(1), count};
    runtime.check(builder, builder.CreateICmpULT(skipped, length), Entry::FailSubstring, report);
    // A start inside the string leaves at least one byte.
    if (count != builder.getInt32(1))
      runtime.check(builder, builder.CreateICmpULE(count, builder.CreateNUWSub(length, skipped)),
                    Entry::FailSubstring, report);
  }
  Value *offset = builder.CreateNSWAdd(builder.CreateExtractValue(string, StringOffset), skipped);
  return builder.CreateInsertValue(builder.CreateInsertValue(string, offset, StringOffset), count,
                                   StringLength);
}

/// Prepares a value to be stored in a field or element.
Value *SegmentEmitter::forHeap(Value *value) {
  if (value->getType() != types.string || isa<Constant>(value))
    return value;
  return runtime.callFastPath(builder, "compact",
                              {site(), value, builder.getInt32(runtime::compactAbove),
                               builder.getInt32(runtime::compactRatio)});
}

void SegmentEmitter::findLongVectors(const Part &part) {
  for (std::uint32_t i = part.begin; i < part.end; ++i) {
    if (code[i].opcode != sir::Opcode::MakeVector || code[i].number <= longestStoredSingly)
      continue;
    Type *tableType = ArrayType::get(types.memoryType(code[i].type.element().type), code[i].number);
    AllocaInst *table = Representation::addVariable(builder, tableType, "elements");
    for (auto [index, value] : enumerate(drop_begin(steps[i].inputs)))
      waitingPlaces[value] = {table, static_cast<unsigned>(index)};
  }
}

Value *SegmentEmitter::makeVector() {
  sir::Type elementType = instruction->type.element().type;
  Value *vector = runtime.call(builder, Entry::MakeVector,
                               {site(), input(0), builder.getInt32(instruction->number),
                                builder.getInt32(types.sizeOf(types.memoryType(elementType))),
                                builder.getInt1(elementType.isPointer())});
  if (instruction->number > longestStoredSingly) {
    fillLongVector(vector);
    return vector;
  }
  for (std::int32_t i = 0; i < instruction->number; ++i) {
    Value *value = forHeap(input(i + 1));
    types.store(builder, value, element(step->output, vector, ConstantInt::get(types.word, i)));
  }
  return vector;
}

void SegmentEmitter::fillLongVector(Value *vector) {
  AllocaInst *table = waitingPlaces[step->inputs[1]].table;
  auto *tableType = cast<ArrayType>(table->getAllocatedType());
  std::vector<Constant *> constants;
  for (std::int32_t i = 0; i < instruction->number; ++i) {
    Value *value = input(i + 1);
    if (isa<Constant>(value) && value->getType()->isIntegerTy(1))
      value = builder.CreateZExt(value, builder.getInt8Ty());
    constants.push_back(dyn_cast<Constant>(value));
  }

  Value *source = table;
  if (is_contained(constants, nullptr)) {
    for (auto [index, constant] : enumerate(constants))
      if (constant)
        types.store(builder, constant,
                    {builder.CreateConstInBoundsGEP2_32(tableType, table, 0, index)});
  } else {
    source = types.constantData(ConstantArray::get(tableType, constants), "elements");
    table->eraseFromParent();
  }
  builder.CreateMemCpy(types.firstElement(builder, vector), Align(), source, Align(),
                       types.sizeOf(tableType));
}

Value *SegmentEmitter::iliffe() {
  unsigned boundCount = step->inputs.size() - 1;
  Type *boundsType = ArrayType::get(types.int32, boundCount);
  Value *bounds = Representation::addVariable(builder, boundsType, "bounds");
  for (unsigned i = 0; i < boundCount; ++i)
    builder.CreateStore(input(i), builder.CreateConstInBoundsGEP2_32(boundsType, bounds, 0, i));

  sir::Type elementType = inputType(boundCount);
  Value *initial = runtime.byAddress(builder, forHeap(input(boundCount)), 0);
  return runtime.call(builder, Entry::Iliffe,
                      {site(), builder.getInt32(instruction->number), bounds, initial,
                       builder.getInt32(types.sizeOf(types.memoryType(elementType))),
                       builder.getInt1(elementType.isPointer())});
}

/// The runtime writes a header before the program sees the vector, and nothing changes it.
static Value *loadHeader(Builder &builder, const Representation &types, Value *vector,
                         unsigned member, std::int64_t least, const Twine &name) {
  LoadInst *load = builder.CreateLoad(
      types.word, builder.CreateStructGEP(types.vectorHeader, vector, member), name);
  load->setMetadata(LLVMContext::MD_invariant_load, MDNode::get(types.context, {}));
  load->setMetadata(LLVMContext::MD_tbaa, types.aliasTag("vector header"));
  unsigned bits = types.word->getBitWidth();
  load->setMetadata(
      LLVMContext::MD_range,
      MDBuilder(types.context).createRange(APInt(bits, least, true), APInt(bits, INT32_MAX) + 1));
  return load;
}

Family SegmentEmitter::familyOf(ValueId vector) const {
  return options.uses(Technique::Families) ? unit.facts.family(vector) : Family();
}

Value *SegmentEmitter::headerOf(ValueId vector) const {
  Value *first = firstRows.lookup(vector);
  return first ? first : values.lookup(vector);
}

Value *SegmentEmitter::lowerBound(ValueId vector) {
  if (std::optional<std::int32_t> known = familyOf(vector).lower)
    return ConstantInt::getSigned(types.word, *known);
  return loadHeader(builder, types, headerOf(vector), 0, INT32_MIN, "lower");
}

Value *SegmentEmitter::elementCount(ValueId vector) {
  if (std::optional<std::int32_t> known = familyOf(vector).count)
    return ConstantInt::get(types.word, *known);
  return loadHeader(builder, types, headerOf(vector), 1, 1, "count");
}

Value *SegmentEmitter::upperBound(ValueId vector) {
  Value *last = builder.CreateNSWSub(elementCount(vector), ConstantInt::get(types.word, 1));
  Value *upper = builder.CreateNSWAdd(lowerBound(vector), last);
  return builder.CreateTrunc(upper, types.int32, "", /*IsNUW=*/false, /*IsNSW=*/true);
}

Address SegmentEmitter::element(ValueId vector, Value *pointer, Value *offset) {
  sir::Type type = typeOf(vector);
  std::optional<std::uint32_t> family = familyOf(vector).number;
  return {builder.CreateInBoundsGEP(types.memoryType(type.element().type),
                                    types.firstElement(builder, pointer), offset),
          family ? unit.ownTag(elementTagPrefix + type.str() + ", family " + Twine(*family))
                 : types.aliasTag(elementTagPrefix + type.str())};
}

/// One unsigned comparison tests both bounds, since an index below the lower wraps round.
Address SegmentEmitter::checkedElement() {
  ValueId vector = step->inputs[0];
  Value *offset = builder.CreateSub(builder.CreateSExt(input(1), types.word), lowerBound(vector));
  if (options.checks)
    runtime.check(builder, builder.CreateICmpULT(offset, elementCount(vector)), Entry::FailIndex,
                  {site(), input(0), builder.CreateTrunc(offset, types.int32)});
  return element(vector, input(0), offset);
}

/// Taking every row's bounds from the first makes them invariant in a loop down a column.
Value *SegmentEmitter::subscript() {
  ValueId vector = step->inputs[0];
  sir::Type type = typeOf(step->output);
  if (type.is(Kind::Vector) && familyOf(vector).isRectangular) {
    Address first = element(vector, headerOf(vector), ConstantInt::get(types.word, 0));
    auto *row = cast<LoadInst>(types.load(builder, type, first));
    row->setMetadata(LLVMContext::MD_invariant_load, MDNode::get(types.context, {}));
    firstRows[step->output] = row;
  }
  return types.load(builder, type, checkedElement());
}

Value *SegmentEmitter::formStructure() {
  unsigned fieldCount = step->inputs.size() - 1;
  SmallVector<Value *> fields;
  for (Value *value : inputs(fieldCount))
    fields.push_back(forHeap(value));

  std::uint64_t size = types.sizeOf(types.structure(inputType(fieldCount)).type);
  Value *structure = runtime.call(
      builder, Entry::Allocate, {site(), builder.getInt32(alignTo(size, runtime::allocationStep))});
  types.store(builder, input(fieldCount), {structure, types.aliasTag("trademark"), true});
  for (auto [index, value] : enumerate(fields))
    types.store(builder, value, field(step->inputs.back(), structure, index));
  return structure;
}

Value *SegmentEmitter::trademarkOf(Value *structure) {
  return types.load(builder, Kind::Int, {structure, types.aliasTag("trademark"), true});
}

Address SegmentEmitter::field(ValueId trademark, Value *structure, unsigned index) {
  sir::Type classType = typeOf(trademark);
  const sir::PlaceType &place = classType.fields()[index];
  const StructureLayout &shape = types.structure(classType);
  Address address{builder.CreateStructGEP(shape.type, structure, shape.members[index])};

  // A class parameter may call a field constant that the class itself can change.
  std::optional<std::uint32_t> known = unit.facts.classOf(trademark);
  address.isImmutable = known && place.isConstant;
  if (known && unit.facts.isPrivate(*known))
    address.tag =
        unit.ownTag(unit.module.classes[*known].fields[index].name + ", class " + Twine(*known));
  else
    address.tag = types.aliasTag(place.type.str() + " field " + Twine(index));
  return address;
}

Address SegmentEmitter::checkedField() {
  ValueId trademark = step->inputs.back();
  if (options.checks) {
    Value *found = trademarkOf(input(0));
    runtime.check(builder, builder.CreateICmpEQ(found, values[trademark]), Entry::FailClass,
                  {site(), found, values[trademark], builder.getInt32(instruction->number)});
  }
  return field(trademark, input(0), instruction->number);
}

} // namespace salc::codegen
