#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cli/core/http/message.hpp"

// Who may ask, and what a browser may do with the answer.
namespace shapelang::cli::http {

/// Lets in the names of the loopback and `hosts`, from no other site's page. Throws Rejection.
void check_host_and_origin(const Request& request, std::span<const std::string> hosts = {});

/// The rest of a path that begins with `/TOKEN`, or all of it for an empty token. None for any other path.
std::optional<std::string> path_below(const Request& request, std::string_view token);

/// Takes HEAD for GET. Throws Rejection.
void expect_method(const Request& request, const std::string& method);

void add_safety_headers(Response& response);

/// 80 random bits, in letters and digits that are hard to mistake for each other.
std::string random_token();

}  // namespace shapelang::cli::http
