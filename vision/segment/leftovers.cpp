#include "vision/segment/leftovers.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/boxes.hpp"
#include "vision/quantile.hpp"

namespace shapelang::vision {
namespace {

constexpr float kFoundScore = 0.4F;
constexpr float kInkShare = 0.36F;  // Of the darkest ink in a usual figure.
constexpr double kLeastSolidity = 0.88;
constexpr float kOutlineScore = 0.5F;  // Even odds, which leaves the verdict to the classifier.
// Lengths are in figure sizes.
constexpr float kShortestStroke = 0.4F;
constexpr float kLongestStroke = 2;
constexpr float kLongestOutline = 6;
constexpr float kBeside = 0.7F;

cv::Rect2f scaled(const cv::Rect2f& box, double factor) { return {box.tl() * factor, box.br() * factor}; }

bool is_found(const Candidate& candidate) { return candidate.figure_score >= kFoundScore; }

std::vector<std::vector<cv::Point>> ink_contours(const View& view, const std::vector<Candidate>& candidates) {
  cv::Mat1b grey;
  cv::cvtColor(view.ink, grey, cv::COLOR_BGR2GRAY);
  // Only what is thin, so that no remnant of a shadow passes for a stroke.
  cv::morphologyEx(grey, grey, cv::MORPH_TOPHAT, cv::Mat1b::ones(7, 7));
  std::vector<float> darkest;
  for (const Candidate& candidate : candidates) {
    const cv::Rect box = cv::Rect(scaled(candidate.box, view.scale)) & cv::Rect({}, grey.size());
    if (is_found(candidate) && !box.empty()) darkest.push_back(static_cast<float>(cv::norm(grey(box), cv::NORM_INF)));
  }
  std::vector<std::vector<cv::Point>> contours;
  if (!darkest.empty()) {
    cv::Mat1b mask;
    cv::dilate(grey > kInkShare * median(darkest), mask, {});  // Bridges the skips of a pen.
    cv::findContours(mask, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
  }
  return contours;
}

/// Closed and convex, or enough of a rectangle to fill its box.
bool is_outline(const std::vector<cv::Point>& contour) {
  std::vector<cv::Point> hull;
  cv::convexHull(contour, hull);
  const double area = cv::contourArea(hull);
  return cv::contourArea(contour) > kLeastSolidity * area || area > 0.8 * cv::boundingRect(hull).area();
}

void add_outline(const cv::Rect2f& box, std::vector<Candidate>& candidates) {
  std::vector<Candidate*> sharers;
  for (Candidate& other : candidates) {
    if (is_found(other) && std::max(share_inside(other.box, box), share_inside(box, other.box)) > 0.5F) {
      sharers.push_back(&other);
    }
  }
  if (sharers.empty()) candidates.push_back({box, kOutlineScore, 0});
  if (sharers.size() != 1) return;
  cv::Rect2f& part = sharers.front()->box;
  if (box.width > 2.2F * box.height && part.height > 0.85F * box.height && part.width < 0.85F * box.width) part = box;
}

void add_strokes(const cv::Rect2f& box, float usual_size, std::vector<Candidate>& candidates) {
  const auto explains_it = [&](const Candidate& other) {
    return share_inside(box, other.box) > 0.4F || share_inside(other.box, box) > 0.5F;
  };
  const auto is_beside_it = [&](const Candidate& other) {
    return is_found(other) && gap_between(box, other.box) < kBeside * usual_size;
  };
  if (std::ranges::none_of(candidates, explains_it) && std::ranges::any_of(candidates, is_beside_it)) {
    candidates.push_back({box, 0, 1});
  }
}

}  // namespace

void add_leftover_ink(const View& view, float usual_size, std::vector<Candidate>& candidates) {
  for (const auto& contour : ink_contours(view, candidates)) {
    const cv::Rect2f box = scaled(cv::boundingRect(contour), 1 / view.scale);
    const float length = long_side(box) / usual_size;
    if (length < kShortestStroke || length > kLongestOutline) continue;
    if (length > 0.8F && std::min(box.width, box.height) > 0.25F * usual_size && is_outline(contour)) {
      add_outline(box, candidates);
    } else if (length < kLongestStroke) {
      add_strokes(box, usual_size, candidates);
    }
  }
}

}  // namespace shapelang::vision
