#include "lang/mango/types.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "lang/mango/mango.hpp"

namespace shapelang::lang::mango {
namespace {

using text::Symbol;
using Base = Type::Base;

struct Basic {
  Base base;
  Symbol keyword;
  Kind kind;
};

constexpr auto kBasics = std::to_array<Basic>({
    {Base::Void, Symbol::VoidType, Kind::Nothing},
    {Base::Integer, Symbol::IntegerType, Kind::Integer},
    {Base::Single, Symbol::SingleType, Kind::Single},
    {Base::Real, Symbol::RealType, Kind::Real},
    {Base::AnyReal, Symbol::RealType, Kind::Real},
    {Base::Boolean, Symbol::BooleanType, Kind::Boolean},
    {Base::Character, Symbol::CharacterType, Kind::Character},
    {Base::Text, Symbol::TextType, Kind::Text},
    {Base::Null, Symbol::Null, Kind::Null},
});

const Basic& basic(Base base) { return *std::ranges::find(kBasics, base, &Basic::base); }

bool is_same(const Type& one, const Type& other) {
  if (one.base != other.base || one.record != other.record) return false;
  if (one.size && other.size && one.size != other.size) return false;
  return !one.element || is_same(*one.element, *other.element);
}

Type widest(const Type& left, const Type& right) {
  for (const Base base : {Base::Real, Base::Single, Base::AnyReal}) {
    if (left.is(base) || right.is(base)) return {base};
  }
  return {Base::Integer};
}

}  // namespace

Type Type::pointer_to(Type target) { return {Base::Pointer, std::make_shared<Type>(std::move(target))}; }

Type Type::array_of(Type element, std::optional<std::int64_t> size) {
  return {Base::Array, std::make_shared<Type>(std::move(element)), size};
}

Type Type::named(Symbol keyword) { return {std::ranges::find(kBasics, keyword, &Basic::keyword)->base}; }

Kind Type::kind() const { return basic(base).kind; }

std::string Type::name() const {
  if (is(Base::Record)) return record->name;
  if (is(Base::Pointer)) return std::string(spelling_of(Symbol::Pointer, vocabulary())) + ' ' + element->name();
  if (!is(Base::Array)) return std::string(spelling_of(basic(base).keyword, vocabulary()));
  std::string sizes;
  const Type* inner = this;
  for (; inner->is(Base::Array); inner = inner->element.get()) {
    sizes += '[' + (inner->size ? std::to_string(*inner->size) : "") + ']';
  }
  return inner->name() + sizes;
}

bool fits(const Type& found, const Type& wanted) {
  if (found.is(Base::AnyReal)) return wanted.is_real();
  return found.is(Base::Null) ? wanted.is_pointer() : is_same(found, wanted);
}

std::optional<Type> result_of(Symbol sign, const Type& left, const Type& right) {
  const bool are_numbers = left.is_number() && right.is_number();
  const bool are_texts = left.is(Base::Text) && right.is(Base::Text);
  const bool have_an_order = are_numbers || are_texts || (left.is(Base::Character) && right.is(Base::Character));
  const auto when = [](bool holds, Type type) { return holds ? std::optional(std::move(type)) : std::nullopt; };
  switch (sign) {
    case Symbol::Equal:
    case Symbol::NotEqual: {
      const bool are_alike = fits(left, right) || fits(right, left);
      return when(have_an_order || (are_alike && (left.is_pointer() || left.is(Base::Boolean))), {Base::Boolean});
    }
    case Symbol::Less:
    case Symbol::LessOrEqual:
    case Symbol::Greater:
    case Symbol::GreaterOrEqual:
      return when(have_an_order, {Base::Boolean});
    case Symbol::DivideWhole:
      return when(are_numbers, {Base::Integer});
    case Symbol::Divide:
      return when(are_numbers, widest(widest(left, right), {Base::AnyReal}));
    case Symbol::Plus:
    case Symbol::AddAssign:
      return are_texts ? left : when(are_numbers, widest(left, right));
    default:
      return when(are_numbers, widest(left, right));
  }
}

bool can_cast(const Type& from, const Type& to) {
  const auto converts = [](const Type& type) {
    return type.is_number() || type.is(Base::Text) || type.is(Base::Character);
  };
  return (converts(from) && converts(to)) || (from.is(Base::Boolean) && to.is(Base::Boolean));
}

}  // namespace shapelang::lang::mango
