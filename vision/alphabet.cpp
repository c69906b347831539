#include "vision/alphabet.hpp"

#include <algorithm>
#include <array>

namespace shapelang::vision {
namespace {

using enum Alphabet;
using enum Shape;
using enum Color;
using enum Fill;

/// A variable that has no card.
constexpr Design letter(std::string_view name) { return {name, Inscribed, Quadrilateral, Green, Hollow, name, false}; }

// New rows go at the end, since callers may hold a place in the table.
constexpr std::array kDesigns{
    Design{"0", Inscribed, Circle, Purple, Hollow, "0"},
    Design{"1", Inscribed, Circle, Purple, Hollow, "1"},
    Design{"2", Inscribed, Bar, Purple, Filled, "2"},
    Design{"3", Inscribed, Triangle, Purple, Hollow, "3"},
    Design{"4", Inscribed, Quadrilateral, Purple, Hollow, "4"},
    Design{"5", Inscribed, Pentagon, Purple, Hollow, "5"},
    Design{"6", Inscribed, Hexagon, Purple, Hollow, "6"},
    Design{"7", Inscribed, Heptagon, Purple, Hollow, "7"},
    Design{"8", Inscribed, Octagon, Purple, Hollow, "8"},
    Design{"9", Inscribed, Nonagon, Purple, Hollow, "9"},
    Design{"+", Inscribed, Circle, Black, Hollow, "+"},
    Design{">", Inscribed, Circle, Black, Hollow, ">"},
    Design{"<", Inscribed, Circle, Black, Hollow, "<"},
    Design{"==", Inscribed, Circle, Black, Hollow, "=="},
    Design{"=", Inscribed, Circle, Black, Hollow, "="},
    Design{"-", Inscribed, Quadrilateral, Black, Hollow, "-"},
    Design{"/", Inscribed, Quadrilateral, Black, Hollow, "/"},
    Design{"//", Inscribed, Quadrilateral, Black, Hollow, "//"},
    Design{"*", Inscribed, Triangle, Black, Hollow, "*"},
    Design{"%", Inscribed, Pentagon, Black, Hollow, "%"},
    Design{"**", Inscribed, Hexagon, Black, Hollow, "^"},
    Design{"!=", Inscribed, Octagon, Black, Hollow, "!="},
    Design{"IF", Inscribed, Quadrilateral, Black, Hollow, "IF"},
    Design{"ELIF", Inscribed, Quadrilateral, Black, Hollow, "ELIF"},
    Design{"ELSE", Inscribed, Quadrilateral, Black, Hollow, "ELSE"},
    Design{"FOR", Inscribed, Quadrilateral, Black, Hollow, "FOR"},
    Design{"WHILE", Inscribed, Quadrilateral, Black, Hollow, "WHILE"},
    Design{"DO", Inscribed, Quadrilateral, Black, Hollow, "DO"},
    Design{"END", Inscribed, Quadrilateral, Black, Hollow, "END"},
    Design{"PRINT", Inscribed, Hexagon, Purple, Hollow, "PRINT"},
    Design{"A", Inscribed, Quadrilateral, Green, Hollow, "A"},
    Design{"B", Inscribed, Quadrilateral, Green, Hollow, "B"},
    Design{"C", Inscribed, Quadrilateral, Green, Hollow, "C"},
    Design{"N", Inscribed, Quadrilateral, Green, Hollow, "N"},
    Design{"X", Inscribed, Quadrilateral, Green, Hollow, "X"},
    Design{"Y", Inscribed, Quadrilateral, Green, Hollow, "Y"},
    Design{"(", Inscribed, None, Black, Hollow, "("},
    Design{")", Inscribed, None, Black, Hollow, ")"},
    Design{";", Inscribed, None, Black, Hollow, ";"},

    Design{"0", Plain, Circle, Purple, Hollow, ""},
    Design{"1", Plain, Circle, Purple, Filled, ""},
    Design{"2", Plain, Bar, Purple, Either, ""},
    Design{"3", Plain, Triangle, Purple, Either, ""},
    Design{"4", Plain, Quadrilateral, Purple, Either, ""},
    Design{"5", Plain, Pentagon, Purple, Either, ""},
    Design{"6", Plain, Hexagon, Purple, Either, ""},
    Design{"7", Plain, Heptagon, Purple, Either, ""},
    Design{"8", Plain, Octagon, Purple, Either, ""},
    Design{"9", Plain, Nonagon, Purple, Either, ""},
    Design{"+", Plain, Circle, Black, Filled, ""},
    Design{"-", Plain, Bar, Black, Filled, ""},
    Design{"*", Plain, Triangle, Black, Filled, ""},
    Design{"/", Plain, Quadrilateral, Black, Filled, ""},
    Design{"%", Plain, Pentagon, Black, Filled, ""},
    Design{"**", Plain, Hexagon, Black, Filled, ""},
    Design{"!=", Plain, Heptagon, Black, Filled, ""},
    Design{"//", Plain, Octagon, Black, Filled, ""},
    Design{"=", Plain, Nonagon, Black, Filled, ""},
    Design{">", Plain, Circle, Black, Hollow, ""},
    Design{"<", Plain, Bar, Black, Hollow, ""},
    Design{"IF", Plain, Triangle, Black, Hollow, ""},
    Design{"ELSE", Plain, Quadrilateral, Black, Hollow, ""},
    Design{"WHILE", Plain, Pentagon, Black, Hollow, ""},
    Design{"FOR", Plain, Hexagon, Black, Hollow, ""},
    Design{"PRINT", Plain, Heptagon, Black, Hollow, ""},
    Design{"PRINT", Plain, Octagon, Black, Hollow, ""},
    Design{"(", Plain, UprightBar, Black, Filled, ""},
    Design{")", Plain, UprightBar, Black, Hollow, ""},
    Design{"A", Plain, Circle, Green, Either, ""},
    Design{"Y", Plain, Bar, Green, Either, ""},
    Design{"B", Plain, Triangle, Green, Either, ""},
    Design{"C", Plain, Quadrilateral, Green, Either, ""},
    Design{"N", Plain, Pentagon, Green, Either, ""},
    Design{"X", Plain, Hexagon, Green, Either, ""},

    Design{"<=", Inscribed, Circle, Black, Hollow, "≤"},
    Design{">=", Inscribed, Circle, Black, Hollow, "≥"},
    Design{"DEF", Inscribed, Quadrilateral, Black, Hollow, "DEF"},
    // I and O would be taken for 1 and 0.
    letter("D"),
    letter("E"),
    letter("F"),
    letter("G"),
    letter("H"),
    letter("J"),
    letter("K"),
    letter("L"),
    letter("M"),
    letter("P"),
    letter("Q"),
    letter("R"),
    letter("S"),
    letter("T"),
    letter("U"),
    letter("V"),
    letter("W"),
    letter("Z"),
};

constexpr std::array<std::string_view, kShapeCount> kShapeNames{"circle",        "bar",      "upright-bar", "triangle",
                                                                "quadrilateral", "pentagon", "hexagon",     "heptagon",
                                                                "octagon",       "nonagon",  "none",        "other"};
constexpr std::array<std::string_view, kColorCount> kColorNames{"purple", "black", "green"};

template <typename Predicate>
const Design* first_design(Predicate matches) {
  const auto* found = std::ranges::find_if(kDesigns, matches);
  return found == kDesigns.end() ? nullptr : found;
}

}  // namespace

std::span<const Design> designs() { return kDesigns; }

const Design* find_design(std::string_view token, Alphabet alphabet) {
  return first_design([&](const Design& design) { return design.token == token && design.alphabet == alphabet; });
}

const Design* find_plain_design(Shape shape, Color color, bool filled) {
  return first_design([&](const Design& design) {
    return design.alphabet == Plain && design.shape == shape && design.color == color &&
           design.fill != (filled ? Hollow : Filled);
  });
}

int side_count(Shape shape) {
  return shape >= Triangle && shape <= Nonagon ? 3 + static_cast<int>(shape) - static_cast<int>(Triangle) : 0;
}

Shape polygon_with(int sides) {
  return sides >= 3 && sides <= 9 ? static_cast<Shape>(static_cast<int>(Triangle) + sides - 3) : Other;
}

std::string_view name_of(Shape shape) { return kShapeNames.at(static_cast<std::size_t>(shape)); }

std::string_view name_of(Color color) { return kColorNames.at(static_cast<std::size_t>(color)); }

std::optional<Shape> shape_named(std::string_view name) {
  const auto* found = std::ranges::find(kShapeNames, name);
  if (found == kShapeNames.end()) return std::nullopt;
  return static_cast<Shape>(found - kShapeNames.begin());
}

bool is_digit(std::string_view token) { return token.size() == 1 && token[0] >= '0' && token[0] <= '9'; }

bool is_variable(std::string_view token) { return token.size() == 1 && token[0] >= 'A' && token[0] <= 'Z'; }

bool is_number(std::string_view token) {
  return !token.empty() && token.size() <= kMostDigitsInAFigure &&
         token.find_first_not_of("0123456789") == std::string_view::npos;
}

bool is_token(std::string_view token) { return is_number(token) || find_design(token, Inscribed) != nullptr; }

}  // namespace shapelang::vision
