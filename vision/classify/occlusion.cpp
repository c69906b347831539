#include "vision/classify/occlusion.hpp"

#include <array>
#include <limits>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/crop.hpp"
#include "vision/image/pose.hpp"
#include "vision/image/resize.hpp"
#include "vision/inference/planes.hpp"

namespace shapelang::vision {
namespace {

constexpr uchar kInPicture = 64;
constexpr uchar kInFigure = 255;
constexpr double kClear = 0.1;     // A probability that is this near to 0 or 1 needs no second look.
constexpr int kSizeMultiple = 16;  // Each new size lays the network out afresh.

}  // namespace

Surroundings surroundings_of(const View& view, std::span<const cv::Rect2f> figures,
                             const SurroundingsOptions& options) {
  const auto to_view = static_cast<float>(view.scale);
  const float unit = median_figure_size(figures) * to_view;
  cv::Rect part = grown(scaled(union_of(figures), to_view), options.margin * unit);
  part &= cv::Rect({}, view.ink.size());
  if (part.empty()) part = {{}, view.ink.size()};
  const float zoom = std::min(options.figure_pixels / unit, std::sqrt(options.most_pixels / part.area()));
  const cv::Size size(cvCeil(part.width * zoom), cvCeil(part.height * zoom));

  Surroundings seen{.area = scaled(part, 1 / to_view), .near = cv::Mat1b::zeros(size)};
  cv::Mat1b marked(size, kInPicture);
  for (const cv::Rect2f& figure : figures) {
    const cv::Rect2f box = scaled(scaled(figure, to_view) - cv::Point2f(part.tl()), zoom);
    cv::rectangle(marked, cv::Rect(box), kInFigure, cv::FILLED);
    cv::rectangle(seen.near, cv::Rect(grown(box, options.margin * unit * zoom)), 255, cv::FILLED);
  }
  const cv::Mat3b paper = resampled_part(view.paper, view.ink.size(), part, size);
  cv::merge(std::vector<cv::Mat>{resized(view.ink(part), size), paper, marked}, seen.planes);
  return seen;
}

double OcclusionModel::log_odds(const cv::Mat& planes, const cv::Mat& near) {
  network_.run(as_planes(padded_to_multiple(planes, kSizeMultiple)));
  const cv::Mat hidden = pixel_shuffle(network_.output("maps"), network_.place_of("maps", "hidden"));
  cv::Mat cells;
  cv::resize(padded_to_multiple(near, kSizeMultiple), cells, hidden.size(), 0, 0, cv::INTER_AREA);
  if (cv::countNonZero(cells) == 0) return -std::numeric_limits<double>::infinity();
  double highest = 0;
  cv::minMaxLoc(hidden, nullptr, &highest, nullptr, nullptr, cells);
  return highest;
}

float OcclusionModel::probability(const View& view, std::span<const cv::Rect2f> figures) {
  if (figures.empty()) return 0;
  const Surroundings seen = surroundings_of(view, figures);
  double sum = sigmoid(log_odds(seen.planes, seen.near));
  if (sum < kClear || sum > 1 - kClear) return static_cast<float>(sum);
  // Half a pixel moves an unclear answer a long way, and it moves differently in each pose.
  constexpr std::array kOtherPoses{Pose{0, true}, Pose{2}, Pose{2, true}};
  for (const Pose pose : kOtherPoses)
    sum += sigmoid(log_odds(pose.applied_to(seen.planes), pose.applied_to(seen.near)));
  return static_cast<float>(sum / (kOtherPoses.size() + 1));
}

}  // namespace shapelang::vision
