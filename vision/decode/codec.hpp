#pragma once

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <string_view>

#include "vision/decode/error.hpp"
#include "vision/decode/options.hpp"

namespace shapelang::vision {

/// The bytes of one pixel.
enum class PixelLayout : std::uint8_t {
  Gray,
  Bgr,
  Rgb,
  Rgba,
  RgbaPremultiplied,
  Cmyk,
  CmykInverted,  ///< 0 is full ink, as Adobe's programs write it.
};

/// A page as its file stores it.
struct PageInfo {
  int width = 0;  ///< Of the rows that follow.
  int height = 0;
  int full_width = 0;  ///< Before the codec's own reduction, if it made one.
  int full_height = 0;
  PixelLayout layout = PixelLayout::Bgr;
  int orientation = 1;      ///< As EXIF and TIFF number them.
  double pixel_aspect = 1;  ///< A pixel's height over its width: about 2 in a fax.
  std::string exif;         ///< If there is any, it gives the orientation.
  std::string icc_profile;
  bool display_p3 = false;  ///< Said with no profile.
};

inline PageInfo page_info(int width, int height, PixelLayout layout) {
  return {.width = width, .height = height, .full_width = width, .full_height = height, .layout = layout};
}

/// Takes a page row by row, so that a large one is reduced without ever being held whole.
class PageSink {
 public:
  virtual ~PageSink() = default;
  virtual void begin(const PageInfo& info) = 0;
  /// Where to put the next row down. The row before it must be complete.
  virtual std::uint8_t* next_row() = 0;
};

/// For a library that gives many rows at once.
inline void copy_rows(const std::uint8_t* rows, std::size_t stride, std::size_t row_length, int count, PageSink& sink) {
  for (int y = 0; y < count; ++y) std::memcpy(sink.next_row(), rows + y * stride, row_length);
}

/// Zeroed memory that the system hands over only as it is written, so that a size that a header merely declares
/// costs nothing.
class Scratch {
 public:
  explicit Scratch(std::size_t size) : data_(std::calloc(size, 1), std::free) {
    if (!data_) throw std::bad_alloc();
  }
  std::uint8_t* data() const { return static_cast<std::uint8_t*>(data_.get()); }

 private:
  std::unique_ptr<void, void (*)(void*)> data_;
};

/// A page that is one JPEG. What the page says of it overrules what the JPEG says of itself.
struct WrappedJpeg {
  std::string bytes;
  int columns = 0;  ///< As the page declares them.
  int rows = 0;
  double width = 0;  ///< As `PageInfo::full_width`.
  double height = 0;
  int orientation = 1;
  std::string icc_profile;
};

/// The pages of one file, whose bytes outlive it. `decode` may run on several threads at once.
class Codec {
 public:
  virtual ~Codec() = default;
  virtual int page_count() const { return 1; }
  /// Before any page is decoded, it is shown the whole file, one stretch of its bytes after another.
  virtual void survey(std::string_view /*stretch*/) {}
  virtual void decode(int page, const DecodeOptions& options, PageSink& sink) const = 0;
  /// If there is one, it is tried in place of the page.
  virtual std::optional<WrappedJpeg> wrapped_jpeg(int /*page*/, const DecodeOptions& /*options*/) const {
    return std::nullopt;
  }
};

/// What each module exports. The caller owns the result.
extern "C" Codec* shapelang_open_codec(std::string_view bytes);

void decode_bmp(std::string_view bytes, const DecodeOptions& options, PageSink& sink);
void decode_jpeg(std::string_view bytes, const DecodeOptions& options, PageSink& sink);
void decode_png(std::string_view bytes, const DecodeOptions& options, PageSink& sink);
void decode_webp(std::string_view bytes, const DecodeOptions& options, PageSink& sink);

/// Every codec calls this with the size that a header declares, before it allocates for it.
inline void check_size(std::int64_t width, std::int64_t height, const DecodeOptions& options) {
  // No camera or scanner comes near it, and a band of longer rows would take more memory than a whole photo.
  constexpr std::int64_t kMaxSide = 1'000'000;
  if (width <= 0 || height <= 0) throw DecodeError(DecodeError::Kind::Damaged, "the picture has no size");
  if (width > options.max_pixels / height) {
    DecodeError error(DecodeError::Kind::TooLarge, std::to_string(width) + " x " + std::to_string(height) + " pixels");
    error.width = width;
    error.height = height;
    error.max_pixels = options.max_pixels;
    throw DecodeError(error);
  }
  if (std::max(width, height) > kMaxSide) {
    throw DecodeError(DecodeError::Kind::UnsupportedKind, "a side is over a million pixels long");
  }
}

/// The most by which each side may be divided. A strip keeps as many pixels as a 2:1 picture would: its long side
/// says nothing about the size of its figures.
inline double max_reduction(int width, int height, const DecodeOptions& options) {
  if (options.full_size) return 1;
  const double long_side = std::min<double>(std::max(width, height), std::sqrt(2.0 * width * height));
  return std::clamp<double>(long_side / std::max(options.min_long_side, 1), 1, std::min(width, height));
}

/// Runs calls to a C library that reports errors by `longjmp`, and tells whether they came through.
/// `calls` must hold nothing with a destructor while the library runs.
template <typename Calls>
bool survives(std::jmp_buf& landing, const Calls& calls) {
  if (setjmp(landing) != 0) return false;
  calls();
  return true;
}

}  // namespace shapelang::vision
