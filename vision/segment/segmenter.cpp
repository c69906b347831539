#include "vision/segment/segmenter.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "vision/image/boxes.hpp"
#include "vision/segment/polarity.hpp"

namespace shapelang::vision {
namespace {

double seen_size(const Segmentation& found) { return found.unit() * found.view.scale; }

Segmentation& best_of(std::vector<Segmentation>& looks) {
  return *std::ranges::max_element(looks, {}, &Segmentation::merit);
}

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
      if (!has_few(guessed) && is_well_scaled(guessed)) return guessed;
    }
    std::vector<Segmentation> looks = search();
    for (Segmentation& found : looks) {
      if (std::ranges::any_of(looks, [&](const Segmentation& closer) { return sees_sheet(found, closer); }))
        found.merit = 0;
    }
    // A find must hold at its own best scale, or the next best look takes its place.
    for (int attempt = 0; attempt < options_.most_rescalings; ++attempt) {
      Segmentation& best = best_of(looks);
      if (best.confident.empty() || is_well_scaled(best)) break;
      best = for_unit(best.unit());
    }
    return std::move(best_of(looks));
  }

 private:
  std::vector<Segmentation> search() {
    const double first = std::min(1.0, std::sqrt(options_.first_view_pixels / static_cast<double>(picture_.total())));
    std::vector<Segmentation> looks{look(first)};
    if (has_few(looks[0]) || may_see_parts(looks[0])) {
      looks.push_back(look(first / options_.scale_step));
      looks.push_back(look(first / options_.scale_step / options_.scale_step));
    }
    // Only clear figures end the search. From afar a sheet of writing looks like a word in a box, a title's letters
    // like figures, and a row of figures like a word.
    for (double scale = first; scale < std::min(options_.finest_search, finest_) && has_few_clear(best_of(looks));) {
      scale = std::min(scale * options_.scale_step, finest_);
      looks.push_back(look(scale));
    }
    return looks;
  }

  [[nodiscard]] bool has_few(const Segmentation& found) const {
    return found.confident.size() < options_.enough_figures;
  }

  [[nodiscard]] bool has_few_clear(const Segmentation& found) const {
    const auto clear = std::ranges::count_if(
        found.detection.candidates, [&](const Candidate& each) { return each.drawn_score() > options_.clear_score; });
    return std::cmp_less(clear, options_.enough_figures);
  }

  /// From too close, the sides and corners of large figures pass for figures, though not for clear ones. Finds that are
  /// too large lead to a view from further away by themselves.
  [[nodiscard]] bool may_see_parts(const Segmentation& found) const {
    return has_few_clear(found) && seen_size(found) <= options_.largest_good_size;
  }

  /// From afar, a sheet on a desk passes for a figure. A closer look finds one on it that is too small and
  /// too clear to be its glyph.
  [[nodiscard]] bool sees_sheet(const Segmentation& found, const Segmentation& closer) const {
    if (found.confident.size() != 1) return false;
    const Candidate sheet = std::ranges::max(found.detection.candidates, {}, &Candidate::drawn_score);
    return std::ranges::any_of(closer.detection.candidates, [&](const Candidate& each) {
      return each.drawn_score() > sheet.drawn_score() - options_.glyph_score_gap &&
             sheet.box.contains(centre_of(each.box)) &&
             figure_size(each.box) < options_.least_glyph_share * figure_size(sheet.box);
    });
  }

  [[nodiscard]] bool is_well_scaled(const Segmentation& found) const {
    const double seen = seen_size(found);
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

float Segmentation::unit() const { return median_figure_size(confident); }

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
