#include "lang/vm/big_integer.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <limits>
#include <utility>

#include "lang/base/unicode.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::lang {
namespace {

namespace mp = boost::multiprecision;
using Integer = mp::number<mp::cpp_int_backend<>, mp::et_off>;

constexpr double kBitsInAWord = 64;
constexpr double kDigitsInAWord = 19.26;
constexpr std::size_t kDigitsThatFit = 18;
constexpr std::size_t kMostBitsShown = 256;

// In steps, so that the limit on those bounds the time as it does for small numbers.
constexpr double kStepsToAllocate = 40;
constexpr double kStepsToAddAWord = 0.5;
constexpr double kStepsToMultiplyWords = 0.25;
constexpr double kStepsToDivideWords = 1;
// The library's working space, besides the result.
constexpr double kCopiesAtWork = 4;

std::size_t bits_of(const Integer& number) { return number.backend().size() * sizeof(mp::limb_type) * 8; }
double words_of(const Integer& number) { return std::ceil(static_cast<double>(bits_of(number)) / kBitsInAWord); }

/// Of the magnitude, which must not be 0.
long double log2_of(const Integer& number) {
  const std::size_t dropped = bits_of(number) - std::min(bits_of(number), kMostBitsShown);
  // A negative number rounds down, which is far below the precision here.
  return std::log2(std::abs(Integer(number >> dropped).convert_to<long double>())) + static_cast<long double>(dropped);
}

BigInteger::Cost cost(double steps, double words) {
  return {kStepsToAllocate + steps + words * kStepsToAddAWord, kCopiesAtWork * words * kBitsInAWord / 8};
}

bool keeps_its_size_in_powers(const Integer& base) { return base >= -1 && base <= 1; }

Integer power(const Integer& base, const Integer& exponent) {
  if (exponent == 0) return 1;
  if (keeps_its_size_in_powers(base)) return mp::bit_test(exponent, 0) ? base : base * base;
  return mp::pow(base, exponent.convert_to<unsigned>());
}

/// The quotient rounded down, and the remainder that goes with it.
std::pair<Integer, Integer> divide_down(const Integer& a, const Integer& b) {
  Integer quotient;
  Integer rest;
  mp::divide_qr(a, b, quotient, rest);
  if (rest != 0 && rest.sign() != b.sign()) return {quotient - 1, rest + b};
  return {std::move(quotient), std::move(rest)};
}

Integer result_of(Opcode opcode, const Integer& a, const Integer& b) {
  switch (opcode) {
    case Opcode::Add:
      return a + b;
    case Opcode::Subtract:
      return a - b;
    case Opcode::Multiply:
      return a * b;
    case Opcode::Divide:
      return a / b;
    case Opcode::Remainder:
      return a % b;
    case Opcode::DivideDown:
      return divide_down(a, b).first;
    case Opcode::Modulo:
      return divide_down(a, b).second;
    case Opcode::DivideRounding:
      return divide_down(2 * a + b, 2 * b).first;
    default:
      return power(a, b);
  }
}

Integer ten_to_the(std::size_t exponent) { return mp::pow(Integer(10), static_cast<unsigned>(exponent)); }

// These two go by halves, which is several times faster than the library's word at a time. Its parser would also take
// a leading zero for octal.

Integer from_digits(std::string_view digits) {
  if (digits.size() <= kDigitsThatFit) return parse_value(digits).value_or(Value()).integer();
  const std::size_t low = digits.size() / 2;
  return from_digits(digits.substr(0, digits.size() - low)) * ten_to_the(low) +
         from_digits(digits.substr(digits.size() - low));
}

/// With zeros in front, to fill `width`.
void append_digits(const Integer& magnitude, std::size_t width, std::string& text) {
  constexpr std::size_t kWidestAtOnce = 400;
  if (width <= kWidestAtOnce) {
    const std::string digits = magnitude.str();
    text.append(width - digits.size(), '0').append(digits);
    return;
  }
  const auto [high, low] = divide_down(magnitude, ten_to_the(width / 2));
  append_digits(high, width - width / 2, text);
  append_digits(low, width / 2, text);
}

}  // namespace

struct BigInteger::Number {
  Integer value;
};

BigInteger::BigInteger(Number number) : number_(std::make_shared<const Number>(std::move(number))) {}
BigInteger::BigInteger(std::int64_t number) : BigInteger(Number{number}) {}

std::optional<BigInteger> BigInteger::parse(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative) text.remove_prefix(1);
  if (text.empty() || !std::ranges::all_of(text, is_digit)) return std::nullopt;
  return BigInteger(Number{is_negative ? -from_digits(text) : from_digits(text)});
}

BigInteger::Cost BigInteger::cost_of_parsing(std::string_view text) {
  const double words = static_cast<double>(text.size()) / kDigitsInAWord;
  return cost(words * (words * kStepsToMultiplyWords + kStepsToAllocate), words);
}

BigInteger BigInteger::calculate(Opcode opcode, const BigInteger& a, const BigInteger& b) {
  return BigInteger(Number{result_of(opcode, a.number_->value, b.number_->value)});
}

BigInteger::Cost BigInteger::cost_of(Opcode opcode, const BigInteger& a, const BigInteger& b) {
  const Integer& left = a.number_->value;
  const Integer& right = b.number_->value;
  const double m = words_of(left);
  const double n = words_of(right);
  if (opcode == Opcode::Add || opcode == Opcode::Subtract) return cost(0, std::max(m, n));
  if (opcode == Opcode::Multiply) return cost(m * n * kStepsToMultiplyWords, m + n);
  // Each word of a quotient is guessed by a division, and then costs a pass over what is left.
  if (opcode != Opcode::Power) return cost(std::max(m - n + 1, 1.0) * (n + 8) * kStepsToDivideWords, m + n);
  if (keeps_its_size_in_powers(left)) return cost(0, 1);
  constexpr double kEndless = std::numeric_limits<double>::infinity();
  if (right > std::numeric_limits<unsigned>::max()) return {kEndless, kEndless};
  const double words = static_cast<double>(log2_of(left)) * right.convert_to<double>() / kBitsInAWord;
  return cost(words * words / 2 * kStepsToMultiplyWords + 2 * kStepsToAllocate, words + m);
}

std::string BigInteger::digits() const {
  std::string text;
  const auto width = static_cast<std::size_t>(words_of(number_->value) * (kDigitsInAWord + 0.01)) + 1;
  append_digits(mp::abs(number_->value), width, text);
  text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
  return sign() < 0 ? '-' + text : text;
}

BigInteger::Cost BigInteger::cost_of_digits() const {
  const double words = words_of(number_->value);
  return cost(words * (words / 2 * kStepsToDivideWords + kStepsToAllocate), words);
}

std::string BigInteger::briefly() const {
  if (bits_of(number_->value) <= kMostBitsShown) return digits();
  // Written out, since `std::log10(2.0L)` crashes Clang 19 when it compiles for WebAssembly.
  constexpr long double kLog10Of2 = 0.301029995663981195213738894724493027L;
  const long double logarithm = log2_of(number_->value) * kLog10Of2;
  auto exponent = static_cast<std::int64_t>(logarithm);
  std::string first = std::to_string(std::llround(std::pow(10.0L, logarithm - static_cast<long double>(exponent) + 6)));
  if (first.size() > 7) {  // It was rounded up to a power of ten.
    first.pop_back();
    ++exponent;
  }
  return (sign() < 0 ? "≈-" : "≈") + first.insert(1, ".") + 'e' + std::to_string(exponent);
}

int BigInteger::sign() const { return number_->value.sign(); }

int BigInteger::compare(const BigInteger& other) const {
  return std::clamp(number_->value.compare(other.number_->value), -1, 1);
}

std::optional<std::int64_t> BigInteger::small() const {
  using Range = std::numeric_limits<std::int64_t>;
  const Integer& value = number_->value;
  return value < Range::min() || value > Range::max() ? std::nullopt : std::optional(value.convert_to<std::int64_t>());
}

std::size_t BigInteger::bytes() const {
  constexpr std::size_t kBookkeeping = 128;
  return kBookkeeping + number_->value.backend().capacity() * sizeof(mp::limb_type);
}

}  // namespace shapelang::lang
