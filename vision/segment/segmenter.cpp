#include "vision/segment/segmenter.hpp"

#include <algorithm>
#include <cmath>

#include "vision/boxes.hpp"
#include "vision/quantile.hpp"
#include "vision/segment/leftovers.hpp"
#include "vision/segment/levelled.hpp"

namespace shapelang::vision {
namespace {

// In a view of this area the figures of most photographs are already a good size, so one pass is enough.
constexpr double kFirstViewPixels = 200'000;
constexpr double kLargestViewPixels = 16'000'000;
constexpr float kSmallestGoodSize = 25;  // Pixels of the view.
constexpr float kBestSize = 36;
constexpr float kLargestGoodSize = 58;
constexpr float kConfident = 0.45F;
constexpr std::size_t kEnoughFigures = 3;
constexpr std::size_t kMostFiguresWhenTilted = 8;  // More than this show their tilt by themselves.

std::vector<float> confident_sizes(const Segmentation& found) {
  std::vector<float> sizes;
  for (const Candidate& candidate : found.candidates) {
    if (candidate.figure_score > kConfident) sizes.push_back(figure_size(candidate.box));
  }
  return sizes;
}

/// Size counts, since a view that is too close finds the 0 and misses the circle round it.
float merit(const Segmentation& found) {
  float sum = 0;
  for (const Candidate& candidate : found.candidates) {
    if (candidate.figure_score > kConfident) sum += std::pow(candidate.figure_score, 3.0F) * figure_size(candidate.box);
  }
  return sum;
}

}  // namespace

Segmentation segment(const cv::Mat3b& picture, Detector& detector) {
  const auto look = [&](double scale) {
    Segmentation found{make_view(picture, scale), {}};
    found.candidates = detector.detect(found.view);
    return found;
  };
  const auto area = static_cast<double>(picture.total());
  const double first_scale = std::min(1.0, std::sqrt(kFirstViewPixels / area));
  const double finest_scale = std::min(2.0, std::sqrt(kLargestViewPixels / area));
  Segmentation best = look(first_scale);
  const auto consider = [&](double scale) {
    Segmentation other = look(scale);
    if (merit(other) > merit(best)) best = std::move(other);
  };

  if (confident_sizes(best).size() < kEnoughFigures) {
    consider(first_scale / 2.4);
    consider(first_scale / 6);
    // Figures too small for the first view show in it as writing or as faint candidates, or not at all.
    double scale = first_scale;
    // One large find does not end the search, since from afar a whole sheet of writing looks like a word in a box.
    while (scale < std::min(0.5, finest_scale) && confident_sizes(best).size() < kEnoughFigures) {
      scale = std::min(scale * 2.2, finest_scale);
      consider(scale);
    }
  }
  for (int attempt = 0; attempt < 2; ++attempt) {
    const std::vector<float> sizes = confident_sizes(best);
    if (sizes.empty()) break;
    const double seen = median(sizes) * best.view.scale;
    if (seen <= kLargestGoodSize && (seen >= kSmallestGoodSize || best.view.scale >= finest_scale)) break;
    best = look(std::min(finest_scale, best.view.scale * kBestSize / seen));
  }
  add_leftover_ink(best.view, median(confident_sizes(best)), best.candidates);
  return best;
}

double tilt_that_shows_more(const Segmentation& found, Detector& detector) {
  if (confident_sizes(found).size() > kMostFiguresWhenTilted || found.view.ink.total() > 4 * kFirstViewPixels) return 0;
  double best = 0;
  float most = 1.5F * merit(found);
  for (const double degrees : {-30.0, 30.0}) {
    Segmentation tilted{{Levelled(found.view.ink, degrees).picture(), {}, found.view.scale}, {}};
    tilted.candidates = detector.detect(tilted.view);
    if (confident_sizes(tilted).size() < kEnoughFigures || merit(tilted) < most) continue;
    best = degrees;
    most = merit(tilted);
  }
  return best;
}

std::vector<Candidate> candidates_when_turned(const View& view, int quarter_turns, Detector& detector) {
  Segmentation found{{{}, {}, view.scale}, {}};
  cv::rotate(view.ink, found.view.ink, cv::ROTATE_90_CLOCKWISE + quarter_turns - 1);
  found.candidates = detector.detect(found.view);
  add_leftover_ink(found.view, median(confident_sizes(found)), found.candidates);
  const cv::Rect2f whole({}, cv::Size2f(view.ink.size()) / static_cast<float>(view.scale));
  for (Candidate& candidate : found.candidates) {
    candidate.box = turned(candidate.box + turned(whole, quarter_turns).tl(), 4 - quarter_turns);
  }
  return found.candidates;
}

}  // namespace shapelang::vision
