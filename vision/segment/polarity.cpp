#include "vision/segment/polarity.hpp"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"

namespace shapelang::vision {
namespace {

struct Detail {
  double light = 0;  ///< The energy of what is lighter than its ground,
  double dark = 0;   ///< and darker.
  int ground = 0;    ///< The usual grey of that.
};

Detail detail_in(const cv::Mat3b& picture, cv::Size samples, int window) {
  // Samples, not averages, so that a thin line keeps its contrast.
  cv::Mat sample;
  cv::resize(picture, sample, samples, 0, 0, cv::INTER_NEAREST);
  cv::cvtColor(sample, sample, cv::COLOR_BGR2GRAY);
  // A median follows the edge of a sheet or a board, which leaves only the lines.
  cv::Mat ground;
  cv::medianBlur(sample, ground, window);
  return {cv::norm(cv::Mat(sample - ground), cv::NORM_L2SQR), cv::norm(cv::Mat(ground - sample), cv::NORM_L2SQR),
          level_at(ground, 2, 0.5F)};
}

}  // namespace

bool may_have_light_ink(const cv::Mat3b& picture, const PolarityOptions& options) {
  const double scale = std::min(1.0, std::sqrt(options.samples / static_cast<double>(picture.total())));
  const Detail detail = detail_in(picture, {cvCeil(picture.cols * scale), cvCeil(picture.rows * scale)}, 5);
  return (detail.ground < options.dark_ground ? options.board_allowance : 1) * detail.light > detail.dark;
}

bool has_light_ink(const cv::Mat3b& picture, std::span<const cv::Rect2f> boxes, const PolarityOptions& options) {
  double lead = 0;
  for (const cv::Rect2f& box : boxes) {
    const cv::Rect seen = cv::Rect(box) & cv::Rect({}, picture.size());
    if (seen.empty()) continue;
    const Detail detail = detail_in(picture(seen), {options.box_samples, options.box_samples}, 7);
    lead += detail.light - detail.dark;
  }
  return lead > 0;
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
