#pragma once

#include <cstdint>

namespace shapelang::vision {

struct DecodeOptions {
  /// Checked against the header, before any pixel is decoded. The default admits a 200-megapixel phone.
  std::int64_t max_pixels = 210'000'000;
  /// Otherwise a large picture is reduced, where that is cheap, to no less than `min_long_side`.
  bool full_size = false;
  int min_long_side = 1800;  ///< Pixels.
};

}  // namespace shapelang::vision
