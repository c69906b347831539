#include "vision/classify/occlusion.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/crop.hpp"
#include "vision/image/resize.hpp"
#include "vision/inference/planes.hpp"

namespace shapelang::vision {
namespace {

constexpr uchar kInPicture = 64;
constexpr uchar kInFigure = 255;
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

float OcclusionModel::probability(const View& view, std::span<const cv::Rect2f> figures) {
  if (figures.empty()) return 0;
  const Surroundings seen = surroundings_of(view, figures);
  network_.run(as_planes(padded_to_multiple(seen.planes, kSizeMultiple)));
  const cv::Mat hidden = pixel_shuffle(network_.output("maps"), network_.place_of("maps", "hidden"));
  cv::Mat near;
  cv::resize(padded_to_multiple(seen.near, kSizeMultiple), near, hidden.size(), 0, 0, cv::INTER_AREA);
  if (cv::countNonZero(near) == 0) return 0;
  double log_odds = 0;
  cv::minMaxLoc(hidden, nullptr, &log_odds, nullptr, nullptr, near);
  return static_cast<float>(sigmoid(log_odds));
}

}  // namespace shapelang::vision
