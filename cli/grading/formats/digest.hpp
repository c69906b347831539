#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "vision/decode/document.hpp"

// Short names for contents, in the digits of a corner code. The same contents have the same name on every machine.
namespace shapelang::cli::grading {

/// At most 12 digits.
std::string digest_of(std::string_view text, std::size_t digits);

/// Twelve digits, or 60 bits: a million files would hold a pair with the same name once in two million times.
std::string digest_of(const vision::Document& document);

}  // namespace shapelang::cli::grading
