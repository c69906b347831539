#pragma once

#include <optional>
#include <string_view>

#include "vision/classify/patch.hpp"
#include "vision/inference/network.hpp"

namespace shapelang::vision {

/// Text and graphics separation: tells a figure's inscription from its outline, the ruling and whatever else is there.
class Separator {
 public:
  explicit Separator(std::string_view weights) : network_(weights) {}

  /// For each pixel of the patch's `shape_crop`, the probability that it is the inscription's ink, in 255ths.
  cv::Mat1b mask(const Patch& patch);

 private:
  Network network_;
};

/// Closes in on the ink in a mask of this patch, and gives it back the proportions that it has in the picture.
/// Nothing if there is no ink.
std::optional<cv::Mat1b> mask_crop(const cv::Mat1b& mask, const Patch& patch);

}  // namespace shapelang::vision
