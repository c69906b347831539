#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace shapelang::vision {

enum class Format : std::uint8_t { Jpeg, Png, WebP, Bmp, Heic, Tiff, Pdf };

/// The start of a file that tells its format is at most this long.
inline constexpr std::size_t kSignatureLength = 1024;

/// The format of a file that begins with these bytes, if it is one that opens.
std::optional<Format> detect_format(std::string_view start);

/// The name of a well-known format that does not open, such as "GIF", "MP4" or "ZIP"; otherwise empty.
std::string_view detect_unsupported_format(std::string_view start);

/// Such as "JPEG".
std::string_view name_of(Format format);

}  // namespace shapelang::vision
