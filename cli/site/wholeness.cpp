#include "cli/site/wholeness.hpp"

#include "vision/decode/bytes.hpp"

namespace shapelang::cli::site {
namespace {

/// The segments before the first scan are stepped over, since a thumbnail in them has an end marker of its own.
bool has_jpeg_end(std::string_view bytes) {
  std::size_t at = 2;
  while ((at = bytes.find_first_not_of('\xFF', bytes.find('\xFF', at))) != std::string_view::npos) {
    if (bytes[at] == '\xDA') return bytes.find("\xFF\xD9", at) != std::string_view::npos;
    if (bytes.size() - at < 3) return false;
    at += 1 + static_cast<std::size_t>(vision::big_endian(bytes, at + 1, 2));
  }
  return false;
}

/// For a file that gives, at `offset`, its length less `uncounted`.
bool has_declared_length(std::string_view bytes, std::size_t offset, std::size_t uncounted) {
  return vision::little_endian(bytes, offset, 4) <= bytes.size() - uncounted;
}

}  // namespace

bool is_cut_off(std::string_view bytes, vision::Format format) {
  using enum vision::Format;
  if (format == Jpeg) return !has_jpeg_end(bytes);
  if (format == Png) return bytes.rfind("IEND") == std::string_view::npos;
  if (format == WebP) return !has_declared_length(bytes, 4, 8);
  return format == Bmp && !has_declared_length(bytes, 2, 0);
}

}  // namespace shapelang::cli::site
