#include "vision/track/shot.hpp"

#include <algorithm>
#include <array>
#include <opencv2/imgproc.hpp>
#include <stdexcept>

#include "vision/image/quantile.hpp"

namespace shapelang::vision::track {
namespace {

constexpr int kSmallestLevel = 32;  // Pixels along the short side.

}  // namespace

Grid::Grid(const cv::Rect2f& area, float unit, float cells_per_unit)
    : origin(area.tl()),
      scale(cells_per_unit / unit),
      size(std::max(cvRound(area.width * scale), 1), std::max(cvRound(area.height * scale), 1)) {}

cv::Rect Grid::cells_of(const cv::Rect2f& box) const {
  return cv::Rect(cv::Point((box.tl() - origin) * scale), cv::Point((box.br() - origin) * scale)) & cv::Rect({}, size);
}

cv::Mat1b Grid::mask_of(std::span<const cv::Rect2f> boxes, float margin) const {
  cv::Mat1b mask(size, 0);
  for (const cv::Rect2f& box : boxes) mask(cells_of(grown(box, margin))) = 255;
  return mask;
}

Shot::Shot(const cv::Mat& picture) : levels_(1) {
  if (picture.empty() || (picture.type() != CV_8UC3 && picture.type() != CV_8UC1)) {
    throw std::invalid_argument("a frame must be 8-bit BGR or grey");
  }
  if (picture.channels() == 1) {
    cv::cvtColor(picture, levels_.front(), cv::COLOR_GRAY2BGR);
  } else {
    picture.copyTo(levels_.front());
  }
  while (std::min(levels_.back().cols, levels_.back().rows) >= 2 * kSmallestLevel) {
    cv::Mat3b half;
    cv::pyrDown(levels_.back(), half);
    levels_.push_back(half);
  }
}

cv::Mat3b Shot::crop(const Grid& grid) const {
  const int level = std::clamp(cvRound(-std::log2(grid.scale)), 0, static_cast<int>(levels_.size()) - 1);
  const cv::Point2f first_cell = grid.origin + cv::Point2f(0.5F, 0.5F) / grid.scale;
  const Motion to_frame{1 / grid.scale, {first_cell.x, first_cell.y}};
  const auto [factor, shift] = to_frame.then(to_now.inverse()).then({std::ldexp(1.0F, -level)});
  const cv::Matx23f to_level(factor.real(), -factor.imag(), shift.real(), factor.imag(), factor.real(), shift.imag());
  cv::Mat3b cells;
  cv::warpAffine(levels_[level], cells, to_level, grid.size, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP,
                 cv::BORDER_REPLICATE);
  return cells;
}

cv::Vec3f median_color(const cv::Mat3f& picture, const cv::Mat1b& mask) {
  std::array<std::vector<float>, 3> channels;
  for (int y = 0; y < picture.rows; ++y) {
    for (int x = 0; x < picture.cols; ++x) {
      if (mask(y, x) == 0) continue;
      for (int channel = 0; channel < 3; ++channel) channels.at(channel).push_back(picture(y, x)[channel]);
    }
  }
  return {median(channels[0]), median(channels[1]), median(channels[2])};
}

}  // namespace shapelang::vision::track
