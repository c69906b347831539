#pragma once

#include <string_view>

#include "vision/decode/format.hpp"

namespace shapelang::cli::site {

/// Whether a file stops before its own end. A browser shows what it has of such a file, and half a page would then
/// read as a whole program.
bool is_cut_off(std::string_view bytes, vision::Format format);

}  // namespace shapelang::cli::site
