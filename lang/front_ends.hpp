#pragma once

#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "lang/run.hpp"
#include "lang/text/front_end.hpp"

namespace shapelang::lang::text {

struct TextLanguage {
  Language language;
  std::string_view name;                     ///< In flags and JSON.
  std::string_view title;                    ///< For people.
  std::vector<std::string_view> extensions;  ///< In capitals.
  FrontEnd front_end;
};

std::span<const TextLanguage> text_languages();

// Each of these takes one of the text languages, and throws std::invalid_argument for another.

const TextLanguage& text_language(Language language);
FrontEnd front_end_of(Language language);

/// Each token in its usual spelling, with a space between two and a line for each line that has any.
std::variant<std::string, Diagnostic> spell_tokens(Language language, std::string_view source);

}  // namespace shapelang::lang::text
