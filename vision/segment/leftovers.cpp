#include "vision/segment/leftovers.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/boxes.hpp"
#include "vision/quantile.hpp"

namespace shapelang::vision {
namespace {

constexpr float kFoundScore = 0.4F;
constexpr float kInkShare = 0.36F;      // Of the darkest ink in a usual figure.
constexpr float kFaintInkShare = 0.2F;  // Enough for the pale stretch of an outline, but not for a lone stroke.
// Ruled lines cover more than a twentieth of the paper, and no piece of one is worth a look.
constexpr float kUnruledShare = 0.95F;
constexpr float kAboveRuling = 1.3F;
constexpr double kLeastSolidity = 0.88;
constexpr float kOutlineScore = 0.5F;  // Even odds, which leaves the verdict to the classifier.
// Lengths are in figure sizes.
constexpr float kShortestStroke = 0.4F;
constexpr float kLongestStroke = 2;
constexpr float kLongestOutline = 6;
constexpr float kBeside = 2.2F;

cv::Rect2f scaled(const cv::Rect2f& box, double factor) { return {box.tl() * factor, box.br() * factor}; }

bool is_found(const Candidate& candidate) { return candidate.figure_score >= kFoundScore; }

/// The lines of a view, against the darkness of its figures' own.
class Ink {
 public:
  Ink(const View& view, const std::vector<Candidate>& candidates) {
    cv::cvtColor(view.ink, grey_, cv::COLOR_BGR2GRAY);
    // Only what is thin, so that no remnant of a shadow passes for a stroke.
    cv::morphologyEx(grey_, grey_, cv::MORPH_TOPHAT, cv::Mat1b::ones(9, 9));
    cv::dilate(grey_, grey_, {});  // Bridges the skips of a pen.
    std::vector<float> darkest;
    const cv::Mat1b bare = grey_.clone();
    for (const Candidate& candidate : candidates) {
      const cv::Rect box = cv::Rect(scaled(candidate.box, view.scale)) & cv::Rect({}, grey_.size());
      if (!box.empty()) bare(box).setTo(0);
      if (is_found(candidate) && !box.empty())
        darkest.push_back(static_cast<float>(cv::norm(grey_(box), cv::NORM_INF)));
    }
    darkest_ = median(darkest);
    ruling_ = kAboveRuling * static_cast<float>(level_at(bare, 5, kUnruledShare));
  }

  [[nodiscard]] std::vector<std::vector<cv::Point>> contours(float share) const {
    std::vector<std::vector<cv::Point>> found;
    if (darkest_ > 0)
      cv::findContours(grey_ > std::max(share * darkest_, ruling_), found, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    return found;
  }

 private:
  cv::Mat1b grey_;
  float darkest_ = 0;
  float ruling_ = 0;
};

/// Closed and convex, or enough of a rectangle to fill its box.
bool is_outline(const std::vector<cv::Point>& contour, const cv::Rect2f& box, float usual_size) {
  const float length = long_side(box) / usual_size;
  if (length < 0.8F || length > kLongestOutline || std::min(box.width, box.height) < 0.4F * usual_size) return false;
  std::vector<cv::Point> hull;
  cv::convexHull(contour, hull);
  const double area = cv::contourArea(hull);
  return cv::contourArea(contour) > kLeastSolidity * area || area > 0.8 * cv::boundingRect(hull).area();
}

void add_outline(const cv::Rect2f& box, std::vector<Candidate>& candidates) {
  // A box on only a stretch of a long outline does not explain it. The classifier will tell which of the two is right.
  const auto explains_it = [&](const Candidate& other) {
    const bool is_a_stretch = box.width > 2.2F * box.height && other.box.height > 0.85F * box.height &&
                              other.box.width < 0.85F * box.width && other.figure_score < 0.6F;
    return is_found(other) && !is_a_stretch &&
           std::max(share_inside(other.box, box), share_inside(box, other.box)) > 0.5F;
  };
  if (std::ranges::none_of(candidates, explains_it)) candidates.push_back({box, kOutlineScore, 0});
}

/// Joins a dot to the stroke under or over it, as in a semicolon.
void gather(const cv::Rect2f& box, float usual_size, std::vector<cv::Rect2f>& strokes) {
  for (cv::Rect2f& other : strokes) {
    const cv::Rect2f both = box | other;
    if (both.width < 0.4F * usual_size && both.height < 1.05F * usual_size &&
        gap_between(box, other) < 0.4F * usual_size && both.width < box.width + other.width + 0.05F * usual_size) {
      other = both;
      return;
    }
  }
  strokes.push_back(box);
}

/// A word's box does not explain the strokes in it: a run of bare signs looks much like a word.
/// Nor does a very small box, which may hold only the lower half of a semicolon.
bool is_explained(const cv::Rect2f& box, float usual_size, const std::vector<Candidate>& candidates) {
  return std::ranges::any_of(candidates, [&](const Candidate& other) {
    if (long_side(other.box) < 0.55F * usual_size) return false;
    return is_found(other) ? std::max(share_inside(box, other.box), share_inside(other.box, box)) > 0.4F
                           : overlap(box, other.box) > 0.8F;
  });
}

bool is_by_a_figure(const cv::Rect2f& box, float usual_size, const std::vector<Candidate>& candidates) {
  return std::ranges::any_of(candidates, [&](const Candidate& other) {
    const bool level = std::abs(centre_of(box).y - centre_of(other.box).y) < 0.45F * usual_size;
    return is_found(other) && level && gap_between(box, other.box) < kBeside * usual_size;
  });
}

}  // namespace

void add_leftover_ink(const View& view, float usual_size, std::vector<Candidate>& candidates) {
  std::vector<cv::Rect2f> strokes;
  const Ink ink(view, candidates);
  for (const auto& contour : ink.contours(kInkShare)) {
    const cv::Rect2f box = scaled(cv::boundingRect(contour), 1 / view.scale);
    if (is_outline(contour, box, usual_size)) {
      add_outline(box, candidates);
    } else if (long_side(box) < kLongestStroke * usual_size && is_by_a_figure(box, usual_size, candidates) &&
               !is_explained(box, usual_size, candidates)) {
      gather(box, usual_size, strokes);
    }
  }
  for (const auto& contour : ink.contours(kFaintInkShare)) {
    const cv::Rect2f box = scaled(cv::boundingRect(contour), 1 / view.scale);
    if (is_outline(contour, box, usual_size)) add_outline(box, candidates);
  }
  for (const cv::Rect2f& box : strokes) {
    // The dilation made each box a pixel too large all round.
    const float excess = 2 / static_cast<float>(view.scale);
    if (long_side(box) > kShortestStroke * usual_size) {
      const cv::Size2f size(std::max(box.width - excess, excess), std::max(box.height - excess, excess));
      candidates.push_back({.box = box_around(centre_of(box), size)});
    }
  }
}

}  // namespace shapelang::vision
