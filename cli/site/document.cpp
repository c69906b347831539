// In place of vision/decode/document.cpp: the browser has decoded the request's picture, and this takes its pixels.

#include "vision/decode/document.hpp"

#include <bit>
#include <opencv2/imgproc.hpp>

#include "cli/core/http/rejection.hpp"
#include "cli/site/catalogue.hpp"
#include "cli/site/host.hpp"
#include "cli/site/wholeness.hpp"
#include "vision/decode/codec.hpp"

namespace shapelang::vision {
namespace {

using Kind = DecodeError::Kind;

// A whole photo is more than some phones allow a canvas.
constexpr int kResultRowsPerBand = 128;

[[noreturn]] void explain_unopened(std::string_view bytes, std::optional<Format> format) {
  if (bytes.empty()) throw DecodeError(Kind::Empty, "the file is empty");
  const std::string name(format ? name_of(*format) : detect_unsupported_format(bytes));
  if (name.empty()) throw cli::http::Rejection(cli::http::Status::WrongMedia, cli::messages::kNotAPictureHere);
  throw cli::http::Rejection(cli::http::Status::WrongMedia, cli::messages::kBrowserCannotOpen, {name});
}

/// The same as the program's own decoders reduce by, so that the reader sees the same picture.
int reduction_of(cv::Size size, bool is_jpeg, const DecodeOptions& options) {
  constexpr unsigned kMostInJpeg = 8;
  const auto most = static_cast<unsigned>(max_reduction(size.width, size.height, options));
  const unsigned in_codec = is_jpeg ? std::min(std::bit_floor(most), kMostInJpeg) : 1;
  return static_cast<int>(most / in_codec * in_codec);
}

}  // namespace

struct Document::Contents {
  std::optional<Format> format;  // A camera's frame has none, nor has a file that only the browser knows.
};

Document::Document(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the other definition keeps the bytes.
Document Document::from_bytes(std::string bytes) {
  const std::optional<Format> format = detect_format(bytes);
  if (format && cli::site::is_cut_off(bytes, *format)) {
    DecodeError error(Kind::CutOff, "the file ends too soon");
    error.format = name_of(*format);
    throw DecodeError(error);
  }
  if (host_picture_width() == 0) explain_unopened(bytes, format);
  return Document(std::make_shared<const Contents>(format));
}

Picture Document::page(int /*index*/, const DecodeOptions& options) const {
  const cv::Size size(host_picture_width(), host_picture_height());
  check_size(size.width, size.height, options);
  const int factor = reduction_of(size, contents_->format == Format::Jpeg, options);
  const cv::Mat pixels(size.height / factor, size.width / factor, CV_8UC3);
  cv::Mat band;
  cv::Mat reduced;
  for (int top = 0; top < pixels.rows; top += kResultRowsPerBand) {
    cv::Mat rows = pixels.rowRange(top, std::min(top + kResultRowsPerBand, pixels.rows));
    band.create(rows.rows * factor, size.width, CV_8UC4);
    host_copy_rows(top * factor, band.rows, band.data);
    cv::resize(band.colRange(0, rows.cols * factor), reduced, rows.size(), 0, 0, cv::INTER_AREA);
    cv::cvtColor(reduced, rows, cv::COLOR_RGBA2BGR);
  }
  return {pixels, size};
}

}  // namespace shapelang::vision
