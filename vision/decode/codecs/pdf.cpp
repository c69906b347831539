#include <poppler-document.h>
#include <poppler-image.h>
#include <poppler-page-renderer.h>
#include <poppler-page.h>

#include <limits>
#include <mutex>
#include <utility>
#include <vector>

#include "vision/decode/codec.hpp"
#include "vision/decode/codecs/pdf_jpeg.hpp"
#include "vision/decode/codecs/pdf_scan.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;
using Pdf = std::unique_ptr<poppler::document>;

constexpr double kPointsPerInch = 72;
constexpr double kPaperDpi = 300;
constexpr double kScreenDpi = 96;
constexpr double kLargestPaperInches = 17;
// With the default options this draws A4 at 200 dots to the inch, the usual setting of a scanner.
constexpr double kOversampling = 1.3;
// A scan is taken as it is from about 150 dots to the inch. A coarser one is drawn, which enlarges it.
constexpr double kLeastScanShare = 0.9;

// Programs that wrap a photo in a PDF make the page a metre long. Those pages count fewer pixels to the inch.
double full_dpi(double long_side_inches) {
  return std::clamp(kPaperDpi * kLargestPaperInches / long_side_inches, kScreenDpi, kPaperDpi);
}

std::int64_t to_pixels(double inches, double dpi) { return std::llround(std::min(inches * dpi, 1e15)); }

void render(const poppler::page& page, const DecodeOptions& options, PageSink& sink) {
  double width = page.page_rect().width() / kPointsPerInch;
  double height = page.page_rect().height() / kPointsPerInch;
  if (!std::isfinite(width * height) || std::min(width, height) <= 0)
    throw DecodeError(Kind::Damaged, "the page has no size");
  if (page.orientation() == poppler::page::landscape || page.orientation() == poppler::page::seascape) {
    std::swap(width, height);
  }
  double dpi = full_dpi(std::max(width, height));
  check_size(to_pixels(width, dpi), to_pixels(height, dpi), options);
  PageInfo info =
      page_info(static_cast<int>(to_pixels(width, dpi)), static_cast<int>(to_pixels(height, dpi)), PixelLayout::Rgb);

  dpi /= std::max(1.0, max_reduction(info.width, info.height, options) / kOversampling);
  info.width = static_cast<int>(to_pixels(width, dpi));
  info.height = static_cast<int>(to_pixels(height, dpi));
  poppler::page_renderer renderer;
  renderer.set_render_hints(poppler::page_renderer::antialiasing | poppler::page_renderer::text_antialiasing);
  renderer.set_image_format(poppler::image::format_rgb24);
  const poppler::image image = renderer.render_page(&page, dpi, dpi, 0, 0, info.width, info.height);
  if (!image.is_valid() || image.width() < info.width || image.height() < info.height) {
    throw DecodeError(Kind::Damaged, "the page cannot be drawn");
  }
  sink.begin(info);
  copy_rows(reinterpret_cast<const std::uint8_t*>(image.const_data()), image.bytes_per_row(),
            std::size_t{3} * info.width, info.height, sink);
}

class PdfCodec final : public Codec {
 public:
  explicit PdfCodec(std::string_view bytes) : bytes_(bytes), jpegs_(bytes) {
    if (bytes.size() > std::numeric_limits<int>::max()) throw DecodeError(Kind::UnsupportedKind, "over 2 GiB");
    if (pdf_is_cut_off(bytes)) throw DecodeError(Kind::CutOff, "the end mark is missing");
    static std::once_flag silenced;
    std::call_once(silenced, [] { poppler::set_debug_error_function([](const std::string&, void*) {}, nullptr); });
    Pdf pdf = borrow();
    page_count_ = pdf->pages();
    if (page_count_ < 1) throw DecodeError(Kind::Damaged, "the file has no pages");
    give_back(std::move(pdf));
  }

  int page_count() const override { return page_count_; }

  void survey(std::string_view stretch) override {
    // The overlap takes in a dictionary that lies across two stretches.
    const auto offset = static_cast<std::size_t>(stretch.data() - bytes_.data());
    const std::size_t before = std::min(offset, 2 * kDictionaryReach);
    const DeclaredSize size = largest_pdf_image(bytes_.substr(offset - before, before + stretch.size()));
    if (size.area() > largest_image_.area()) largest_image_ = size;
  }

  std::optional<WrappedJpeg> wrapped_jpeg(int index, const DecodeOptions& options) const override {
    if (options.full_size) return std::nullopt;
    check_size(largest_image_.width, largest_image_.height, options);
    std::optional<WrappedJpeg> jpeg = jpegs_.find(index, kLeastScanShare * options.min_long_side);
    if (!jpeg) return std::nullopt;
    const double dpi = full_dpi(std::max(jpeg->width, jpeg->height) / kPointsPerInch);
    const std::int64_t width = to_pixels(jpeg->width / kPointsPerInch, dpi);
    const std::int64_t height = to_pixels(jpeg->height / kPointsPerInch, dpi);
    check_size(width, height, options);
    jpeg->width = static_cast<double>(width);
    jpeg->height = static_cast<double>(height);
    return jpeg;
  }

  void decode(int index, const DecodeOptions& options, PageSink& sink) const override {
    check_size(largest_image_.width, largest_image_.height, options);
    Pdf pdf = borrow();
    {
      const std::unique_ptr<poppler::page> page(pdf->create_page(index));
      if (!page) throw DecodeError(Kind::Damaged, "the page is missing");
      render(*page, options, sink);
    }
    give_back(std::move(pdf));
  }

 private:
  // A Poppler document serves one thread at a time, and opening one costs time that grows with its pages.
  Pdf borrow() const {
    const std::scoped_lock lock(mutex_);
    if (!idle_.empty()) {
      Pdf pdf = std::move(idle_.back());
      idle_.pop_back();
      return pdf;
    }
    Pdf pdf(poppler::document::load_from_raw_data(bytes_.data(), static_cast<int>(bytes_.size())));
    if (!pdf) throw DecodeError(Kind::Damaged, "the list of pages cannot be read");
    if (pdf->is_locked()) throw DecodeError(Kind::Encrypted, "the file needs a password");
    return pdf;
  }

  void give_back(Pdf pdf) const {
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(pdf));
  }

  std::string_view bytes_;
  mutable PdfJpegFinder jpegs_;
  DeclaredSize largest_image_;
  int page_count_ = 0;
  mutable std::mutex mutex_;
  mutable std::vector<Pdf> idle_;
};

}  // namespace

Codec* shapelang_open_codec(std::string_view bytes) { return new PdfCodec(bytes); }

}  // namespace shapelang::vision
