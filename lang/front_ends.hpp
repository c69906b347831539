#pragma once

#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "lang/run.hpp"
#include "lang/text/front_end.hpp"

// Each of these takes one of the text languages, and throws std::invalid_argument for another.
namespace shapelang::lang::text {

FrontEnd front_end_of(Language language);

/// `entries` are the parts of the source that were entered one by one. A program from a file is one entry.
Compiled compile(Language language, std::string_view source, std::span<const Span> entries);

/// Each token in its usual spelling, with a space between two and a line for each line that has any.
std::variant<std::string, Diagnostic> spell_tokens(Language language, std::string_view source);

}  // namespace shapelang::lang::text
