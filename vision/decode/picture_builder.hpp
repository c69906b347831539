#pragma once

#include <opencv2/core/mat.hpp>

#include "vision/decode/codec.hpp"
#include "vision/decode/color.hpp"
#include "vision/decode/document.hpp"

namespace shapelang::vision {

/// Turns the rows of any codec into a Picture. Rows gather in a band that fits the processor's cache, and each band
/// is converted, reduced and turned on its own.
class PictureBuilder final : public PageSink {
 public:
  explicit PictureBuilder(const DecodeOptions& options) : options_(options) {}

  void begin(const PageInfo& info) override;
  std::uint8_t* next_row() override;
  Picture finish();

 private:
  void flush_band();

  DecodeOptions options_;
  PageInfo info_;
  int factor_ = 1;  ///< Each pixel of the result is the mean of a square this wide.
  ColorConverter colors_{info_};
  cv::Mat band_;
  int band_rows_ = 0;
  cv::Mat converted_;
  cv::Mat reduced_;
  cv::Mat result_;
  int rows_done_ = 0;  ///< After reduction.
};

}  // namespace shapelang::vision
