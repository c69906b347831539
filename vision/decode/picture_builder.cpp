#include "vision/decode/picture_builder.hpp"

#include <opencv2/imgproc.hpp>
#include <utility>

#include "vision/decode/orientation.hpp"

namespace shapelang::vision {
namespace {

constexpr int kResultRowsPerBand = 32;

// Pixels that are not square are stretched, never squeezed, so that no detail is lost.
cv::Size with_square_pixels(cv::Size size, double aspect) {
  return {cvRound(size.width * std::max(1 / aspect, 1.0)), cvRound(size.height * std::max(aspect, 1.0))};
}

}  // namespace

void PictureBuilder::begin(const PageInfo& info) {
  info_ = info;
  if (!info.exif.empty()) info_.orientation = exif_orientation(info.exif);
  factor_ = static_cast<int>(max_reduction(info.width, info.height, options_));
  colors_ = ColorConverter(info);
  band_.create(kResultRowsPerBand * factor_, info.width, CV_8UC(channel_count(info.layout)));
  result_.create(upright_size({info.width / factor_, info.height / factor_}, info_.orientation), CV_8UC3);
}

std::uint8_t* PictureBuilder::next_row() {
  if (band_rows_ == band_.rows) flush_band();
  return band_.ptr(band_rows_++);
}

// Rows and columns that do not fill a square are dropped: less than one pixel of the result.
void PictureBuilder::flush_band() {
  const int rows = std::exchange(band_rows_, 0) / factor_;
  if (rows == 0) return;
  const cv::Size size(info_.width / factor_, rows);
  cv::Mat bgr = colors_.to_bgr(band_(cv::Rect({0, 0}, size * factor_)), converted_);
  if (factor_ > 1) {
    cv::resize(bgr, reduced_, size, 0, 0, cv::INTER_AREA);
    bgr = reduced_;
  }
  if (info_.orientation == 1) {
    bgr.copyTo(result_.rowRange(rows_done_, rows_done_ + rows));
  } else {
    place_band(bgr, rows_done_, info_.orientation, result_);
  }
  rows_done_ += rows;
}

Picture PictureBuilder::finish() {
  flush_band();
  CV_Assert(rows_done_ == info_.height / factor_);
  colors_.to_srgb(result_);
  const auto as_shown = [&](cv::Size stored) {
    return upright_size(with_square_pixels(stored, info_.pixel_aspect), info_.orientation);
  };
  const cv::Size size = as_shown({info_.width / factor_, rows_done_});
  if (size != result_.size()) cv::resize(result_, result_, size);
  return {result_, as_shown({info_.full_width, info_.full_height})};
}

}  // namespace shapelang::vision
