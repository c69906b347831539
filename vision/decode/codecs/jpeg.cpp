#include <cstdio>  // Before jpeglib.h, which uses FILE.

#include <jpeglib.h>
// After jpeglib.h, whose settings number the messages.
#include <jerror.h>

#include <array>
#include <cstdlib>
#include <memory>

#include "vision/decode/bytes.hpp"
#include "vision/decode/codec.hpp"
#include "vision/decode/jpeg_height.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;

// Encoders write about ten. Each costs a pass over the whole picture, however few bytes it takes.
constexpr int kMaxScans = 100;
constexpr int kExifMarker = JPEG_APP0 + 1;
constexpr int kProfileMarker = JPEG_APP0 + 2;

class JpegReader {
 public:
  JpegReader() {
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = on_error;
    errors_.emit_message = on_message;
    progress_.progress_monitor = on_progress;
    call([&] { jpeg_create_decompress(&jpeg_); });
    jpeg_.progress = &progress_;
  }
  ~JpegReader() { jpeg_destroy_decompress(&jpeg_); }
  JpegReader(const JpegReader&) = delete;
  JpegReader& operator=(const JpegReader&) = delete;
  JpegReader(JpegReader&&) = delete;
  JpegReader& operator=(JpegReader&&) = delete;

  void read(std::string_view bytes, const DecodeOptions& options, PageSink& sink) {
    read_header(bytes, options);
    const int width = static_cast<int>(jpeg_.image_width);
    const int height = static_cast<int>(jpeg_.image_height);
    PageInfo info = page_info(width, height, choose_layout());
    info.exif = exif();
    info.icc_profile = icc_profile();

    // Of the scales that the inverse DCT offers, only halvings have vector code.
    const double reduction = max_reduction(width, height, options);
    while (jpeg_.scale_denom < 8 && jpeg_.scale_denom * 2 <= reduction) jpeg_.scale_denom *= 2;
    call([&] { jpeg_start_decompress(&jpeg_); });
    // A file of several scans has been read to its end by now, and a lost scan raises no other warning.
    if (ran_out_ && jpeg_has_multiple_scans(&jpeg_) != FALSE) throw DecodeError(Kind::CutOff, "a scan is missing");

    info.width = static_cast<int>(jpeg_.output_width);
    info.height = static_cast<int>(jpeg_.output_height);
    sink.begin(info);
    call([&] {
      while (jpeg_.output_scanline < jpeg_.output_height) {
        JSAMPROW row = sink.next_row();
        jpeg_read_scanlines(&jpeg_, &row, 1);
      }
    });
  }

 private:
  static JpegReader& owner(j_common_ptr jpeg) { return *static_cast<JpegReader*>(jpeg->client_data); }

  [[noreturn]] static void on_error(j_common_ptr jpeg) { std::longjmp(owner(jpeg).landing_, 1); }

  // The library would paint lost data grey and go on, and half a page would then read as a whole program.
  // A file that lacks only its end marker loses nothing, so running out is not yet an error.
  static void on_message(j_common_ptr jpeg, int /*level*/) {
    JpegReader& reader = owner(jpeg);
    const int code = jpeg->err->msg_code;
    if (code == JWRN_JPEG_EOF) reader.ran_out_ = true;
    if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC ||
        (reader.ran_out_ && reader.jpeg_.arith_code != FALSE)) {
      on_error(jpeg);
    }
  }

  static void on_progress(j_common_ptr jpeg) {
    if (owner(jpeg).jpeg_.input_scan_number > kMaxScans) ERREXIT1(jpeg, JERR_BAD_SCAN_SCRIPT, kMaxScans);
  }

  template <typename Calls>
  void call(const Calls& calls) {
    if (!survives(landing_, calls)) throw last_error();
  }

  DecodeError last_error() {
    std::array<char, JMSG_LENGTH_MAX> message{};
    errors_.format_message(reinterpret_cast<j_common_ptr>(&jpeg_), message.data());
    if (ran_out_) return {Kind::CutOff, message.data()};
    const int code = errors_.msg_code;
    const bool rare = code == JERR_BAD_PRECISION || code == JERR_SOF_UNSUPPORTED || code == JERR_CONVERSION_NOTIMPL ||
                      code == JERR_IMAGE_TOO_BIG;
    return {rare ? Kind::UnsupportedKind : Kind::Damaged, message.data()};
  }

  void read_header(std::string_view bytes, const DecodeOptions& options) {
    const bool whole = survives(landing_, [&] {
      jpeg_mem_src(&jpeg_, as_unsigned(bytes), bytes.size());
      jpeg_save_markers(&jpeg_, kExifMarker, 0xFFFF);
      jpeg_save_markers(&jpeg_, kProfileMarker, 0xFFFF);
      jpeg_read_header(&jpeg_, TRUE);
    });
    // The library has a limit of its own, and ours is the one to name.
    if (whole || errors_.msg_code == JERR_IMAGE_TOO_BIG) check_size(jpeg_.image_width, jpeg_.image_height, options);
    if (!whole) throw last_error();
  }

  PixelLayout choose_layout() {
    if (jpeg_.out_color_space == JCS_CMYK) {
      return jpeg_.saw_Adobe_marker != FALSE ? PixelLayout::CmykInverted : PixelLayout::Cmyk;
    }
    jpeg_.out_color_space = JCS_EXT_BGR;
    return PixelLayout::Bgr;
  }

  std::string exif() const {
    for (jpeg_saved_marker_ptr marker = jpeg_.marker_list; marker != nullptr; marker = marker->next) {
      const std::string_view data = as_chars(marker->data, marker->data_length);
      if (marker->marker == kExifMarker && data.starts_with("Exif")) return std::string(data);
    }
    return {};
  }

  std::string icc_profile() {
    JOCTET* data = nullptr;
    unsigned length = 0;
    call([&] { jpeg_read_icc_profile(&jpeg_, &data, &length); });
    const std::unique_ptr<JOCTET, void (*)(void*)> owned(data, std::free);
    return std::string(as_chars(data, length));
  }

  jpeg_decompress_struct jpeg_{};
  jpeg_error_mgr errors_{};
  jpeg_progress_mgr progress_{};
  std::jmp_buf landing_{};
  bool ran_out_ = false;
};

}  // namespace

void decode_jpeg(std::string_view bytes, const DecodeOptions& options, PageSink& sink) {
  std::string mended;
  if (const std::optional<int> height = corrected_jpeg_height(bytes)) {
    set_jpeg_height(mended.assign(bytes), *height);
    bytes = mended;
  }
  JpegReader().read(bytes, options, sink);
}

}  // namespace shapelang::vision
