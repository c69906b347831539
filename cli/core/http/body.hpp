#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

#include "cli/core/http/message.hpp"

// A request's body, of at most `most` bytes. Each throws Rejection, before any of the body is read where it is too
// long.
namespace shapelang::cli::http {

/// The length of a body that can be read as it is.
std::size_t announced_length(const Request& request, std::size_t most);

std::string read_body(const Request& request, std::size_t most);

/// Streams it to a file, which appears whole or not at all. Also throws as `OutputFile` does.
void save_body(const Request& request, std::size_t most, const std::filesystem::path& path);

}  // namespace shapelang::cli::http
