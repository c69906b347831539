#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "lang/base/source.hpp"

namespace shapelang::lang {

/// Whether the text is a Shapelang program. It says nothing of what running it would do.
bool is_well_formed(std::string_view program);

/// How the parser understood a program, for those who respell it. Its tokens come from `Lexer`.
struct Outline {
  /// The body of a loop or a function, or one branch of an `IF`. Where no token opens it (after `ELSE`) or closes it
  /// (before `ELSE` and `ELIF`), the span is empty and lies at the start of the next token.
  struct Block {
    Span opener;  ///< `DO` or `(`.
    Span closer;  ///< `END` or `)`.
  };

  std::vector<Block> blocks;              ///< In the order in which they close.
  std::vector<std::uint32_t> statements;  ///< The offset of each statement's first token, ascending.
  bool has_functions = false;
};

/// None unless the program is well formed.
std::optional<Outline> outline_of(std::string_view program);

}  // namespace shapelang::lang
