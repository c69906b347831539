#pragma once

#include <string>
#include <string_view>

namespace shapelang::cli {

/// With padding.
std::string base64(std::string_view bytes);

/// An address that holds the file itself.
std::string data_url(std::string_view type, std::string_view bytes);

}  // namespace shapelang::cli
