#include "vision/segment/streaks.hpp"

#include <cmath>
#include <numbers>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"

namespace shapelang::vision {
namespace {

constexpr int kWidestLine = 7;    // Pixels of the view.
constexpr int kDirections = 540;  // Enough to stay on a widened line for the length of a row.
constexpr float kStrokeQuantile = 0.85F;

cv::Point2f normal_of(cv::Point2f step) { return {-step.y, step.x}; }

bool is_in(const cv::Mat& image, cv::Point point) { return cv::Rect({}, image.size()).contains(point); }

}  // namespace

StreakFinder::StreakFinder(const Segmentation& found, const StreakOptions& options)
    : options_(options),
      scale_(static_cast<float>(found.view.scale)),
      unit_(found.unit() * scale_),
      drawn_(cv::Mat1b::zeros(found.view.ink.size())) {
  cv::cvtColor(found.view.ink, lines_, cv::COLOR_BGR2GRAY);
  cv::morphologyEx(lines_, lines_, cv::MORPH_TOPHAT, cv::Mat1b::ones(kWidestLine, kWidestLine));
  cv::dilate(lines_, lines_, {});
  std::vector<float> strokes;
  for (const Candidate& candidate : found.detection.candidates) {
    const cv::Rect box = cv::Rect(scaled(candidate.box, scale_)) & cv::Rect({}, drawn_.size());
    if (candidate.drawn_score() < options.least_drawn_score || box.empty()) continue;
    drawn_(box) = 1;
    strokes.push_back(static_cast<float>(level_at(lines_(box), 1, kStrokeQuantile)));
  }
  least_darkness_ = options.least_darkness * median(strokes);
}

bool StreakFinder::crosses(const cv::Rect2f& box) const {
  if (unit_ <= 0) return false;
  const cv::Rect2f seen = scaled(with_min_aspect(box), scale_);
  const auto half_extent = [&](cv::Point2f way) {
    return std::hypot(way.x * seen.width, way.y * seen.height) / 2;  // Of the ellipse in the box.
  };
  for (int direction = 0; direction < kDirections; ++direction) {
    const float angle = std::numbers::pi_v<float> * static_cast<float>(direction) / kDirections;
    const cv::Point2f step(std::cos(angle), std::sin(angle));
    const float reach = half_extent(step) + options_.least_overshoot * unit_;
    const int most_offset = cvRound(options_.middle_share * half_extent(normal_of(step)));
    for (int offset = -most_offset; offset <= most_offset; ++offset) {
      if (is_streak(centre_of(seen) + normal_of(step) * offset, step, reach)) return true;
    }
  }
  return false;
}

StreakFinder::Run StreakFinder::follow(cv::Point2f from, cv::Point2f step) const {
  Run run{.end = from};
  int bare = 0;
  for (int at = 0; at - run.length <= options_.longest_gap * unit_ && run.bare < options_.bare_length * unit_; ++at) {
    const cv::Point2f point = from + step * at;
    if (!is_in(lines_, point)) break;
    bare = drawn_(cv::Point(point)) != 0 ? 0 : bare + 1;
    if (lines_(cv::Point(point)) > least_darkness_) run = {.length = at, .bare = bare, .end = point};
  }
  return run;
}

bool StreakFinder::is_streak(cv::Point2f through, cv::Point2f step, float reach) const {
  const Run ahead = follow(through, step);
  if (ahead.length < reach) return false;
  const Run back = follow(through, -step);
  if (back.length < reach) return false;
  const auto runs_on = [&](const Run& run, cv::Point2f way) {
    return run.bare >= options_.bare_length * unit_ && !is_ruling(run, way);
  };
  return runs_on(ahead, step) || runs_on(back, -step);
}

bool StreakFinder::is_ruling(const Run& run, cv::Point2f step) const {
  const float least = options_.ruling_darkness * darkness_along(run.end, -step, run.bare);
  const auto has_like_line = [&](cv::Point2f side) {
    for (int offset = kWidestLine / 2 + 1; offset < options_.widest_ruling * unit_; ++offset) {
      if (darkness_along(run.end + side * offset, -step, run.bare) > least) return true;
    }
    return false;
  };
  return has_like_line(normal_of(step)) && has_like_line(-normal_of(step));
}

float StreakFinder::darkness_along(cv::Point2f from, cv::Point2f step, int length) const {
  std::vector<float> levels;
  for (int at = 0; at < length; ++at) {
    if (const cv::Point point = from + step * at; is_in(lines_, point)) levels.push_back(lines_(point));
  }
  return median(levels);
}

}  // namespace shapelang::vision
