#include "vision/decode/orientation.hpp"

#include <libexif/exif-data.h>

#include <algorithm>
#include <array>
#include <memory>
#include <string>

#include "vision/decode/bytes.hpp"

namespace shapelang::vision {

int exif_orientation(std::string_view exif) {
  if (exif.empty()) return 1;
  constexpr std::string_view kPrefix("Exif\0\0", 6);
  const std::string block = std::string(exif.starts_with(kPrefix) ? "" : kPrefix).append(exif);
  const std::unique_ptr<ExifData, void (*)(ExifData*)> data(exif_data_new_from_data(as_unsigned(block), block.size()),
                                                            exif_data_unref);
  // Only the first directory: the second is the thumbnail's.
  const ExifEntry* entry = data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
  if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2) return 1;
  const int orientation = exif_get_short(entry->data, exif_data_get_byte_order(data.get()));
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

cv::Size upright_size(cv::Size stored, int orientation) {
  return orientation >= 5 && orientation <= 8 ? cv::Size(stored.height, stored.width) : stored;
}

void place_band(const cv::Mat& band, int first_row, int orientation, cv::Mat& upright) {
  using Bgr = std::array<std::uint8_t, 3>;
  const bool transposed = orientation >= 5 && orientation <= 8;
  const int mirroring = transposed ? orientation - 4 : orientation;
  const bool flip_x = mirroring == 2 || mirroring == 3;
  const bool flip_y = mirroring == 3 || mirroring == 4;

  // Where the band's first pixel goes, and how far the next one to the right of it and the one below it are.
  const std::ptrdiff_t x_step = flip_x ? -1 : 1;
  const std::ptrdiff_t y_step = flip_y ? -upright.cols : upright.cols;
  const std::ptrdiff_t right = transposed ? y_step : x_step;
  const std::ptrdiff_t down = transposed ? x_step : y_step;
  auto* origin = upright.ptr<Bgr>(flip_y ? upright.rows - 1 : 0, flip_x ? upright.cols - 1 : 0) + first_row * down;

  // In small blocks, so that the rows read and the rows written both stay in the cache. cv::rotate takes as long as
  // decoding does, and most photos from a phone need turning.
  constexpr int kBlock = 32;
  for (int left = 0; left < band.cols; left += kBlock) {
    const int end = std::min(left + kBlock, band.cols);
    for (int y = 0; y < band.rows; ++y) {
      const auto* row = band.ptr<Bgr>(y);
      for (int x = left; x < end; ++x) origin[y * down + x * right] = row[x];
    }
  }
}

}  // namespace shapelang::vision
