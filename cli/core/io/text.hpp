#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace shapelang::cli {

/// The one reader of text. Takes UTF-8, UTF-16 (with or without a byte-order mark), UTF-32 with one, or Windows-1252,
/// with any line ends, and gives UTF-8 with `\n`. None for bytes that are not text.
///
/// Unusual spaces and dashes stay as they are, since a file name may hold them; the lexers know them all.
std::optional<std::string> decode_text(std::string_view bytes);

}  // namespace shapelang::cli
