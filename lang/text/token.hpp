#pragma once

#include <cstdint>
#include <exception>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lang/base/diagnostic.hpp"
#include "lang/base/source.hpp"

// This folder holds what Funx, Glyph and Mango Bajito share.
namespace shapelang::lang::text {

/// What a token means, however its language spells it.
enum class Symbol : std::uint8_t {
  // clang-format off
  End,
  Integer, Real, Text, Character, Name, CapitalName, True, False, Null,

  Plus, Minus, Times, Divide, DivideWhole, Remainder, Power,
  Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, And, Or, Not,
  Assign, AddAssign, SubtractAssign, MultiplyAssign, Increment, Decrement,

  Open, Close, OpenBlock, CloseBlock, OpenIndex, CloseIndex, Comma, Colon, Dot, Terminator, Comment, Quote,

  If, ElseIf, Else, While, For, From, To, Step, Break, Continue,
  Function, Returns, Return, Main, Print, Try, Catch, As,
  Variable, Constant, Record, Variant, Pointer, Target, New, Delete,
  IntegerType, SingleType, RealType, BooleanType, CharacterType, TextType, VoidType,
  // clang-format on
};

struct Token {
  Symbol symbol = Symbol::End;
  Span span;
};

struct Spelling {
  std::string_view text;
  Symbol symbol;
};

/// A language's keywords and signs. The first spelling of a symbol is the one that messages show.
using Vocabulary = std::span<const Spelling>;

/// Empty for a symbol that has no one spelling, such as a name.
std::string_view spelling_of(Symbol symbol, Vocabulary vocabulary);

/// Zero-width joiners, variation selectors, skin tones and gender signs, which keyboards add to emoji.
bool is_emoji_modifier(char32_t code);

/// A name or a number as it compares: composed, and without such modifiers.
std::string word_of(Span span, std::string_view source);

/// Carries the first mistake in a program out of the front end.
class Mistake : public std::exception {
 public:
  Mistake(Problem problem, Span span, std::string detail = {}, std::vector<std::string> more = {})
      : diagnostic{problem, span, std::move(detail), std::move(more)} {}
  explicit Mistake(Diagnostic found) : diagnostic(std::move(found)) {}

  const char* what() const noexcept override { return "a mistake in the program"; }

  Diagnostic diagnostic;
};

}  // namespace shapelang::lang::text
