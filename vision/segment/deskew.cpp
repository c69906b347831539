#include "vision/segment/deskew.hpp"

#include <numbers>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "vision/image/boxes.hpp"
#include "vision/image/resize.hpp"

namespace shapelang::vision {

int skew_degrees(std::span<const cv::Rect2f> figures, float unit, const SkewOptions& options) {
  std::vector<std::pair<cv::Point2f, float>> steps;  // From figure to figure, with a weight that favours neighbours.
  for (std::size_t i = 0; i < figures.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const cv::Point2f step = (centre_of(figures[i]) - centre_of(figures[j])) / unit;
      const auto length = static_cast<float>(cv::norm(step));
      if (length > 0.5F && length < options.neighbour_reach) steps.emplace_back(step, 1 / (length * length));
    }
  }
  int best = 0;
  float most = 0;
  float most_when_level = 0;
  for (int degrees = -45; degrees < 135; ++degrees) {
    const float radians = static_cast<float>(degrees) * std::numbers::pi_v<float> / 180;
    const cv::Point2f across = cv::Point2f(-std::sin(radians), std::cos(radians)) / options.row_scatter;
    float lined_up = 0;
    for (const auto& [step, weight] : steps) lined_up += weight / (1 + step.dot(across) * step.dot(across));
    const int skew = degrees < 45 ? degrees : degrees - 90;
    if (lined_up > most) std::tie(best, most) = std::pair(skew, lined_up);
    if (std::abs(skew) <= options.most_degrees_left / 2) most_when_level = std::max(most_when_level, lined_up);
  }
  // Two figures always line up.
  const bool is_clear = figures.size() > 2 && most > options.least_gain * most_when_level;
  return is_clear && std::abs(best) > options.most_degrees_left ? best : 0;
}

Deskewed::Deskewed(const cv::Mat3b& original, std::span<const cv::Rect2f> figures, float unit, int degrees,
                   const SkewOptions& options)
    : unit_(unit) {
  cv::Mat3b source = original;
  double shrink = 1;
  for (; unit_ > options.largest_unit_pixels * 1.4F; unit_ /= 2, shrink /= 2) source = halved(source);
  cv::Matx23d turn = cv::getRotationMatrix2D({}, degrees, 1);
  cv::Rect2f canvas;
  for (const cv::Rect2f& box : figures) {
    const cv::Vec2d centre = turn * cv::Vec3d(centre_of(box).x, centre_of(box).y, 0) * shrink;
    canvas |= box_around(cv::Point2d(centre), cv::Size2f(2, 2) * options.margin * unit_);
  }
  turn(0, 2) = -canvas.x;
  turn(1, 2) = -canvas.y;
  // Only the light goes on past the edge. Ruling would be drawn out into streaks, which pass for hatched figures.
  cv::Mat3b light = source;
  double coarseness = 1;
  for (; 2 * coarseness < unit_ && std::min(light.cols, light.rows) > 1; coarseness *= 2) light = halved(light);
  const cv::Matx23d light_turn = turn * cv::Matx33d::diag({coarseness, coarseness, 1});
  cv::warpAffine(light, picture_, light_turn, canvas.size(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
  cv::warpAffine(source, picture_, turn, canvas.size(), cv::INTER_LINEAR, cv::BORDER_TRANSPARENT);
  cv::invertAffineTransform(turn, back_);
  back_ *= 1 / shrink;
}

// Most figures are nearer to an ellipse than to their box, and the ellipse's box is the tighter.
cv::Rect2f Deskewed::in_original(const cv::Rect2f& box) const {
  const cv::Vec2d centre = back_ * cv::Vec3d(centre_of(box).x, centre_of(box).y, 1);
  const cv::Size2d size(std::hypot(back_(0, 0) * box.width, back_(0, 1) * box.height),
                        std::hypot(back_(1, 0) * box.width, back_(1, 1) * box.height));
  return box_around(cv::Point2d(centre), size);
}

}  // namespace shapelang::vision
