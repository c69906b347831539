#include "vision/segment/segmenter.hpp"

#include <algorithm>
#include <cmath>

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"
#include "vision/segment/polarity.hpp"

namespace shapelang::vision {
namespace {

class ScaleSearch {
 public:
  ScaleSearch(const cv::Mat3b& picture, Detector& detector, const SegmentOptions& options)
      : picture_(picture),
        detector_(detector),
        options_(options),
        finest_(std::min(options.most_zoom,
                         std::sqrt(options.largest_view_pixels / static_cast<double>(picture.total())))) {}

  Segmentation for_unit(float unit) { return look(std::min<double>(finest_, options_.best_size / unit)); }

  Segmentation run() {
    if (options_.likely_size > 0) {
      Segmentation guessed = for_unit(options_.likely_size);
      if (guessed.confident.size() >= options_.enough_figures && is_well_scaled(guessed)) return guessed;
    }
    const double first = std::min(1.0, std::sqrt(options_.first_view_pixels / static_cast<double>(picture_.total())));
    Segmentation best = look(first);
    const auto consider = [&](double scale) {
      Segmentation other = look(scale);
      if (other.merit > best.merit) best = std::move(other);
    };
    const auto has_few = [&] { return best.confident.size() < options_.enough_figures; };
    if (has_few()) {
      consider(first / options_.scale_step);
      consider(first / options_.scale_step / options_.scale_step);
    }
    // One large find does not end the search, since from afar a whole sheet of writing looks like a word in a box.
    for (double scale = first; scale < std::min(options_.finest_search, finest_) && has_few();) {
      scale = std::min(scale * options_.scale_step, finest_);
      consider(scale);
    }
    for (int attempt = 0; attempt < 2 && !best.confident.empty() && !is_well_scaled(best); ++attempt)
      best = for_unit(best.unit());
    return best;
  }

 private:
  [[nodiscard]] bool is_well_scaled(const Segmentation& found) const {
    const double seen = found.unit() * found.view.scale;
    return seen <= options_.largest_good_size && (seen >= options_.smallest_good_size || found.view.scale >= finest_);
  }

  Segmentation look(double scale) {
    Segmentation found{picture_, make_view(picture_, scale)};
    found.detection = detector_.detect(found.view);
    for (const Candidate& candidate : found.detection.candidates) {
      if (candidate.drawn_score() < options_.confident_score) continue;
      found.confident.push_back(candidate.box);
      // Size counts, since a view that is too close finds the 0 and misses the circle round it.
      found.merit += std::pow(candidate.drawn_score(), 3.0F) * figure_size(candidate.box);
    }
    return found;
  }

  const cv::Mat3b& picture_;
  Detector& detector_;
  const SegmentOptions& options_;
  double finest_;
};

}  // namespace

float Segmentation::unit() const {
  std::vector<float> sizes(confident.size());
  std::ranges::transform(confident, sizes.begin(), figure_size);
  return median(sizes);
}

Segmentation segment(const cv::Mat3b& picture, Detector& detector, const SegmentOptions& options) {
  Segmentation found = ScaleSearch(picture, detector, options).run();
  if (!may_have_light_ink(picture)) return found;
  Segmentation negative = ScaleSearch(with_lightness_inverted(picture), detector, options).run();
  const bool is_better = negative.merit > found.merit && has_light_ink(picture, negative.confident);
  return std::move(is_better ? negative : found);
}

Segmentation segment_at(const cv::Mat3b& picture, float unit, Detector& detector, const SegmentOptions& options) {
  return ScaleSearch(picture, detector, options).for_unit(unit);
}

Detection detect_sideways(const View& view, Detector& detector) {
  View transposed = view;
  transposed.ink = cv::Mat3b();
  cv::transpose(view.ink, transposed.ink);
  Detection detection = detector.detect(transposed);
  detection.program_ink = cv::Mat1f(detection.program_ink.t());
  for (Candidate& candidate : detection.candidates) {
    cv::Rect2f& box = candidate.box;
    box = {box.y, box.x, box.height, box.width};
  }
  return detection;
}

}  // namespace shapelang::vision
