// A recursive-descent reader for the spelling that Type::str gives.
#include "sir/TypeReader.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

namespace salc::sir {
namespace {

class TypeReader {
public:
  explicit TypeReader(llvm::StringRef &text) : text(text) {}

  /// place = {["c"] "*"} ["c"] base
  std::optional<PlaceType> place() {
    std::vector<bool> vectorIsConstant;
    bool isConstant = take("c");
    while (take("*")) {
      vectorIsConstant.push_back(isConstant);
      isConstant = take("c");
    }
    const std::optional<Type> innermost = base();
    if (!innermost || (!isData(*innermost) && (isConstant || !vectorIsConstant.empty())))
      return std::nullopt;
    PlaceType result{*innermost, isConstant};
    for (const bool outerIsConstant : llvm::reverse(vectorIsConstant))
      result = {Type::vector(result), outerIsConstant};
    return result;
  }

private:
  llvm::StringRef &text;
  unsigned nesting = 0;

  bool sees(llvm::StringRef symbol) const { return text.ltrim(" \t").starts_with(symbol); }

  bool take(llvm::StringRef symbol) {
    if (!sees(symbol))
      return false;
    text = text.ltrim(" \t").drop_front(symbol.size());
    return true;
  }

  llvm::StringRef word() {
    text = text.ltrim(" \t");
    const llvm::StringRef taken =
        text.take_while([](char c) { return llvm::isAlnum(c) || c == '.'; });
    text = text.drop_front(taken.size());
    return taken;
  }

  /// base = "(" procedure | "#" ("pixel" | "cpixel") | "structure" ["(" fields] | word
  std::optional<Type> base() {
    if (take("("))
      return procedure();
    if (take("#"))
      return llvm::StringSwitch<std::optional<Type>>(word())
          .Case("pixel", Kind::Image)
          .Case("cpixel", Kind::ConstantImage)
          .Default(std::nullopt);
    const llvm::StringRef name = word();
    if (name == "structure")
      return take("(") ? fields() : Type::structureClass({});
    return llvm::StringSwitch<std::optional<Type>>(name)
        .Case("int", Kind::Int)
        .Case("real", Kind::Real)
        .Case("bool", Kind::Bool)
        .Case("string", Kind::String)
        .Case("pntr", Kind::Pntr)
        .Case("file", Kind::File)
        .Case("pic", Kind::Pic)
        .Case("pixel", Kind::Pixel)
        .Case("void", Kind::Void)
        .Default(std::nullopt);
  }

  std::optional<PlaceType> innerPlace() {
    if (nesting == typeNestingLimit)
      return std::nullopt;
    ++nesting;
    const std::optional<PlaceType> inner = place();
    --nesting;
    return inner && !inner->type.is(Kind::Void) ? inner : std::nullopt;
  }

  /// procedure = [place {"," place}] ["->" place] ")"
  std::optional<Type> procedure() {
    std::vector<Type> parameters;
    for (bool more = !sees(")") && !sees("->"); more; more = take(",")) {
      const std::optional<PlaceType> parameter = innerPlace();
      if (!parameter)
        return std::nullopt;
      parameters.push_back(parameter->type);
    }
    Type result;
    if (take("->")) {
      const std::optional<PlaceType> given = innerPlace();
      if (!given || given->isConstant || !isData(given->type))
        return std::nullopt;
      result = given->type;
    }
    if (!take(")"))
      return std::nullopt;
    return Type::procedure(std::move(parameters), result);
  }

  /// fields = [place {"," place}] ")"
  std::optional<Type> fields() {
    std::vector<PlaceType> places;
    for (bool more = !sees(")"); more; more = take(",")) {
      const std::optional<PlaceType> field = innerPlace();
      if (!field || !isData(field->type))
        return std::nullopt;
      places.push_back(*field);
    }
    if (!take(")"))
      return std::nullopt;
    return Type::structureClass(std::move(places));
  }
};

} // namespace

bool isData(Type type) {
  return !llvm::is_contained({Kind::Void, Kind::Procedure, Kind::Class, Kind::Error}, type.kind());
}

std::optional<PlaceType> consumePlaceType(llvm::StringRef &text) {
  return TypeReader(text).place();
}

} // namespace salc::sir
