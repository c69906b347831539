#include <libheif/heif.h>

#include <limits>
#include <memory>

#include "vision/decode/bytes.hpp"
#include "vision/decode/codec.hpp"
#include "vision/decode/codecs/heic_items.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;
template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(const Object*)>;

class HeicCodec final : public Codec {
 public:
  explicit HeicCodec(std::string_view bytes) : bytes_(bytes) { check(heif_init(nullptr)); }

  // Only the primary image is a page: the others are thumbnails, depth maps and the like.
  void decode(int /*page*/, const DecodeOptions& options, PageSink& sink) const override {
    std::string plainer;
    std::unique_ptr<heif_context, void (*)(heif_context*)> file(nullptr, heif_context_free);
    const auto read = [&](std::string_view bytes) {
      file.reset(heif_context_alloc());
      // Our limit is the one to name, so the library's own is lifted until the size is known.
      heif_context_set_maximum_image_size_limit(file.get(), std::numeric_limits<int>::max());
      return heif_context_read_from_memory_without_copy(file.get(), bytes.data(), bytes.size(), nullptr);
    };
    if (read(bytes_).code != heif_error_Ok) {
      plainer = with_plain_photo_only(bytes_);
      check(read(plainer));
    }
    heif_image_handle* primary = nullptr;
    check(heif_context_get_primary_image_handle(file.get(), &primary));
    const Owned<heif_image_handle> handle(primary, heif_image_handle_release);
    const int width = heif_image_handle_get_width(primary);
    const int height = heif_image_handle_get_height(primary);
    check_size(width, height, options);
    heif_context_set_maximum_image_size_limit(file.get(), std::max(width, height) + kLargestTile);
    if (is_cut_off()) throw DecodeError(Kind::CutOff, "the file ends inside a box");

    // The library turns and mirrors the picture as the container says, which overrules EXIF.
    const bool alpha = heif_image_handle_has_alpha_channel(primary) != 0;
    const std::unique_ptr<heif_decoding_options, void (*)(heif_decoding_options*)> settings(
        heif_decoding_options_alloc(), heif_decoding_options_free);
    settings->convert_hdr_to_8bit = 1;
    heif_image* decoded = nullptr;
    check(heif_decode_image(primary, &decoded, heif_colorspace_RGB,
                            alpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB, settings.get()));
    const Owned<heif_image> image(decoded, heif_image_release);

    PageInfo info = page_info(heif_image_get_width(decoded, heif_channel_interleaved),
                              heif_image_get_height(decoded, heif_channel_interleaved),
                              alpha ? PixelLayout::Rgba : PixelLayout::Rgb);
    check_size(info.width, info.height, options);
    describe_color(primary, info);
    int stride = 0;
    const std::uint8_t* rows = heif_image_get_plane_readonly(decoded, heif_channel_interleaved, &stride);
    sink.begin(info);
    copy_rows(rows, stride, (alpha ? 4 : 3) * static_cast<std::size_t>(info.width), info.height, sink);
  }

 private:
  static constexpr int kLargestTile = 2048;

  static void describe_color(const heif_image_handle* handle, PageInfo& info) {
    info.icc_profile.resize(heif_image_handle_get_raw_color_profile_size(handle));
    if (!info.icc_profile.empty()) heif_image_handle_get_raw_color_profile(handle, info.icc_profile.data());
    heif_color_profile_nclx* named = nullptr;
    if (heif_image_handle_get_nclx_color_profile(handle, &named).code == heif_error_Ok) {
      info.display_p3 = named->color_primaries == heif_color_primaries_SMPTE_EG_432_1;
      heif_nclx_color_profile_free(named);
    }
  }

  // The file is a row of boxes that each begin with their length; 0 is "to the end", and 1 "see the next 8 bytes".
  // The library reports a missing part in many different ways.
  bool is_cut_off() const {
    std::string_view rest = bytes_;
    while (rest.size() >= 16) {
      std::uint64_t length = big_endian(rest, 0, 4);
      if (length == 1) length = big_endian(rest, 8, 8);
      if (length < 8) return false;
      // Some phones append data of their own, which is no box.
      if (length > rest.size()) return rest.substr(4, 4) == "mdat" || rest.substr(4, 4) == "meta";
      rest.remove_prefix(length);
    }
    return false;
  }

  void check(const heif_error& error) const {
    if (error.code == heif_error_Ok) return;
    if (error.subcode == heif_suberror_End_of_data || is_cut_off()) throw DecodeError(Kind::CutOff, error.message);
    const bool rare = error.code == heif_error_Unsupported_feature || error.code == heif_error_Unsupported_filetype;
    throw DecodeError(rare ? Kind::UnsupportedKind : Kind::Damaged, error.message);
  }

  std::string_view bytes_;
};

}  // namespace

Codec* shapelang_open_codec(std::string_view bytes) { return new HeicCodec(bytes); }

}  // namespace shapelang::vision
