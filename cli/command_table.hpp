#pragma once

#include <span>
#include <string>

#include "cli/options/arguments.hpp"

namespace shapelang::cli {

/// Looks for `--language` ahead of parsing, since the help and the parser's complaints are translated too.
Locale locale_asked_for(std::span<const std::string> words);

/// Takes the words after the program's name. Throws UserError.
Arguments parse_arguments(std::span<const std::string> words);

}  // namespace shapelang::cli
