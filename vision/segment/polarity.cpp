#include "vision/segment/polarity.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"

namespace shapelang::vision {

bool may_have_light_ink(const cv::Mat3b& picture, const PolarityOptions& options) {
  // Samples, not averages, so that a thin line keeps its contrast.
  const double scale = std::min(1.0, std::sqrt(options.samples / static_cast<double>(picture.total())));
  cv::Mat sample;
  cv::resize(picture, sample, {cvCeil(picture.cols * scale), cvCeil(picture.rows * scale)}, 0, 0, cv::INTER_NEAREST);
  cv::cvtColor(sample, sample, cv::COLOR_BGR2GRAY);
  // A median follows the edge of a sheet or a board, which leaves only the lines.
  cv::Mat ground;
  cv::medianBlur(sample, ground, 5);
  const double allowance = level_at(ground, 2, 0.5F) < options.dark_ground ? options.board_allowance : 1;
  return allowance * cv::norm(cv::Mat(sample - ground), cv::NORM_L2SQR) >
         cv::norm(cv::Mat(ground - sample), cv::NORM_L2SQR);
}

cv::Mat3b with_lightness_inverted(const cv::Mat3b& picture) {
  cv::Mat3b inverted(picture.size());
  for (int y = 0; y < picture.rows; ++y) {
    std::transform(picture[y], picture[y] + picture.cols, inverted[y], [](const cv::Vec3b& pixel) {
      const auto [least, most] = std::minmax({pixel[0], pixel[1], pixel[2]});
      return cv::Vec3b(cv::Vec3i(pixel) + cv::Vec3i::all(255 - least - most));
    });
  }
  return inverted;
}

}  // namespace shapelang::vision
