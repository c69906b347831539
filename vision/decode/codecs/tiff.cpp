#include <tiffio.h>

#include <array>
#include <bit>
#include <cstdarg>
#include <cstdio>
#include <optional>
#include <vector>

#include "vision/decode/codec.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;
using Message = std::array<char, 1024>;  // The length that TIFFRGBAImageBegin asks for.

static_assert(std::endian::native == std::endian::little, "libtiff's packed pixels are taken as RGBA bytes");

// Bands are whole strips where they can be, for the library decodes a strip from its start every time.
constexpr std::uint32_t kMaxBandPixels = 16'000'000;

/// A TIFF in memory, with a reading position of its own.
class TiffFile {
 public:
  explicit TiffFile(std::string_view bytes) : bytes_(bytes) {
    const std::unique_ptr<TIFFOpenOptions, void (*)(TIFFOpenOptions*)> settings(TIFFOpenOptionsAlloc(),
                                                                                TIFFOpenOptionsFree);
    TIFFOpenOptionsSetErrorHandlerExtR(settings.get(), on_error, this);
    TIFFOpenOptionsSetWarningHandlerExtR(
        settings.get(), [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
    tiff_.reset(TIFFClientOpenExt(
        "TIFF", "rm", this, on_read, [](thandle_t, void*, tmsize_t) { return tmsize_t{0}; }, on_seek,
        [](thandle_t) { return 0; }, [](thandle_t file) { return toff_t{owner(file).bytes_.size()}; }, nullptr, nullptr,
        settings.get()));
    if (!tiff_) throw last_error();
  }
  ~TiffFile() = default;
  TiffFile(const TiffFile&) = delete;
  TiffFile& operator=(const TiffFile&) = delete;
  TiffFile(TiffFile&&) = delete;
  TiffFile& operator=(TiffFile&&) = delete;

  TIFF* get() const { return tiff_.get(); }

  template <typename Value>
  Value field(std::uint32_t tag, Value absent) const {
    TIFFGetField(get(), tag, &absent);
    return absent;
  }

  DecodeError last_error() const { return {ran_out_ ? Kind::CutOff : Kind::Damaged, message_.data()}; }

 private:
  static TiffFile& owner(void* file) { return *static_cast<TiffFile*>(file); }

  static int on_error(TIFF* /*tiff*/, void* file, const char* /*place*/, const char* format, va_list arguments) {
    Message& message = owner(file).message_;
    std::vsnprintf(message.data(), message.size(), format, arguments);
    return 1;
  }

  static tmsize_t on_read(thandle_t handle, void* out, tmsize_t length) {
    TiffFile& file = owner(handle);
    const std::size_t start = std::min<toff_t>(file.position_, file.bytes_.size());
    const auto copied = static_cast<tmsize_t>(file.bytes_.copy(static_cast<char*>(out), length, start));
    file.position_ += copied;
    file.ran_out_ = file.ran_out_ || copied < length;
    return copied;
  }

  static toff_t on_seek(thandle_t handle, toff_t offset, int origin) {
    TiffFile& file = owner(handle);
    if (origin == SEEK_CUR) offset += file.position_;
    if (origin == SEEK_END) offset += file.bytes_.size();
    return file.position_ = offset;
  }

  std::string_view bytes_;
  toff_t position_ = 0;
  bool ran_out_ = false;
  Message message_{};
  std::unique_ptr<TIFF, void (*)(TIFF*)> tiff_{nullptr, TIFFClose};
};

PageInfo describe(const TiffFile& file, const DecodeOptions& options) {
  const auto width = file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH, 0);
  const auto height = file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH, 0);
  check_size(width, height, options);
  check_size(file.field(TIFFTAG_TILEWIDTH, width), file.field(TIFFTAG_TILELENGTH, height), options);

  PageInfo info = page_info(static_cast<int>(width), static_cast<int>(height), PixelLayout::RgbaPremultiplied);
  info.orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION, 1);
  const double aspect = file.field(TIFFTAG_XRESOLUTION, 0.0F) / std::max(file.field(TIFFTAG_YRESOLUTION, 0.0F), 1.0F);
  // Faxes are 204 by 98, 196 or 391 dots to the inch; anything wilder is a wrong tag.
  if (aspect > 0.4 && aspect < 2.5) info.pixel_aspect = aspect;
  std::uint32_t length = 0;
  const char* profile = nullptr;
  if (TIFFGetField(file.get(), TIFFTAG_ICCPROFILE, &length, &profile) != 0) info.icc_profile.assign(profile, length);
  return info;
}

void check_strips_are_there(TIFF* tiff, std::size_t file_size) {
  // The library clears room for a whole strip before it looks at the data. No real scan shrinks this much.
  constexpr std::uint64_t kHarmlessSize = std::uint64_t{64} << 20U;
  constexpr std::uint64_t kBestCompression = 4096;
  const std::uint64_t strip_size = TIFFIsTiled(tiff) != 0 ? TIFFTileSize64(tiff) : TIFFStripSize64(tiff);
  if (strip_size > std::max(kHarmlessSize, kBestCompression * file_size)) {
    throw DecodeError(Kind::Damaged, "the file is far too short for its size in pixels");
  }
  const std::uint32_t count = TIFFIsTiled(tiff) != 0 ? TIFFNumberOfTiles(tiff) : TIFFNumberOfStrips(tiff);
  for (std::uint32_t strip = 0; strip < count; ++strip) {
    const std::uint64_t offset = TIFFGetStrileOffset(tiff, strip);
    if (offset > file_size || TIFFGetStrileByteCount(tiff, strip) > file_size - offset) {
      throw DecodeError(Kind::CutOff, "strip " + std::to_string(strip) + " lies past the end of the file");
    }
  }
}

void read_bands(const TiffFile& file, const PageInfo& info, PageSink& sink) {
  TIFFRGBAImage image{};
  Message message{};
  if (TIFFRGBAImageBegin(&image, file.get(), /*stoponerr=*/1, message.data()) == 0) {
    throw DecodeError(Kind::UnsupportedKind, message.data());
  }
  const std::unique_ptr<TIFFRGBAImage, void (*)(TIFFRGBAImage*)> ending(&image, TIFFRGBAImageEnd);
  // As stored: the library can flip a picture but not turn it.
  image.req_orientation = image.orientation;

  const std::uint32_t strip_rows = file.field(TIFFTAG_TILELENGTH, file.field(TIFFTAG_ROWSPERSTRIP, image.height));
  const int band_rows =
      static_cast<int>(std::clamp(strip_rows, 1U, std::min(image.height, kMaxBandPixels / image.width)));
  const std::size_t stride = std::size_t{4} * info.width;
  const Scratch band(stride * band_rows);
  sink.begin(info);
  for (image.row_offset = 0; image.row_offset < info.height; image.row_offset += band_rows) {
    const int rows = std::min(band_rows, info.height - image.row_offset);
    if (TIFFRGBAImageGet(&image, reinterpret_cast<std::uint32_t*>(band.data()), image.width, rows) == 0) {
      throw file.last_error();
    }
    copy_rows(band.data(), stride, stride, rows, sink);
  }
}

class TiffCodec final : public Codec {
 public:
  explicit TiffCodec(std::string_view bytes) : bytes_(bytes) {
    const TiffFile file(bytes);
    const toff_t first = TIFFCurrentDirOffset(file.get());
    while (true) {
      const bool thumbnail = (file.field<std::uint32_t>(TIFFTAG_SUBFILETYPE, 0) & FILETYPE_REDUCEDIMAGE) != 0;
      if (!thumbnail) directories_.push_back(TIFFCurrentDirOffset(file.get()));
      if (TIFFLastDirectory(file.get()) != 0) break;
      if (TIFFReadDirectory(file.get()) == 0) {
        broken_tail_ = file.last_error();
        break;
      }
    }
    if (directories_.empty()) directories_.push_back(first);
  }

  // Where the chain of pages breaks, one more page stands for those that are lost, so that the loss is reported.
  int page_count() const override { return static_cast<int>(directories_.size()) + (broken_tail_ ? 1 : 0); }

  void decode(int page, const DecodeOptions& options, PageSink& sink) const override {
    if (broken_tail_ && page == page_count() - 1) throw DecodeError(*broken_tail_);
    const TiffFile file(bytes_);
    if (TIFFSetSubDirectory(file.get(), directories_.at(page)) == 0) throw file.last_error();
    const PageInfo info = describe(file, options);
    check_strips_are_there(file.get(), bytes_.size());
    read_bands(file, info, sink);
  }

 private:
  std::string_view bytes_;
  std::vector<toff_t> directories_;
  std::optional<DecodeError> broken_tail_;
};

}  // namespace

Codec* shapelang_open_codec(std::string_view bytes) { return new TiffCodec(bytes); }

}  // namespace shapelang::vision
