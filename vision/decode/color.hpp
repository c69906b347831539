#pragma once

#include <memory>
#include <opencv2/core/mat.hpp>
#include <optional>

#include "vision/decode/codec.hpp"
#include "vision/decode/matrix_transform.hpp"

namespace shapelang::vision {

/// Takes a page's colours to sRGB. A phone's Display P3 read as sRGB is duller, which pulls purple towards black.
/// A profile that is damaged or is for other channels is ignored, as viewers do.
class ColorConverter {
 public:
  explicit ColorConverter(const PageInfo& info);

  /// Stored rows as BGR, with transparent parts on white. CMYK comes out as sRGB; RGB keeps its own primaries.
  /// The result is `stored` itself or else `bgr`, which serves again for the next rows.
  cv::Mat to_bgr(const cv::Mat& stored, cv::Mat& bgr) const;

  /// Finishes the job in place. It is the costly step, so it comes after any reduction.
  void to_srgb(cv::Mat& bgr) const;

  using Transform = std::unique_ptr<void, void (*)(void*)>;

 private:
  PixelLayout layout_;
  // At most one of these is set, from the page's profile.
  Transform transform_;
  std::optional<MatrixTransform> matrix_;
};

int channel_count(PixelLayout layout);

}  // namespace shapelang::vision
