#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "cli/core/catalogue/locale.hpp"

// The answers to what the challenges ask. None keeps anything, and all but the first throw Rejection.
namespace shapelang::cli::web {

std::string course_reply(Locale locale);

/// `code` is what follows `#challenges=` in a link.
std::string worksheet_reply(std::string_view code);

std::string check_reply(std::string_view body, std::size_t max_figures, Locale locale);

}  // namespace shapelang::cli::web
