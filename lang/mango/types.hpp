#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "lang/text/token.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::lang::mango {

struct Record;

struct Type {
  enum class Base : std::uint8_t {
    Void,
    Integer,
    Single,
    Real,
    AnyReal,  ///< Of a literal such as `2.5`, or of `10 / 3`: it takes the precision of wherever it goes.
    Boolean,
    Character,
    Text,
    Null,
    Pointer,
    Array,
    Record,
  };

  Base base = Base::Void;
  std::shared_ptr<const Type> element;  ///< Of an array, or what a pointer points to.
  std::optional<std::int64_t> size;     ///< Of an array, where it is known before the program runs.
  const Record* record = nullptr;

  static Type pointer_to(Type target);
  static Type array_of(Type element, std::optional<std::int64_t> size);
  /// For the keyword of a basic type.
  static Type named(text::Symbol keyword);

  bool is(Base other) const { return base == other; }
  bool is_real() const { return is(Base::Single) || is(Base::Real) || is(Base::AnyReal); }
  bool is_number() const { return is(Base::Integer) || is_real(); }
  bool is_pointer() const { return is(Base::Pointer) || is(Base::Null); }
  /// Whether the machine holds it by a handle that an assignment must not share.
  bool is_composite() const { return is(Base::Array) || is(Base::Record); }
  /// For a basic type.
  Kind kind() const;
  /// As a program writes it.
  std::string name() const;
};

struct Field {
  Type type;
  bool is_constant = false;
  /// The function that makes its first value, for an array in a variant.
  std::optional<std::uint32_t> maker;
};

/// A record or a variant.
struct Record {
  std::string name;
  bool is_variant = false;
  bool is_complete = false;
  std::vector<Field> fields;
  std::unordered_map<std::string, std::size_t> places;  ///< Of the fields, by name.
  std::uint32_t layout = 0;
  /// The function that makes a record with every field at its first value. The built-in error has none.
  std::optional<std::uint32_t> maker;
};

/// Whether a value of one type can stand for the other with no conversion but that of `AnyReal`.
bool fits(const Type& found, const Type& wanted);

/// The type of `left sign right`, or none if the operator does not take them.
std::optional<Type> result_of(text::Symbol sign, const Type& left, const Type& right);

bool can_cast(const Type& from, const Type& to);

}  // namespace shapelang::lang::mango
