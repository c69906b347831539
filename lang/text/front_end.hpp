#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "lang/text/syntax.hpp"
#include "lang/vm/program.hpp"

namespace shapelang::lang::text {

/// A text language in its three stages, each of which throws Mistake.
struct FrontEnd {
  Vocabulary vocabulary;
  /// Of one part of the source: a whole program, or an entry of a session.
  std::vector<Token> (*tokenize)(std::string_view source, Span part);
  Block (*parse)(std::string_view source, std::vector<Token> tokens);
  /// The program runs only the last entry. The others lend it their definitions.
  Program (*compile)(std::string_view source, std::span<const Block> entries);
};

}  // namespace shapelang::lang::text
