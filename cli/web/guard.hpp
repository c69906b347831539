#pragma once

#include <cstddef>
#include <string>

#include "cli/web/http.hpp"
#include "cli/web/settings.hpp"

// Who may ask, and what a browser may do with the answer.
namespace shapelang::cli::web {

/// Checks the Host, the Origin and the token, and gives the path after the token. Throws Rejection.
std::string admitted_path(const Request& request, const Settings& settings);

/// The length of a body that can be read as it is, known before any of it is. Throws Rejection.
std::size_t announced_length(const Request& request, std::size_t most);

void add_safety_headers(Response& response);

/// 80 random bits, in letters and digits that are hard to mistake for each other.
std::string random_token();

}  // namespace shapelang::cli::web
