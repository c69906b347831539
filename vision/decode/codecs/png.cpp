#include <png.h>

#include <cstring>
#include <new>

#include "vision/decode/bytes.hpp"
#include "vision/decode/codec.hpp"

namespace shapelang::vision {
namespace {

class PngReader {
 public:
  explicit PngReader(std::string_view bytes)
      : rest_(bytes),
        png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, on_error, [](png_structp, png_const_charp) {})),
        info_(png_create_info_struct(png_)) {}
  ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }
  PngReader(const PngReader&) = delete;
  PngReader& operator=(const PngReader&) = delete;
  PngReader(PngReader&&) = delete;
  PngReader& operator=(PngReader&&) = delete;

  void read(PageSink& sink) {
    if (info_ == nullptr) throw std::bad_alloc();
    call([&] { read_header(); });
    const int width = static_cast<int>(png_get_image_width(png_, info_));
    const int height = static_cast<int>(png_get_image_height(png_, info_));
    int passes = 1;
    call([&] { passes = choose_transforms(); });

    PageInfo page = page_info(width, height, layout());
    page.icc_profile = icc_profile();
    page.exif = exif();
    sink.begin(page);
    if (passes > 1) {
      read_interlaced(passes, height, sink);
      return;
    }
    call([&] {
      for (int y = 0; y < height; ++y) png_read_row(png_, sink.next_row(), nullptr);
    });
  }

 private:
  [[noreturn]] static void on_error(png_structp png, png_const_charp message) {
    auto& reader = *static_cast<PngReader*>(png_get_error_ptr(png));
    reader.message_ = message;
    std::longjmp(reader.landing_, 1);
  }

  static void on_read(png_structp png, png_bytep out, std::size_t length) {
    auto& reader = *static_cast<PngReader*>(png_get_io_ptr(png));
    reader.ran_out_ = length > reader.rest_.size();
    if (reader.ran_out_) png_error(png, "the file ends too soon");
    std::memcpy(out, reader.rest_.data(), length);
    reader.rest_.remove_prefix(length);
  }

  template <typename Calls>
  void call(const Calls& calls) {
    if (survives(landing_, calls)) return;
    throw DecodeError(ran_out_ ? DecodeError::Kind::CutOff : DecodeError::Kind::Damaged, message_);
  }

  void read_header() {
    png_set_read_fn(png_, this, on_read);
    // Compressed text can swell a thousandfold, and is of no use here.
    png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, as_unsigned({"zTXt\0iTXt\0", 10}), 2);
    png_read_info(png_, info_);
  }

  /// Asks for 8-bit samples, and returns the number of passes.
  int choose_transforms() {
    png_set_expand(png_);
    png_set_scale_16(png_);
    if (png_get_valid(png_, info_, PNG_INFO_iCCP) == 0) png_set_alpha_mode(png_, PNG_ALPHA_PNG, PNG_DEFAULT_sRGB);
    if ((png_get_color_type(png_, info_) & PNG_COLOR_MASK_ALPHA) != 0 ||
        png_get_valid(png_, info_, PNG_INFO_tRNS) != 0) {
      png_set_gray_to_rgb(png_);
    }
    const int passes = png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);
    return passes;
  }

  PixelLayout layout() const {
    const int channels = png_get_channels(png_, info_);
    if (channels == 1) return PixelLayout::Gray;
    return channels == 3 ? PixelLayout::Rgb : PixelLayout::Rgba;
  }

  std::string icc_profile() const {
    png_charp name = nullptr;
    int compression = 0;
    png_bytep data = nullptr;
    png_uint_32 length = 0;
    png_get_iCCP(png_, info_, &name, &compression, &data, &length);
    return std::string(as_chars(data, length));
  }

  std::string exif() const {
    png_bytep data = nullptr;
    png_uint_32 length = 0;
    png_get_eXIf_1(png_, info_, &length, &data);
    return std::string(as_chars(data, length));
  }

  // No row is complete before the last pass, so these are held whole.
  void read_interlaced(int passes, int height, PageSink& sink) {
    const std::size_t stride = png_get_rowbytes(png_, info_);
    const Scratch rows(stride * height);
    call([&] {
      for (int pass = 0; pass < passes; ++pass) {
        for (int y = 0; y < height; ++y) png_read_row(png_, rows.data() + y * stride, nullptr);
      }
    });
    copy_rows(rows.data(), stride, stride, height, sink);
  }

  std::string_view rest_;
  std::string message_;
  std::jmp_buf landing_{};
  bool ran_out_ = false;
  png_structp png_;
  png_infop info_;
};

}  // namespace

void decode_png(std::string_view bytes, const DecodeOptions& options, PageSink& sink) {
  // The size stands at a fixed place. The library would refuse a huge one without saying how huge.
  if (slice(bytes, 12, 4) != "IHDR") throw DecodeError(DecodeError::Kind::Damaged, "the header is missing");
  check_size(static_cast<std::int64_t>(big_endian(bytes, 16, 4)), static_cast<std::int64_t>(big_endian(bytes, 20, 4)),
             options);
  PngReader(bytes).read(sink);
}

}  // namespace shapelang::vision
