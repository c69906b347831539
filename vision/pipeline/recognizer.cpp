#include "vision/pipeline/recognizer.hpp"

#include <numeric>

#include "vision/layout/orientation.hpp"
#include "vision/layout/page.hpp"
#include "vision/pipeline/inspection.hpp"
#include "vision/pipeline/stages.hpp"
#include "vision/segment/deskew.hpp"

namespace shapelang::vision {
namespace {

struct PosedPage {
  Pose pose;
  double cost = 0;
  PageLayout layout;
};

/// Tries the poses from the likeliest, for as long as one could still come close to the best, which comes first.
std::vector<PosedPage> try_poses(const std::vector<Mark>& marks, const std::function<std::vector<Mark>(Pose)>& look,
                                 const ReadOptions& options, const PoseSearchOptions& search = {}) {
  const bool has_glyphs = std::ranges::any_of(
      marks, [](const Mark& mark) { return mark.is_figure() && mark.evidence.is(Content::Inscribed) > 0.5F; });
  const std::array<double, Pose::kCount> costs = pose_costs(marks);
  std::array<int, Pose::kCount> order{};
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int index) { return costs.at(index); });
  std::vector<PosedPage> pages;
  for (const int index : order) {
    if (!pages.empty() && costs.at(index) > pages.front().cost + search.clear_margin) break;
    if (has_glyphs && pages.size() == search.most_looks) break;
    const Pose pose = Pose::at(index);
    PageLayout layout(index != 0 && has_glyphs ? look(pose) : posed(marks, pose), options);
    // With no figures, or no colours to tell their tokens, the grammar has nothing to go by.
    if (pages.empty() && (layout.program().empty() || (!has_glyphs && layout.needs_color()))) {
      pages.push_back({{}, 0, {marks, options}});
      break;
    }
    if (layout.program().empty()) continue;
    const double cost =
        costs.at(index) + layout.cost() +
        search.unknown_cost * static_cast<double>(std::ranges::count(layout.program(), kUnknownToken.front()));
    pages.insert(std::ranges::upper_bound(pages, cost, {}, &PosedPage::cost), {pose, cost, std::move(layout)});
  }
  if (pages.size() == 1) return pages;
  // This cost has no floor, so it could not have told when to stop.
  for (PosedPage& page : pages) page.cost += page.layout.conformity_cost();
  std::ranges::stable_sort(pages, {}, &PosedPage::cost);
  return pages;
}

/// The probability that the right pose gives another program than the best.
double pose_doubt(const std::vector<PosedPage>& pages) {
  double all = 0;
  double others = 0;
  for (const PosedPage& page : pages) {
    const double weight = std::exp(pages.front().cost - page.cost);
    all += weight;
    if (page.layout.program() != pages.front().layout.program()) others += weight;
  }
  return others / all;
}

void doubt_if_hidden(float probability, Reading& reading, const DoubtOptions& options = {}) {
  if (probability <= options.most_hidden) return;
  reading.doubts.push_back({Doubt::Kind::Hidden, {}});
  reading.risk = std::max<double>(reading.risk, probability);
  spell_out(reading);
}

Recognition too_many_figures() {
  Reading reading{.doubts = {{Doubt::Kind::TooManyFigures, {}}}, .risk = 1};
  spell_out(reading);
  return {reading};
}

}  // namespace

Recognizer::Recognizer(const Weights& weights)
    : detector_(weights("detector.onnx")),
      classifier_(weights),
      presence_(weights("presence.onnx")),
      occlusion_(weights("occlusion.onnx")),
      risk_(weights("risk.txt")) {}

Recognition Recognizer::read(const cv::Mat3b& picture, const ReadOptions& options) {
  StageLog log(options.on_stage);
  Segmentation found = segment(picture, detector_, {.likely_size = options.likely_figure_size});
  const auto is_likely = [](const Candidate& candidate) { return candidate.figure_score > 0.5F; };
  if (std::cmp_greater(std::ranges::count_if(found.detection.candidates, is_likely), options.max_figures))
    return too_many_figures();
  BoxMap in_original = std::identity();
  if (const int degrees = skew_degrees(found.confident, found.unit())) {
    const Deskewed level(found.picture, found.confident, found.unit(), degrees);
    found = segment_at(level.picture(), level.unit(), detector_);
    in_original = [level](const cv::Rect2f& box) { return level.in_original(box); };
  }
  log.segmented(found);

  const auto look = [&](Pose pose) {
    std::vector<Mark> seen = inspect(found, pose, in_original, classifier_);
    presence_.weigh(seen);
    restore_streaked(seen, found, pose, classifier_);
    return seen;
  };
  const std::vector<Mark> marks = look({});
  log.classified(found, marks);

  std::vector<PosedPage> pages = try_poses(marks, look, options);
  if (pages.front().pose.is_sideways()) {
    found.detection = detect_sideways(found.view, detector_);
    pages = try_poses(look({}), look, options);
  }
  const PosedPage& best = pages.front();
  const double doubt = pose_doubt(pages);
  Recognition result{best.layout.reading(risk_, doubt, picture.size()), best.layout.program(),
                     best.layout.risk_factors(doubt)};
  if (result.reading.figures.size() > options.max_figures) return too_many_figures();
  if (options.check_for_hidden)
    doubt_if_hidden(occlusion_.probability(found.view, best.layout.figure_boxes()), result.reading);
  result.reading.quarter_turns = best.pose.quarter_turns;
  result.reading.mirrored = best.pose.mirrored;
  log.decoded(picture, result.reading);
  return result;
}

}  // namespace shapelang::vision
