#pragma once

#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace shapelang::lang {

enum class Kind : std::uint8_t {
  Integer,
  Real,
  Single,  ///< A real number that has been rounded to single precision.
  Boolean,
  Character,
  Null,
  Nothing,            ///< What a function gives that has no value to give.
  Unset,              ///< In a variable that was never given a value.
  VariableReference,  ///< Its handle is the variable's slot.
  // The handle of each of these names an object in the heap.
  Text,
  Array,
  Record,
  Variant,
  Pointer,
  ItemReference,
  BigInteger,  ///< Never one that fits in an `Integer`.
};

inline constexpr auto kEveryKind = [] {
  std::array<Kind, static_cast<std::size_t>(Kind::BigInteger) + 1> every{};
  for (std::size_t index = 0; index < every.size(); ++index) every.at(index) = static_cast<Kind>(index);
  return every;
}();

/// A set of kinds, with one bit for each.
using Kinds = std::uint32_t;

template <typename... Each>
constexpr Kinds kinds(Each... each) {
  return ((1U << static_cast<unsigned>(each)) | ...);
}

inline constexpr Kinds kNumberKinds = kinds(Kind::Integer, Kind::Real, Kind::Single);
inline constexpr Kinds kIntegerKinds = kinds(Kind::Integer, Kind::BigInteger);
inline constexpr Kinds kReferenceKinds = kinds(Kind::Pointer, Kind::VariableReference, Kind::ItemReference);
inline constexpr Kinds kContainerKinds = kinds(Kind::Array, Kind::Record, Kind::Variant);

/// What the stack and the variables hold. Only this class knows how a value is laid out. It is packed into nine bytes,
/// since padding would nearly double the memory of a large array and halve its speed.
class [[gnu::packed]] Value {
 public:
  constexpr Value() = default;
  constexpr explicit Value(std::int64_t integer) : bits_(integer) {}
  constexpr explicit Value(Kind kind, std::int64_t bits = 0) : bits_(bits), kind_(kind) {}

  static constexpr Value boolean_of(bool truth) { return Value(Kind::Boolean, truth ? 1 : 0); }
  static constexpr Value real_of(double number, Kind kind = Kind::Real) {
    return Value(kind, std::bit_cast<std::int64_t>(number));
  }
  static constexpr Value handle_of(Kind kind, std::uint32_t handle, std::uint32_t item = 0) {
    return Value(kind, static_cast<std::int64_t>(std::uint64_t{item} << 32U | handle));
  }

  constexpr Kind kind() const { return kind_; }
  constexpr bool is(Kind kind) const { return kind_ == kind; }
  constexpr bool is_any(Kinds set) const { return (kinds(kind_) & set) != 0; }
  constexpr bool is_in_heap() const { return kind_ >= Kind::Text; }

  /// Also a boolean as 1 or 0, and a character's code.
  constexpr std::int64_t integer() const { return bits_; }
  /// Of any number.
  constexpr double real() const {
    return is(Kind::Integer) ? static_cast<double>(bits_) : std::bit_cast<double>(integer());
  }
  constexpr std::uint32_t handle() const { return static_cast<std::uint32_t>(bits_); }
  constexpr std::uint32_t item() const { return static_cast<std::uint32_t>(static_cast<std::uint64_t>(bits_) >> 32U); }

  friend constexpr bool operator==(const Value& a, const Value& b) { return a.kind_ == b.kind_ && a.bits_ == b.bits_; }

 private:
  std::int64_t bits_ = 0;
  Kind kind_ = Kind::Integer;
};

/// Such as `integer`. The assembler reads these.
std::string_view name_of(Kind kind);

/// A number as `PRINT` shows it. Other values need their machine or their outcome, and give only their kind here.
std::string to_string(Value value);

/// Decimal digits, perhaps after a minus sign; none where there is anything else, or the number does not fit.
inline std::optional<Value> parse_value(std::string_view text) {
  std::int64_t integer = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, integer);
  if (error != std::errc() || stop != end) return std::nullopt;
  return Value(integer);
}

/// The same with a fraction and an exponent, both optional.
std::optional<Value> parse_real(std::string_view text);

}  // namespace shapelang::lang
