#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "lang/base/diagnostic.hpp"
#include "lang/vm/opcode.hpp"

namespace shapelang::lang {

/// Empty where all went well.
using Fault = std::optional<Problem>;

/// Integer arithmetic that never overflows silently. Each function leaves its result in `a`.
namespace checked {

inline Fault overflow_if(bool overflowed) { return overflowed ? Fault(Problem::Overflow) : std::nullopt; }

inline Fault add(std::int64_t& a, std::int64_t b) { return overflow_if(__builtin_add_overflow(a, b, &a)); }
inline Fault subtract(std::int64_t& a, std::int64_t b) { return overflow_if(__builtin_sub_overflow(a, b, &a)); }
inline Fault multiply(std::int64_t& a, std::int64_t b) { return overflow_if(__builtin_mul_overflow(a, b, &a)); }

/// Drops the fraction.
inline Fault divide(std::int64_t& a, std::int64_t b) {
  if (b == 0) return Problem::DivisionByZero;
  if (b == -1) return multiply(a, b);
  a /= b;
  return std::nullopt;
}

/// Rounds to the nearest integer, and halves upward.
inline Fault divide_rounding(std::int64_t& a, std::int64_t b) {
  if (b == 0 || b == -1) return divide(a, b);
  const auto magnitude = [](std::int64_t n) {
    return n < 0 ? 0 - static_cast<std::uint64_t>(n) : static_cast<std::uint64_t>(n);
  };
  // The remainder is less than 2^63, so twice it fits.
  const std::uint64_t twice_the_rest = 2 * magnitude(a % b);
  const bool negative = (a < 0) != (b < 0);
  a /= b;
  if (negative && twice_the_rest > magnitude(b)) --a;
  if (!negative && twice_the_rest >= magnitude(b)) ++a;
  return std::nullopt;
}

/// Has the sign of the dividend.
inline Fault remainder(std::int64_t& a, std::int64_t b) {
  if (b == 0) return Problem::DivisionByZero;
  a = b == -1 ? 0 : a % b;  // The processor traps on the least integer % -1.
  return std::nullopt;
}

/// Has the sign of the divisor.
inline Fault modulo(std::int64_t& a, std::int64_t b) {
  const Fault fault = remainder(a, b);
  if (!fault && a != 0 && (a < 0) != (b < 0)) a += b;
  return fault;
}

inline Fault divide_down(std::int64_t& a, std::int64_t b) {
  if (b == 0 || b == -1) return divide(a, b);
  const bool rounded_up = a % b != 0 && (a < 0) != (b < 0);
  a = a / b - (rounded_up ? 1 : 0);
  return std::nullopt;
}

/// By squaring, so that `1 ** n` is quick for any n.
inline Fault power(std::int64_t& a, std::int64_t b) {
  if (b < 0) return Problem::NegativeExponent;
  std::int64_t square = a;
  for (a = 1; b > 0; b /= 2) {
    if (b % 2 == 1 && multiply(a, square)) return Problem::Overflow;
    if (b > 1 && multiply(square, square)) return Problem::Overflow;
  }
  return std::nullopt;
}

}  // namespace checked

using IntegerOperation = Fault (*)(std::int64_t&, std::int64_t);

/// Null for an instruction that is no arithmetic on two numbers.
constexpr IntegerOperation integer_operation(Opcode opcode) {
  switch (opcode) {
    case Opcode::Add:
      return checked::add;
    case Opcode::Subtract:
      return checked::subtract;
    case Opcode::Multiply:
      return checked::multiply;
    case Opcode::Divide:
      return checked::divide;
    case Opcode::DivideRounding:
      return checked::divide_rounding;
    case Opcode::DivideDown:
      return checked::divide_down;
    case Opcode::Remainder:
      return checked::remainder;
    case Opcode::Modulo:
      return checked::modulo;
    case Opcode::Power:
      return checked::power;
    default:
      return nullptr;
  }
}

/// The comparison that holds where this one does not. None for any other instruction.
constexpr std::optional<Opcode> opposite_of(Opcode comparison) {
  using enum Opcode;
  for (const auto& [one, other] : {std::pair{Less, GreaterOrEqual}, {Greater, LessOrEqual}, {Equal, NotEqual}}) {
    if (comparison == one) return other;
    if (comparison == other) return one;
  }
  return std::nullopt;
}

constexpr bool is_comparison(Opcode opcode) { return opposite_of(opcode).has_value(); }

/// Whether a comparison holds between two numbers.
template <typename Number>
constexpr bool holds(Opcode comparison, Number a, Number b) {
  switch (comparison) {
    case Opcode::Less:
      return a < b;
    case Opcode::LessOrEqual:
      return a <= b;
    case Opcode::Greater:
      return a > b;
    case Opcode::GreaterOrEqual:
      return a >= b;
    case Opcode::Equal:
      return a == b;
    default:
      return a != b;
  }
}
}  // namespace shapelang::lang
