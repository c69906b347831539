#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace shapelang::cli {

inline constexpr const char* kUsualLegacyEncoding = "WINDOWS-1252";

/// The one reader of text. Takes UTF-8, UTF-16 (with or without a byte-order mark), UTF-32 with one, or else the legacy
/// encoding, with any line ends, and gives UTF-8 with `\n`. None for bytes that are not text.
///
/// Unusual spaces and dashes stay as they are, since a file name may hold them; the lexers know them all.
std::optional<std::string> decode_text(std::string_view bytes, const char* legacy_encoding = kUsualLegacyEncoding);

/// Whether `decode_text` has no need of the legacy encoding.
bool is_unicode(std::string_view bytes);

}  // namespace shapelang::cli
