#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace shapelang::lang {

/// What the stack and the variables hold. Only this class knows how a value is laid out.
class Value {
 public:
  constexpr Value() = default;
  constexpr explicit Value(std::int64_t integer) : integer_(integer) {}

  constexpr std::int64_t integer() const { return integer_; }
  friend bool operator==(const Value&, const Value&) = default;

 private:
  std::int64_t integer_ = 0;
};

/// As `PRINT` shows it.
inline std::string to_string(Value value) { return std::to_string(value.integer()); }

/// Decimal digits, perhaps after a minus sign; none where there is anything else, or the number does not fit.
inline std::optional<Value> parse_value(std::string_view text) {
  std::int64_t integer = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, integer);
  if (error != std::errc() || stop != end) return std::nullopt;
  return Value(integer);
}

}  // namespace shapelang::lang
