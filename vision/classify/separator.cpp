#include "vision/classify/separator.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"

namespace shapelang::vision {
namespace {

/// The network works at half the crop's size, and has a plane for each pixel of a 2 x 2 cell.
cv::Mat1f probabilities_of(const cv::Mat& logits) {
  cv::Mat1f mask(kShapeCrop);
  for (int y = 0; y < mask.rows; ++y) {
    for (int x = 0; x < mask.cols; ++x)
      mask(y, x) = static_cast<float>(sigmoid(logits.ptr<float>(0, 2 * (y % 2) + x % 2, y / 2)[x / 2]));
  }
  return mask;
}

}  // namespace

std::optional<Separation> Separator::separate(const Patch& patch) {
  network_.run(input_of(shape_crop(patch)));
  cv::Mat1f mask;
  cv::resize(probabilities_of(network_.output("mask")), mask, kFigureArea.size());
  const cv::Rect2f box = cv::boundingRect(mask > options_.least_probability) + kFigureArea.tl();
  if (box.empty()) return std::nullopt;
  constexpr float kHalfSide = Patch::kSide / 2.0F;
  Separation found{patch, {box.tl() / kHalfSide - cv::Point2f(1, 1), box.size() / kHalfSide}};
  found.patch.ink = cv::Mat1b(patch.ink.size(), 0);
  mask.convertTo(found.patch.ink(kFigureArea), CV_8U, 255 * patch.strength);
  return found;
}

}  // namespace shapelang::vision
