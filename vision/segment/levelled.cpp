#include "vision/segment/levelled.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/boxes.hpp"

namespace shapelang::vision {

Levelled::Levelled(const cv::Mat3b& original, double degrees) : bounds_({}, original.size()) {
  const cv::Point2f centre = centre_of(bounds_);
  const cv::Rect2f canvas = cv::RotatedRect(centre, original.size(), static_cast<float>(degrees)).boundingRect2f();
  cv::Matx23d turn = cv::getRotationMatrix2D(centre, degrees, 1);
  turn(0, 2) -= canvas.x;
  turn(1, 2) -= canvas.y;
  cv::warpAffine(original, picture_, turn, canvas.size(), cv::INTER_LINEAR, cv::BORDER_CONSTANT, cv::mean(original));
  cv::invertAffineTransform(turn, back_);
}

// Most figures are nearer to an ellipse than to their box, and the ellipse's box is the tighter.
cv::Rect Levelled::in_original(const cv::Rect2f& box) const {
  const cv::Vec2d centre = back_ * cv::Vec3d(centre_of(box).x, centre_of(box).y, 1);
  const cv::Size2d size(std::hypot(back_(0, 0) * box.width, back_(0, 1) * box.height),
                        std::hypot(back_(1, 0) * box.width, back_(1, 1) * box.height));
  return cv::Rect(box_around(cv::Point2d(centre), size)) & bounds_;
}

}  // namespace shapelang::vision
