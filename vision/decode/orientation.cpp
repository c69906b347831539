#include "vision/decode/orientation.hpp"

#include <libexif/exif-data.h>

#include <memory>
#include <opencv2/core.hpp>
#include <string>

#include "vision/decode/codecs/bytes.hpp"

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

bool swaps_sides(int orientation) { return orientation >= 5 && orientation <= 8; }

cv::Mat set_upright(cv::Mat stored, int orientation) {
  if (swaps_sides(orientation)) {
    cv::Mat transposed;
    cv::transpose(stored, transposed);
    stored = transposed;
    orientation -= 4;
  }
  if (orientation == 2) cv::flip(stored, stored, 1);
  if (orientation == 3) cv::flip(stored, stored, -1);
  if (orientation == 4) cv::flip(stored, stored, 0);
  return stored;
}

}  // namespace shapelang::vision
