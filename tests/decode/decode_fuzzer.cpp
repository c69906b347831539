#include <cstdlib>

#include "vision/decode/bytes.hpp"
#include "vision/decode/codecs/pdf_scan.hpp"
#include "vision/decode/document.hpp"

// Covers what the project parses itself (signatures, BMP, the boxes of HEIC, the raw bytes of a PDF) and the way in
// which it drives each library.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace vision = shapelang::vision;
  const std::string_view bytes = vision::as_chars(data, size);
  vision::pdf_is_cut_off(bytes);
  vision::largest_pdf_image(bytes);
  // Drawing a PDF is all Poppler's work, and too slow to fuzz.
  if (vision::detect_format(bytes) == vision::Format::Pdf) return 0;
  try {
    const auto document = vision::Document::from_bytes(std::string(bytes));
    const vision::Picture picture =
        document.page(document.page_count() - 1, {.max_pixels = 100'000, .min_long_side = 20});
    if (picture.pixels.empty() || picture.pixels.cols > picture.shown_size.width) std::abort();
    return 0;
  } catch (const vision::DecodeError&) {
    return 0;
  }
}
