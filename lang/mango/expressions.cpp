#include <algorithm>

#include "lang/base/quoting.hpp"
#include "lang/base/unicode.hpp"
#include "lang/mango/compiler.hpp"
#include "lang/vm/arithmetic.hpp"

namespace shapelang::lang::mango {

using text::Mistake;
using Form = text::Expression::Form;

void Compiler::test(const Expression& condition) { value_as(condition, {Base::Boolean}); }

Type Compiler::value(const Expression& expression) {
  if (const std::optional<Value> number = number_in(expression)) {
    push(*number, expression.form == Form::Literal ? expression.token.span : expression.span);
    return {number->is(Kind::Integer) ? Base::Integer : Base::AnyReal};
  }
  if (is_place(expression)) {
    const Place found = place(expression, false);
    load(found);
    return found.type;
  }
  switch (expression.form) {
    case Form::Literal:
      return literal(expression.token);
    case Form::Call:
      return call(expression);
    case Form::Chain:
      return chain(expression);
    case Form::Cast:
      return conversion(expression);
    case Form::List:
      return inferred_list(expression);
    case Form::New:
      return allocation(expression);
    case Form::Postfix:
      return count_in_passing(expression);
    default:
      return prefix(expression);
  }
}

Type Compiler::some_value(const Expression& expression) {
  Type type = value(expression);
  if (type.is(Base::Void)) fail(Problem::GivesNoValue, expression.token);
  return type;
}

void Compiler::value_as(const Expression& expression, const Type& wanted, bool copies) {
  const bool wants_fields = wanted.is(Base::Record) && !wanted.record->is_variant;
  if (expression.form == Form::List && (wanted.is(Base::Array) || wants_fields)) {
    items_as(expression.operands, wanted, expression.span);
    return;
  }
  const Type found = some_value(expression);
  if (copies && found.is_composite() && is_place(expression)) emit(Opcode::Copy, expression.span);
  convert(found, wanted, expression.span);
}

/// The only conversions are those that lose nothing that was written: a literal takes its precision, and a member goes
/// into its variant.
void Compiler::convert(const Type& found, const Type& wanted, Span span) {
  if (fits(found, wanted)) {
    if (found.is(Base::AnyReal) && wanted.is(Base::Single)) cast(Kind::Single, span);
    if (wanted.size && !found.size) {
      push(Value(*wanted.size), span);
      emit(Opcode::Fit, span);
    }
    return;
  }
  if (wanted.is(Base::Record) && wanted.record->is_variant) {
    const std::vector<Field>& members = wanted.record->fields;
    const auto member = std::ranges::find_if(members, [&](const Field& field) { return fits(found, field.type); });
    if (member != members.end()) {
      convert(found, member->type, span);
      push(Value(member - members.begin()), span);
      emit(Opcode::MakeRecord, span, wanted.record->layout);
      return;
    }
  }
  throw Mistake(Problem::WrongType, span, found.name(), {wanted.name()});
}

Type Compiler::literal(const Token& token) {
  if (token.symbol == Symbol::Null) {
    push(Value(Kind::Null), token.span);
    return {Base::Null};
  }
  if (token.symbol == Symbol::True || token.symbol == Symbol::False) {
    push(Value::boolean_of(token.symbol == Symbol::True), token.span);
    return {Base::Boolean};
  }
  const std::string text = quotation_at(source(), token.span.offset).text;
  if (token.symbol == Symbol::Text) {
    push(text, token.span);
    return {Base::Text};
  }
  push(Value(Kind::Character, character_at(composed(text), 0).code), token.span);
  return {Base::Character};
}

Type Compiler::prefix(const Expression& expression) {
  const bool is_not = expression.token.symbol == Symbol::Not;
  Type type = some_value(expression.operands.front());
  if (is_not ? !type.is(Base::Boolean) : !type.is_number()) fail(Problem::BadOperand, expression.token, {type.name()});
  emit(is_not ? Opcode::Not : Opcode::Negate, expression.token.span);
  return type;
}

/// `x++` as a value, which is that of `x` before.
Type Compiler::count_in_passing(const Expression& expression) {
  const Span span = expression.token.span;
  const Place counted = writable_place(expression.operands.front());
  if (!counted.type.is_number()) fail(Problem::BadOperand, expression.token, {counted.type.name()});
  refer(counted);
  for (const Opcode opcode : {Opcode::Duplicate, Opcode::Fetch, Opcode::Swap, Opcode::Over}) emit(opcode, span);
  push(Value(1), span);
  combine(expression.token, counted.type, {Base::Integer});
  emit(Opcode::Assign, span);
  return counted.type;
}

Type Compiler::chain(const Expression& expression) {
  if (is_logical(expression)) {
    logical_value(expression, Value::boolean_of(true), Value::boolean_of(false));
    return {Base::Boolean};
  }
  Type left = some_value(expression.operands.front());
  for (const Expression& operand : std::span(expression.operands).subspan(1)) {
    left = combine(operand.joiner, left, right_operand(operand, left));
  }
  return left;
}

/// A power's type must be known before it runs, so only an exponent that is written negative makes a fraction.
Type Compiler::right_operand(const Expression& operand, const Type& left) {
  const std::optional<Value> number = number_in(operand);
  const bool is_negative_integer = number && number->is(Kind::Integer) && number->integer() < 0;
  if (operand.joiner.symbol != Symbol::Power || !left.is(Base::Integer) || !is_negative_integer)
    return some_value(operand);
  push(Value::real_of(number->real()), operand.span);
  return {Base::AnyReal};
}

Type Compiler::combine(const Token& sign, const Type& left, const Type& right) {
  const std::optional<Type> result = result_of(sign.symbol, left, right);
  if (!result) fail(Problem::BadOperands, sign, {left.name(), right.name()});
  const Span span = sign.span;
  const Opcode opcode = left.is(Base::Text) && result->is(Base::Text) ? Opcode::Join : opcode_for(sign.symbol);
  const bool are_integers = left.is(Base::Integer) && right.is(Base::Integer);
  if (sign.symbol == Symbol::Divide && are_integers) cast(Kind::Real, span);
  // A manguita that was given 36.7 must equal 36.7.
  if (is_comparison(opcode) && left.is(Base::Single) && right.is(Base::AnyReal)) cast(Kind::Single, span);
  if (is_comparison(opcode) && left.is(Base::AnyReal) && right.is(Base::Single)) {
    emit(Opcode::Swap, span);
    cast(Kind::Single, span);
    emit(Opcode::Swap, span);
  }
  emit(opcode, span);
  if (is_comparison(opcode)) make_boolean(span);
  if (result->is(Base::Single) || (result->is(Base::Integer) && !are_integers)) cast(result->kind(), span);
  return *result;
}

Type Compiler::conversion(const Expression& expression) {
  const Type from = some_value(expression.operands.front());
  Type to = Type::named(expression.token.symbol);
  if (!can_cast(from, to)) throw Mistake(Problem::BadCast, expression.span, from.name(), {to.name()});
  cast(to.kind(), expression.token.span);
  return to;
}

/// With nothing to say what it should be, an array has the type of its first item.
Type Compiler::inferred_list(const Expression& list) {
  if (list.token.symbol != Symbol::OpenIndex || list.operands.empty()) fail(Problem::NeedsType, list.token);
  const Expression& first = list.operands.front();
  Type element = some_value(first);
  if (element.is_composite() && is_place(first)) emit(Opcode::Copy, first.span);
  if (element.is(Base::AnyReal)) element.base = Base::Real;
  for (const Expression& item : std::span(list.operands).subspan(1)) value_as(item, element);
  emit(Opcode::MakeArray, list.token.span, static_cast<std::uint32_t>(list.operands.size()));
  return Type::array_of(element, list.operands.size());
}

void Compiler::items_as(std::span<const Expression> items, const Type& wanted, Span span) {
  const bool is_array = wanted.is(Base::Array);
  const auto found = static_cast<std::int64_t>(items.size());
  const std::int64_t count =
      is_array ? wanted.size.value_or(std::max<std::int64_t>(found, 1)) : std::ssize(wanted.record->fields);
  if (found != count) throw Mistake(Problem::WrongItemCount, span, std::to_string(found), {std::to_string(count)});
  for (std::size_t index = 0; index < items.size(); ++index) {
    value_as(items[index], is_array ? *wanted.element : wanted.record->fields[index].type);
  }
  const Span opener{span.offset, 1};
  if (is_array) {
    emit(Opcode::MakeArray, opener, static_cast<std::uint32_t>(count));
  } else {
    emit(Opcode::MakeRecord, opener, wanted.record->layout);
  }
}

Type Compiler::allocation(const Expression& expression) {
  const Type type = resolve_value_type(*expression.type);
  const std::vector<Expression>& values = expression.operands;
  const bool has_items = type.is(Base::Array) || (type.is(Base::Record) && !type.record->is_variant);
  // `cero_km Caja(5)` gives its one field, and `cero_km Caja({5})` the whole.
  const bool is_one_item = has_items && values.size() == 1 && values.front().form != Form::List &&
                           (type.is(Base::Array) ? type.size == 1 : type.record->fields.size() == 1);
  if (values.empty()) {
    first_value(*expression.type, type);
  } else if (values.size() == 1 && !is_one_item) {
    value_as(values.front(), type);
  } else if (has_items) {
    items_as(values, type, expression.span);
  } else {
    throw Mistake(Problem::WrongItemCount, expression.span, std::to_string(values.size()), {"1"});
  }
  emit(Opcode::New, expression.token.span);
  return Type::pointer_to(type);
}

}  // namespace shapelang::lang::mango
