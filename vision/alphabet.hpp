#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace shapelang::vision {

enum class Alphabet : std::uint8_t { Inscribed, Plain };

/// `None` is a bare sign with no outline round it.
enum class Shape : std::uint8_t {
  Circle,
  Bar,
  UprightBar,
  Triangle,
  Quadrilateral,
  Pentagon,
  Hexagon,
  Heptagon,
  Octagon,
  Nonagon,
  None,
  Other,
};
inline constexpr int kShapeCount = 12;

enum class Color : std::uint8_t { Purple, Black, Green };
inline constexpr int kColorCount = 3;

enum class Fill : std::uint8_t { Hollow, Filled, Either };

/// One way to draw a token.
struct Design {
  std::string_view token;
  Alphabet alphabet;
  Shape shape;
  Color color;
  Fill fill;
  std::string_view glyph;  ///< What is written inside; empty for a plain figure.
  bool in_deck = true;     ///< Printed as a card, and offered in the palette. The rest are only written by hand.
};

/// Both alphabets. Where a token has two designs in one alphabet, the usual one comes first.
std::span<const Design> designs();

/// The usual design of a token, or null where the alphabet has none (plain has no `DO`, for one).
const Design* find_design(std::string_view token, Alphabet alphabet);

/// The plain figure with this look, or null where it means nothing (a green octagon, for one).
const Design* find_plain_design(Shape shape, Color color, bool filled);

/// 3 to 9 for a polygon, otherwise 0.
int side_count(Shape shape);
Shape polygon_with(int sides);

/// The names used in JSON.
std::string_view name_of(Shape shape);
std::string_view name_of(Color color);
std::optional<Shape> shape_named(std::string_view name);

bool is_digit(std::string_view token);
bool is_variable(std::string_view token);

inline constexpr std::size_t kMostDigitsInAFigure = 4;
/// The digits that one outline may hold.
bool is_number(std::string_view token);
/// Whether one figure can stand for it: it has a design, or is a number.
bool is_token(std::string_view token);

}  // namespace shapelang::vision
