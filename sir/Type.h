// The types of S-algol, shared by the front end and SIR. Types are interned for the life of the
// process, so a Type is one pointer and equal types compare equal.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace salc::sir {

enum class Kind : std::uint8_t {
  Void,
  Int,
  Real,
  Bool,
  String,
  Pntr,
  File,
  Pic,
  Pixel,
  Image,         // #pixel
  ConstantImage, // #cpixel
  Vector,
  Procedure, // a closure
  Class,     // a trademark
  Error,     // the front end's type for a faulty clause; never in SIR
};

struct PlaceType;

class Type {
public:
  /// Void.
  Type();
  /// Any kind but Vector, Procedure and Class.
  Type(Kind kind); // NOLINT(google-explicit-constructor)
  static Type vector(PlaceType element);
  static Type procedure(std::vector<Type> parameters, Type result);
  static Type structureClass(std::vector<PlaceType> fields);

  /// Reads what str() writes. Blanks are ignored.
  static std::optional<Type> parse(std::string_view text);
  /// As in S-algol source: `*cint`, `(int, real -> bool)`, `structure(cint, pntr)`, and `void`.
  std::string str() const;

  Kind kind() const;
  bool is(Kind other) const { return kind() == other; }
  PlaceType element() const;
  std::span<const Type> parameters() const;
  Type result() const;
  std::span<const PlaceType> fields() const;

  /// Whether values live on the pointer stack: strings, pntrs, files, pics, images and vectors.
  bool isPointer() const;
  /// Whether a value of this type can stand where `wanted` is asked for: the types are equal, or
  /// they are classes that differ only in fields that `wanted` makes constant.
  bool fits(Type wanted) const;

  /// A key for hash tables. Its order differs from run to run.
  const void *identity() const { return node; }
  bool operator==(const Type &) const = default;

  struct Node;

private:
  explicit Type(const Node *node) : node(node) {}
  const Node *node;
};

/// The type of a variable, parameter, field or element: constancy belongs to the place.
struct PlaceType {
  Type type;
  bool isConstant = false;

  static std::optional<PlaceType> parse(std::string_view text);
  /// `int`, `cint`, `c*int`, `c#pixel`. Procedures and classes are constant and take no `c`.
  std::string str() const;
  bool operator==(const PlaceType &) const = default;
};

} // namespace salc::sir
