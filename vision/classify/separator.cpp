#include "vision/classify/separator.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"
#include "vision/inference/planes.hpp"

namespace shapelang::vision {

std::optional<Separation> Separator::separate(const Patch& patch) {
  network_.run(input_of(shape_crop(patch)));
  cv::Mat1f mask = pixel_shuffle(network_.output("mask"));
  for (float& value : mask) value = sigmoid(value);
  cv::resize(mask, mask, kFigureArea.size());
  const cv::Rect2f box = cv::boundingRect(mask > options_.least_probability) + kFigureArea.tl();
  if (box.empty()) return std::nullopt;
  constexpr float kHalfSide = Patch::kSide / 2.0F;
  Separation found{patch, {box.tl() / kHalfSide - cv::Point2f(1, 1), box.size() / kHalfSide}};
  found.patch.ink = cv::Mat1b(patch.ink.size(), 0);
  mask.convertTo(found.patch.ink(kFigureArea), CV_8U, 255 * patch.strength);
  return found;
}

}  // namespace shapelang::vision
