#include "lang/vm/value.hpp"

#include <array>
#include <cmath>

// Emscripten's standard library has no `from_chars` for a double. This library is what GCC's own is made of.
#ifdef __EMSCRIPTEN__
#include <fast_float/fast_float.h>
using fast_float::from_chars;
#else
using std::from_chars;
#endif

namespace shapelang::lang {
namespace {

// Between these a number is written out, without an exponent.
constexpr double kLeastWrittenOut = 1e-7;
constexpr double kMostWrittenOut = 1e21;

/// The fewest digits that read back as this number.
template <typename Real>
std::string shortest(Real number) {
  std::array<char, 32> buffer{};
  const char* end = std::to_chars(buffer.begin(), buffer.end(), std::abs(number), std::chars_format::scientific).ptr;
  const std::string_view scientific(buffer.data(), end);
  const std::size_t mark = scientific.find('e');
  const int exponent = std::stoi(std::string(scientific.substr(mark + 1)));
  std::string digits(scientific.substr(0, mark));
  const std::string sign = std::signbit(number) ? "-" : "";
  if (number != 0 && (std::abs(number) < kLeastWrittenOut || std::abs(number) >= kMostWrittenOut)) {
    return sign + digits + (digits.size() == 1 ? ".0e" : "e") + std::to_string(exponent);
  }
  std::erase(digits, '.');
  if (exponent < 0) return sign + "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
  const auto whole = static_cast<std::size_t>(exponent) + 1;
  if (digits.size() <= whole) digits.resize(whole + 1, '0');
  return sign + digits.insert(whole, 1, '.');
}

}  // namespace

std::string_view name_of(Kind kind) {
  constexpr auto kNames =
      std::to_array<std::string_view>({"integer", "real", "single", "boolean", "character", "null", "nothing", "unset",
                                       "reference", "text", "array", "record", "variant", "pointer", "item", "bigint"});
  return kNames.at(static_cast<std::size_t>(kind));
}

std::string to_string(Value value) {
  if (value.is(Kind::Integer)) return std::to_string(value.integer());
  if (value.is(Kind::Real)) return shortest(value.real());
  if (value.is(Kind::Single)) return shortest(static_cast<float>(value.real()));
  return std::string(name_of(value.kind()));
}

std::optional<Value> parse_real(std::string_view text) {
  double number = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = from_chars(text.data(), end, number);
  if (error != std::errc() || stop != end || !std::isfinite(number)) return std::nullopt;
  return Value::real_of(number);
}

}  // namespace shapelang::lang
