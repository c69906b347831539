#pragma once

#include <cstdint>
#include <optional>

#include "lang/diagnostic.hpp"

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
}  // namespace shapelang::lang
