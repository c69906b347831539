#include "vision/decode/document.hpp"

#include <stdexcept>
#include <utility>

#include "vision/decode/codec.hpp"
#include "vision/decode/file_bytes.hpp"
#include "vision/decode/jpeg_height.hpp"
#include "vision/decode/picture_builder.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;

class OnePageCodec final : public Codec {
 public:
  using Decode = void (*)(std::string_view, const DecodeOptions&, PageSink&);
  OnePageCodec(Decode function, std::string_view bytes) : decode_(function), bytes_(bytes) {}

  void decode(int /*page*/, const DecodeOptions& options, PageSink& sink) const override {
    decode_(bytes_, options, sink);
  }

 private:
  Decode decode_;
  std::string_view bytes_;
};

class Unwrapper final : public PageSink {
 public:
  Unwrapper(const WrappedJpeg& page, PageSink& sink) : page_(page), sink_(sink) {}

  void begin(const PageInfo& own) override {
    has_begun_ = true;
    PageInfo info = page_info(own.width, own.height, own.layout);
    info.full_width = cvRound(page_.width);
    info.full_height = cvRound(page_.height);
    info.orientation = page_.orientation;
    info.icc_profile = page_.icc_profile;
    sink_.begin(info);
  }
  std::uint8_t* next_row() override { return sink_.next_row(); }

  bool has_begun() const { return has_begun_; }

 private:
  const WrappedJpeg& page_;
  PageSink& sink_;
  bool has_begun_ = false;
};

/// False where the page is for the general decoder, and then the sink is untouched.
bool decode_wrapped(WrappedJpeg jpeg, const DecodeOptions& options, PageSink& sink) {
  const std::optional<JpegSize> own = declared_jpeg_size(jpeg.bytes);
  if (own && own->width == jpeg.columns) {
    if (own->height > 0 && own->height < jpeg.rows) return false;
    set_jpeg_height(jpeg.bytes, jpeg.rows);
  }
  Unwrapper unwrapper(jpeg, sink);
  try {
    decode_jpeg(jpeg.bytes, options, unwrapper);
  } catch (const DecodeError& error) {
    // Poppler would paint lost rows grey without a word, and half a page would read as a whole program.
    if (unwrapper.has_begun() || error.kind == Kind::CutOff || error.kind == Kind::TooLarge) throw;
    return false;
  }
  return true;
}

std::unique_ptr<Codec> open_in_module(const std::string& name, std::string_view bytes) {
  const auto open = reinterpret_cast<decltype(&shapelang_open_codec)>(module_symbol(name, "shapelang_open_codec"));
  return std::unique_ptr<Codec>(open(bytes));
}

std::unique_ptr<Codec> open_codec(Format format, std::string_view bytes) {
  switch (format) {
    case Format::Jpeg:
      return std::make_unique<OnePageCodec>(decode_jpeg, bytes);
    case Format::Png:
      return std::make_unique<OnePageCodec>(decode_png, bytes);
    case Format::WebP:
      return std::make_unique<OnePageCodec>(decode_webp, bytes);
    case Format::Bmp:
      return std::make_unique<OnePageCodec>(decode_bmp, bytes);
    case Format::Heic:
      return open_in_module("heic", bytes);
    case Format::Tiff:
      return open_in_module("tiff", bytes);
    case Format::Pdf:
      return open_in_module("pdf", bytes);
  }
  throw std::invalid_argument("no such format");
}

Format format_of(std::string_view bytes) {
  if (const std::optional<Format> format = detect_format(bytes)) return *format;
  if (bytes.empty()) throw DecodeError(Kind::Empty, "the file is empty");
  const std::string name(detect_unsupported_format(bytes));
  if (name.empty()) throw DecodeError(Kind::NotAPicture, "the file is not a picture");
  DecodeError error(Kind::UnsupportedFormat, name + " files do not open");
  error.format = name;
  throw DecodeError(error);
}

template <typename Work>
auto naming_format_in_errors(Format format, const Work& work) {
  try {
    return work();
  } catch (DecodeError& error) {
    error.format = name_of(format);
    throw;
  }
}

}  // namespace

struct Document::Contents {
  explicit Contents(FileBytes file)
      : bytes(std::move(file)),
        format(format_of(bytes.view)),
        codec(naming_format_in_errors(format, [&] { return open_codec(format, bytes.view); })) {
    bytes.for_each_stretch([&](std::string_view stretch) { codec->survey(stretch); });
  }

  FileBytes bytes;
  Format format;
  std::unique_ptr<Codec> codec;
};

Document::Document(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

Document Document::open(const std::filesystem::path& path) {
  return Document(std::make_shared<const Contents>(read_picture_file(path)));
}

Document Document::from_bytes(std::string bytes) {
  return Document(std::make_shared<const Contents>(keep_bytes(std::move(bytes))));
}

Format Document::format() const { return contents_->format; }

int Document::page_count() const { return contents_->codec->page_count(); }

void Document::for_each_stretch(const std::function<void(std::string_view)>& take) const {
  contents_->bytes.for_each_stretch(take);
}

Picture Document::page(int index, const DecodeOptions& options) const {
  if (index < 0 || index >= page_count()) throw std::out_of_range("no such page");
  return naming_format_in_errors(format(), [&] {
    PictureBuilder builder(options);
    std::optional<WrappedJpeg> jpeg = contents_->codec->wrapped_jpeg(index, options);
    if (!jpeg || !decode_wrapped(*std::move(jpeg), options, builder)) contents_->codec->decode(index, options, builder);
    contents_->bytes.release();
    return builder.finish();
  });
}

}  // namespace shapelang::vision
