#include "vision/decode/picture_builder.hpp"

#include <opencv2/imgproc.hpp>
#include <utility>

#include "vision/decode/orientation.hpp"

namespace shapelang::vision {
namespace {

constexpr int kResultRowsPerBand = 8;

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
  result_.create(info.height / factor_, info.width / factor_, CV_8UC3);
}

std::uint8_t* PictureBuilder::next_row() {
  if (band_rows_ == band_.rows) flush_band();
  return band_.ptr(band_rows_++);
}

// Rows and columns that do not fill a square are dropped: less than one pixel of the result.
void PictureBuilder::flush_band() {
  const int rows = std::exchange(band_rows_, 0) / factor_;
  if (rows == 0) return;
  const cv::Mat stored = band_(cv::Rect(0, 0, result_.cols * factor_, rows * factor_));
  cv::Mat target = result_.rowRange(result_rows_, result_rows_ + rows);
  result_rows_ += rows;
  colors_.to_bgr(stored, factor_ == 1 ? target : bgr_band_);
  if (factor_ > 1) cv::resize(bgr_band_, target, target.size(), 0, 0, cv::INTER_AREA);
}

Picture PictureBuilder::finish() {
  flush_band();
  CV_Assert(result_rows_ == result_.rows);
  colors_.to_srgb(result_);
  const cv::Size square = with_square_pixels(result_.size(), info_.pixel_aspect);
  if (square != result_.size()) cv::resize(result_, result_, square);

  cv::Size shown = with_square_pixels({info_.full_width, info_.full_height}, info_.pixel_aspect);
  if (swaps_sides(info_.orientation)) std::swap(shown.width, shown.height);
  return {set_upright(result_, info_.orientation), shown};
}

}  // namespace shapelang::vision
