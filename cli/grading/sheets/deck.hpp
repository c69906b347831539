#pragma once

#include <string>

#include "cli/core/catalogue/locale.hpp"
#include "vision/draw/cards.hpp"

namespace shapelang::cli::grading {

/// The PDF of the cards and their key. Throws ModuleError.
std::string print_deck(const vision::CardOptions& options, Locale locale);

}  // namespace shapelang::cli::grading
