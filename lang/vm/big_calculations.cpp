// The interpreter's work on integers that do not fit in 64 bits.

#include <algorithm>
#include <utility>

#include "lang/vm/display.hpp"
#include "lang/vm/interpreter.hpp"

namespace shapelang::lang {

BigInteger Interpreter::as_big(Value value) const {
  return value.is(Kind::BigInteger) ? state_.heap.big(value) : BigInteger(value.integer());
}

/// Refuses before any of the work is done.
Fault Interpreter::pay(BigInteger::Cost cost) {
  const Limits& limits = state_.limits;
  const auto most_steps = static_cast<double>(limits.steps);
  if (limits.steps != 0 && cost.steps > most_steps)
    return fault(Problem::NumberTooLong, {std::to_string(limits.steps)});
  if (limits.steps != 0 && static_cast<double>(state_.steps + state_.extra_fuel) + cost.steps > most_steps) {
    return Problem::TooManySteps;
  }
  if (cost.bytes >= static_cast<double>(limits.memory_bytes) ||
      !state_.make_room(static_cast<std::size_t>(cost.bytes) + 4 * Heap::kOverhead)) {
    return Problem::OutOfMemory;
  }
  state_.extra_fuel += static_cast<std::uint64_t>(cost.steps);
  return std::nullopt;
}

Fault Interpreter::give_big(std::size_t taken, BigInteger number) {
  const std::optional<std::int64_t> small = number.small();
  return give(taken, small ? Value(*small) : state_.heap.add_big(std::move(number)));
}

Fault Interpreter::calculate_big(std::size_t taken, Opcode opcode, Value left, Value right) {
  using enum Opcode;
  const BigInteger a = as_big(left);
  const BigInteger b = as_big(right);
  const bool divides = opcode != Add && opcode != Subtract && opcode != Multiply && opcode != Power;
  if (divides && b.sign() == 0) return Problem::DivisionByZero;
  if (opcode == Power && b.sign() < 0) return Problem::NegativeExponent;
  if (const Fault too_dear = pay(BigInteger::cost_of(opcode, a, b))) return too_dear;
  return give_big(taken, BigInteger::calculate(opcode, a, b));
}

Fault Interpreter::parse_big(std::string_view text) {
  if (const Fault too_dear = pay(BigInteger::cost_of_parsing(text))) return too_dear;
  std::optional<BigInteger> number = BigInteger::parse(text);
  return number ? give_big(1, *std::move(number)) : fault(Problem::CannotConvert, {described(operand(0), state_)});
}

int Interpreter::order_of_big(Value left, Value right) {
  const BigInteger a = as_big(left);
  const BigInteger b = as_big(right);
  state_.burn_fuel(8 * (State::kBytesPerStep + std::min(a.bytes(), b.bytes())));
  return a.compare(b);
}

Fault Interpreter::spell(Value value, std::size_t most, std::string& text) {
  if (!value.is(Kind::BigInteger)) {
    text = printed(value, state_, most);
    return std::nullopt;
  }
  const BigInteger number = as_big(value);
  if (const Fault too_dear = pay(number.cost_of_digits())) return too_dear;
  text = number.digits();
  return std::nullopt;
}

}  // namespace shapelang::lang
