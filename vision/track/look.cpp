#include "vision/track/look.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <tuple>

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"

namespace shapelang::vision::track {
namespace {

constexpr float kSmallestUnit = 16;  // Pixels. Specks would otherwise be looked at under a magnifying glass.
constexpr float kSamePlace = 0.35F;  // Intersection over union.
constexpr float kClarityCells = 32;  // Across a figure: fine enough to see blur, and coarse enough to lose noise.
constexpr std::size_t kMostClarityBoxes = 16;

}  // namespace

std::vector<cv::Rect2f> Look::boxes() const {
  std::vector<cv::Rect2f> moved = boxes_of(reading);
  for (cv::Rect2f& box : moved) box = shot.to_now(box);
  return moved;
}

float Look::unit() const { return unit_of(boxes()); }

Reading Look::reading_now() const {
  Reading moved = reading;
  for (Figure& figure : moved.figures) figure.box = shot.to_now(cv::Rect2f(figure.box));
  for (Ignored& mark : moved.ignored) mark.box = shot.to_now(cv::Rect2f(mark.box));
  return moved;
}

std::vector<cv::Rect2f> boxes_of(const Reading& reading) {
  std::vector<cv::Rect2f> boxes;
  boxes.reserve(reading.figures.size());
  for (const Figure& figure : reading.figures) boxes.emplace_back(figure.box);
  return boxes;
}

float unit_of(std::span<const cv::Rect2f> boxes) {
  std::vector<float> sizes(boxes.size());
  std::ranges::transform(boxes, sizes.begin(), long_side);
  return std::max(median(sizes), kSmallestUnit);
}

std::vector<std::optional<std::size_t>> pair_up(std::span<const cv::Rect2f> boxes, std::span<const cv::Rect2f> others) {
  std::vector<std::tuple<float, std::size_t, std::size_t>> pairs;
  for (std::size_t box = 0; box < boxes.size(); ++box) {
    for (std::size_t other = 0; other < others.size(); ++other) {
      // As squares, since a thin sign's own box is lost by the slightest error.
      const float shared = overlap(with_min_aspect(boxes[box], 0.7F), with_min_aspect(others[other], 0.7F));
      if (shared > kSamePlace) pairs.emplace_back(shared, box, other);
    }
  }
  std::ranges::sort(pairs, std::greater<>());
  std::vector<std::optional<std::size_t>> partners(boxes.size());
  std::vector<bool> taken(others.size());
  for (const auto& [shared, box, other] : pairs) {
    if (partners[box] || taken[other]) continue;
    partners[box] = other;
    taken[other] = true;
  }
  return partners;
}

float clarity_of(const Shot& shot, std::span<const cv::Rect2f> boxes) {
  const float unit = unit_of(boxes);
  std::vector<float> slopes;
  for (const cv::Rect2f& box : sample_of(boxes, kMostClarityBoxes)) {
    cv::Mat1b grey;
    cv::cvtColor(shot.crop({grown(box, 0.1F * unit), unit, kClarityCells}), grey, cv::COLOR_BGR2GRAY);
    cv::Mat across;
    cv::Mat down;
    cv::Sobel(grey, across, CV_32F, 1, 0);
    cv::Sobel(grey, down, CV_32F, 0, 1);
    double paper = 0;
    cv::minMaxLoc(grey, nullptr, &paper);
    // A product, because a moving camera blurs one direction only.
    slopes.push_back(static_cast<float>(std::sqrt(cv::norm(across) * cv::norm(down) / grey.total()) / (paper + 1)));
  }
  return median(slopes);
}

std::vector<cv::Rect2f> sample_of(std::span<const cv::Rect2f> boxes, std::size_t count) {
  std::vector<cv::Rect2f> sample(std::min(count, boxes.size()));
  for (std::size_t index = 0; index < sample.size(); ++index)
    sample[index] = boxes[index * boxes.size() / sample.size()];
  return sample;
}

bool has_doubt(const Reading& reading, Doubt::Kind kind) {
  return std::ranges::find(reading.doubts, kind, &Doubt::kind) != reading.doubts.end();
}

}  // namespace shapelang::vision::track
