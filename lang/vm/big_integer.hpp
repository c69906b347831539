#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "lang/vm/opcode.hpp"

namespace shapelang::lang {

/// An integer of any size, which never changes. Work on one cannot be interrupted, so each kind tells its cost first.
class BigInteger {
 public:
  /// Estimates, which may be far beyond any integer type.
  struct Cost {
    double steps = 0;
    double bytes = 0;
  };

  explicit BigInteger(std::int64_t number);

  /// Decimal digits, perhaps after a minus sign; none where there is anything else.
  static std::optional<BigInteger> parse(std::string_view text);
  static Cost cost_of_parsing(std::string_view text);

  /// For an instruction that has an `integer_operation`. A divisor must not be 0, nor an exponent negative.
  static BigInteger calculate(Opcode opcode, const BigInteger& a, const BigInteger& b);
  static Cost cost_of(Opcode opcode, const BigInteger& a, const BigInteger& b);

  std::string digits() const;
  Cost cost_of_digits() const;
  /// The digits where they are few, and otherwise such as `≈9.332622e157`. It costs nothing.
  std::string briefly() const;

  /// -1, 0 or 1.
  int sign() const;
  int compare(const BigInteger& other) const;
  /// None where it does not fit.
  std::optional<std::int64_t> small() const;
  std::size_t bytes() const;

 private:
  struct Number;  // Keeps the library's long headers out of every other file.

  explicit BigInteger(Number number);

  std::shared_ptr<const Number> number_;
};

}  // namespace shapelang::lang
