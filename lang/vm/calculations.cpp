// The interpreter's arithmetic, comparisons and conversions.

#include <bit>
#include <cmath>
#include <limits>

#include "lang/base/unicode.hpp"
#include "lang/vm/display.hpp"
#include "lang/vm/interpreter.hpp"

namespace shapelang::lang {
namespace {

constexpr double kPastTheIntegers = 0x1p63;

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kSpaces = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(kSpaces), text.size()));
  text = text.substr(0, text.find_last_not_of(kSpaces) + 1);  // Not found, plus one, is nothing.
  return text.starts_with('+') && !text.starts_with("+-") ? text.substr(1) : text;
}

bool is_character_code(std::int64_t code) { return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF); }

template <typename Thing>
int order_of(const Thing& a, const Thing& b) {
  return static_cast<int>(a > b) - static_cast<int>(a < b);
}

/// Exactly: as a double, a large integer would equal its neighbours.
int order_of_mixed(std::int64_t integer, double real) {
  if (static_cast<double>(integer) != real) return order_of(static_cast<double>(integer), real);
  return real >= kPastTheIntegers ? -1 : order_of(integer, static_cast<std::int64_t>(real));
}

int order_of_numbers(Value a, Value b) {
  if (a.is(Kind::Integer)) {
    return b.is(Kind::Integer) ? order_of(a.integer(), b.integer()) : order_of_mixed(a.integer(), b.real());
  }
  return b.is(Kind::Integer) ? -order_of_mixed(b.integer(), a.real()) : order_of(a.real(), b.real());
}

}  // namespace

Fault Interpreter::expect(Value value, Kinds allowed) { return value.is_any(allowed) ? std::nullopt : refuse(value); }

Fault Interpreter::negate() {
  const Value value = operand(0);
  if (value.is_any(kIntegerKinds)) return calculate_with_integers(1, Opcode::Subtract, Value(0), value);
  if (const Fault wrong = expect(value, kNumberKinds)) return wrong;
  return give(1, Value::real_of(-value.real(), value.kind()));
}

Fault Interpreter::calculate_with_integers(std::size_t taken, Opcode opcode, Value a, Value b) {
  if (a.is(Kind::Integer) && b.is(Kind::Integer)) {
    std::int64_t result = a.integer();
    const Fault failure = integer_operation(opcode)(result, b.integer());
    if (!failure) return give(taken, Value(result));
    if (failure != Problem::Overflow || !state_.program->big_integers) return failure;
  }
  return calculate_big(taken, opcode, a, b);
}

Fault Interpreter::calculate() {
  const Value a = operand(1);
  const Value b = operand(0);
  if (a.is_any(kIntegerKinds) && b.is_any(kIntegerKinds)) return calculate_with_integers(2, instruction_.opcode, a, b);
  const bool joins = instruction_.opcode == Opcode::Add && (a.is(Kind::Text) || b.is(Kind::Text));
  for (const Value value : {a, b}) {
    if (const Fault wrong = expect(value, kNumberKinds | (joins ? kinds(Kind::Text) : 0))) return wrong;
  }
  return joins ? join() : calculate_with_reals();
}

Fault Interpreter::calculate_with_reals() {
  using enum Opcode;
  const double a = operand(1).real();
  const double b = operand(0).real();
  const Opcode opcode = instruction_.opcode;
  const bool divides = opcode == Divide || opcode == Remainder;
  if ((divides && b == 0) || (opcode == Power && a == 0 && b < 0)) return Problem::DivisionByZero;
  double result = 0;
  switch (opcode) {
    case Add:
      result = a + b;
      break;
    case Subtract:
      result = a - b;
      break;
    case Multiply:
      result = a * b;
      break;
    case Divide:
      result = a / b;
      break;
    case Remainder:
      result = std::fmod(a, b);
      break;
    case Power:
      result = std::pow(a, b);
      break;
    default:
      return refuse(operand(operand(0).is(Kind::Integer) ? 1 : 0));
  }
  if (std::isnan(result)) return Problem::NotReal;
  return std::isinf(result) ? Problem::Overflow : give(2, Value::real_of(result));
}

Fault Interpreter::compare() {
  const Value a = operand(1);
  const Value b = operand(0);
  const Opcode opcode = instruction_.opcode;
  const bool only_equality = opcode == Opcode::Equal || opcode == Opcode::NotEqual;
  constexpr Kinds kPointers = kinds(Kind::Pointer, Kind::Null);
  int order = 0;
  if (a.is_any(kNumberKinds) && b.is_any(kNumberKinds)) {
    order = order_of_numbers(a, b);
  } else if (a.is_any(kIntegerKinds) && b.is_any(kIntegerKinds)) {
    order = order_of_big(a, b);
  } else if (a.is(Kind::Text) && b.is(Kind::Text)) {
    const std::string& text = state_.heap[a].text;
    state_.burn_fuel(text.size());
    order = text.compare(state_.heap[b].text);
  } else if (a.is(Kind::Character) && b.is(Kind::Character)) {
    order = order_of(a.integer(), b.integer());
  } else if (only_equality &&
             ((a.is(Kind::Boolean) && b.is(Kind::Boolean)) || (a.is_any(kPointers) && b.is_any(kPointers)))) {
    order = a == b ? 0 : 1;
  } else {
    return refuse(a.is(Kind::Nothing) ? a : b);
  }
  if (opcode == Opcode::Compare) return give(2, Value(order_of(order, 0)));
  return give(2, Value(holds(opcode, order, 0) ? 1 : 0));
}

Fault Interpreter::test() {
  if (const Fault wrong = expect(operand(0), kIntegerKinds | kinds(Kind::Boolean))) return wrong;
  const std::int64_t number = operand(0).is(Kind::BigInteger) ? as_big(operand(0)).sign() : operand(0).integer();
  const Opcode opcode = instruction_.opcode;
  if (opcode == Opcode::Not) return give(1, Value::boolean_of(number == 0));
  jump_if(opcode == Opcode::JumpIfNotPositive ? number <= 0 : (number == 0) == (opcode == Opcode::JumpIfZero));
  return drop(1);
}

Fault Interpreter::cast() {
  const Value value = operand(0);
  if (value.is_any(instruction_.operand)) return std::nullopt;
  if (value.is(Kind::Nothing)) return Problem::NoValue;
  const auto kind = static_cast<Kind>(std::countr_zero(instruction_.operand));
  if (kind == Kind::Text) {
    Object words;
    const Fault failure = put_into_words(value, words);
    return failure ? failure : give_text(1, words.text);
  }
  if (kind == Kind::Boolean && value.is(Kind::Integer)) return give(1, Value::boolean_of(value.integer() != 0));
  if (const Fault wrong = expect(value, kNumberKinds | kinds(Kind::Character, Kind::Text))) return wrong;
  if (kind == Kind::Character) return cast_to_character(value);
  return (kinds(kind) & kNumberKinds) != 0 ? cast_to_number(value, kind) : refuse(value);
}

Fault Interpreter::cast_to_number(Value value, Kind kind) {
  if (value.is(Kind::Character)) value = Value(value.integer());
  if (value.is(Kind::Text)) {
    const std::string& text = state_.heap[value].text;
    state_.burn_fuel(text.size() * State::kFuelPerByteParsed);
    const std::optional<Value> number = kind == Kind::Integer ? parse_value(trimmed(text)) : parse_real(trimmed(text));
    if (!number && kind == Kind::Integer && state_.program->big_integers) return parse_big(trimmed(text));
    if (!number) return fault(Problem::CannotConvert, {described(value, state_)});
    value = *number;
  }
  if (value.is(kind)) return give(1, value);
  const double real = value.real();
  if (kind == Kind::Real) return give(1, Value::real_of(real));
  if (kind == Kind::Single) {
    if (std::abs(real) > std::numeric_limits<float>::max()) return Problem::Overflow;
    return give(1, Value::real_of(static_cast<float>(real), Kind::Single));
  }
  if (real < -kPastTheIntegers || real >= kPastTheIntegers) return Problem::Overflow;
  return give(1, Value(static_cast<std::int64_t>(real)));
}

Fault Interpreter::cast_to_character(Value value) {
  std::int64_t code = -1;
  if (!value.is(Kind::Text)) {
    if (std::abs(value.real()) < kPastTheIntegers) code = static_cast<std::int64_t>(value.real());
  } else if (const Object& object = state_.heap[value]; object.count == 1) {
    code = character_at(object.text, 0).code;
  }
  if (!is_character_code(code)) return fault(Problem::CannotConvert, {described(value, state_)});
  return give(1, Value(Kind::Character, code));
}

Fault Interpreter::count_rounds() {
  for (const std::size_t depth : {2, 1, 0}) {
    if (const Fault wrong = expect(operand(depth), kinds(Kind::Integer))) return wrong;
  }
  const std::int64_t step = operand(0).integer();
  if (step == 0) return Problem::ZeroStep;
  const std::int64_t low = operand(step > 0 ? 2 : 1).integer();
  const std::int64_t high = operand(step > 0 ? 1 : 2).integer();
  const bool reaches_the_end = instruction_.opcode == Opcode::RoundsThrough;
  if (low > high || (low == high && !reaches_the_end)) return give(3, Value(0));
  // The distance between two integers may not be one.
  const auto wrapped = [](std::int64_t number) { return static_cast<std::uint64_t>(number); };
  const std::uint64_t distance = wrapped(high) - wrapped(low) - (reaches_the_end ? 0 : 1);
  const std::uint64_t strides = distance / (step > 0 ? wrapped(step) : 0 - wrapped(step));
  constexpr std::uint64_t kMoreThanAnyRun = std::numeric_limits<std::int64_t>::max() - 1;
  return give(3, Value(static_cast<std::int64_t>(std::min(strides, kMoreThanAnyRun)) + 1));
}

}  // namespace shapelang::lang
