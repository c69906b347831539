#include "vision/decode/jpeg_height.hpp"

#include <algorithm>

#include "vision/decode/bytes.hpp"

namespace shapelang::vision {
namespace {

using namespace std::string_view_literals;

/// Each segment is 0xFF, its kind and its length. In a frame header, the precision and the height come next.
std::optional<std::size_t> offset_of_height(std::string_view jpeg) {
  for (std::size_t at = 2; at + 9 <= jpeg.size() && jpeg[at] == '\xFF';) {
    const std::uint8_t kind = as_unsigned(jpeg)[at + 1];
    const bool is_frame = (kind & 0xF0U) == 0xC0 && kind != 0xC4 && kind != 0xC8 && kind != 0xCC;
    if (is_frame) return at + 5;
    at += kind == 0xFF ? 1 : 2 + big_endian(jpeg, at + 2, 2);
  }
  return std::nullopt;
}

}  // namespace

std::optional<JpegSize> declared_jpeg_size(std::string_view jpeg) {
  const std::optional<std::size_t> at = offset_of_height(jpeg);
  if (!at) return std::nullopt;
  return JpegSize{static_cast<int>(big_endian(jpeg, *at + 2, 2)), static_cast<int>(big_endian(jpeg, *at, 2))};
}

std::optional<int> corrected_jpeg_height(std::string_view jpeg) {
  constexpr int kTallest = 65500;  // That libjpeg opens.
  constexpr std::size_t kTail = 64;
  const std::optional<JpegSize> declared = declared_jpeg_size(jpeg);
  if (!declared) return std::nullopt;
  // A believable height is doubted only by a marker at the very end: a phone may append a video, with any bytes in it.
  if (declared->height > 0 && declared->height <= kTallest)
    jpeg.remove_prefix(jpeg.size() - std::min(jpeg.size(), kTail));
  const std::size_t marker = jpeg.rfind("\xFF\xDC\x00\x04"sv);
  if (marker == std::string_view::npos || marker + 6 > jpeg.size()) return std::nullopt;
  const auto height = static_cast<int>(big_endian(jpeg, marker + 4, 2));
  return height != declared->height ? std::optional(height) : std::nullopt;
}

void set_jpeg_height(std::string& jpeg, int height) {
  if (const std::optional<std::size_t> at = offset_of_height(jpeg)) {
    jpeg[*at] = static_cast<char>(height / 256);
    jpeg[*at + 1] = static_cast<char>(height % 256);
  }
}

}  // namespace shapelang::vision
