#include "vision/classify/separator.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/crop.hpp"
#include "vision/image/quantile.hpp"
#include "vision/inference/planes.hpp"

namespace shapelang::vision {

cv::Mat1b Separator::mask(const Patch& patch) {
  network_.run(input_of(shape_crop(patch)));
  cv::Mat1f mask = pixel_shuffle(network_.output("mask"));
  for (float& value : mask) value = 255 * sigmoid(value);
  return mask;
}

std::optional<cv::Mat1b> mask_crop(const cv::Mat1b& mask, const Patch& patch) {
  constexpr int kLeastInk = 100;
  constexpr float kHeightShare = 0.76F;
  constexpr float kWidthShare = 0.9F;
  constexpr float kLeastHeight = 0.2F;  // Of the mask, so that a dash is not blown up.
  constexpr float kMostAspect = 3.6F;   // A longer word is squeezed no further.
  const cv::Rect2f ink = cv::boundingRect(mask > kLeastInk);
  if (ink.empty()) return std::nullopt;

  // A patch is stretched towards a square, and a 7 that is squeezed with its outline looks like a 1.
  const float pixel_aspect =
      patch.pose.is_sideways() ? patch.area.height / patch.area.width : patch.area.width / patch.area.height;
  const float height =
      std::max({ink.height, kLeastHeight * mask.rows, ink.width * pixel_aspect / kMostAspect}) / kHeightShare;
  const float width = std::max<float>(ink.width / kWidthShare, height * kInscriptionCrop.aspectRatio() / pixel_aspect);
  const cv::Rect area = box_around(centre_of(ink), {width, height});
  const bool shrinks = area.width > kInscriptionCrop.width && area.height > kInscriptionCrop.height;
  cv::Mat1b crop;
  cv::resize(padded_crop(mask, area), crop, kInscriptionCrop, 0, 0, shrinks ? cv::INTER_AREA : cv::INTER_LINEAR);
  return crop;
}

}  // namespace shapelang::vision
