#include "vision/inspection.hpp"

#include <optional>

#include "vision/layout/presence.hpp"
#include "vision/segment/unexplained.hpp"

namespace shapelang::vision {
namespace {

class Inspector {
 public:
  Inspector(const Segmentation& found, Pose pose, const BoxMap& in_original, Classifier& classifier,
            const InspectionOptions& options)
      : found_(found), pose_(pose), in_original_(in_original), classifier_(classifier), options_(options) {}

  std::vector<Mark> run() && {
    look_at_figures();
    const float unit = usual_size(marks_);
    for (const Candidate& candidate : found_.detection.candidates) {
      if (candidate.drawn_score() < options_.least_drawn_score) add_writing(candidate, unit);
    }
    weigh_presence(marks_);
    if (unit > 0) look_at_unexplained_ink(unit);
    return std::move(marks_);
  }

 private:
  [[nodiscard]] Patch patch_at(const cv::Rect2f& box) const {
    return cut_patch(found_.picture, found_.view.paper, box, pose_);
  }

  [[nodiscard]] Mark mark_at(const Candidate& candidate) const {
    return {candidate, pose_.applied_to(candidate.box), in_original_(candidate.box)};
  }

  void classify(Mark& mark, const Patch& patch) {
    mark.evidence = classifier_.classify(patch, usual_.value_or(extent_of(patch)));
    // Only its outline tells whether a figure at the picture's edge is whole.
    if (clearance(mark.found.box, found_.picture.size()) < 0.1F * long_side(mark.box))
      mark.evidence.geometry = measure(patch);
    mark.presence = presence_alone(mark);
  }

  void look_at_figures() {
    const std::vector<Candidate>& candidates = found_.detection.candidates;
    // The best come first, so these are the surest figures.
    std::vector<Patch> patches;
    std::vector<Extent> extents;
    for (const Candidate& candidate : candidates) {
      if (candidate.drawn_score() < 0.45F || patches.size() == options_.sample_figures) break;
      patches.push_back(patch_at(candidate.box));
      if (candidate.figure_score > candidate.taken_back_score) extents.push_back(extent_of(patches.back()));
    }
    if (!extents.empty()) usual_ = usual_extent(extents);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      // A piece of a figure that is beyond doubt is not worth a look.
      const auto holds_it = [&](const Mark& whole) {
        return whole.presence.figure > 0.99F && whole.found.figure_score > candidates[i].drawn_score() + 0.15F &&
               share_inside(candidates[i].box, whole.found.box) > 0.7F;
      };
      if (candidates[i].drawn_score() < options_.least_drawn_score || std::ranges::any_of(marks_, holds_it)) continue;
      Mark mark = mark_at(candidates[i]);
      classify(mark, i < patches.size() ? patches[i] : patch_at(mark.found.box));
      marks_.push_back(std::move(mark));
    }
  }

  [[nodiscard]] bool is_among_figures(const Mark& mark, float unit) const {
    const Mark* nearest = nearest_figure(mark, marks_);
    return nearest != nullptr && gap_between(mark.box, nearest->box) < options_.writing_reach * unit;
  }

  void add_writing(const Candidate& candidate, float unit) {
    Mark mark = mark_at(candidate);
    mark.evidence.content.at(static_cast<std::size_t>(Content::Writing)) = 1;
    if (mark.box.height > options_.least_writing_size * unit && is_among_figures(mark, unit))
      classify(mark, patch_at(candidate.box));
    marks_.push_back(std::move(mark));
  }

  void look_at_unexplained_ink(float unit) {
    std::vector<cv::Rect2f> explained;
    for (const Mark& mark : marks_) {
      if (mark.was_drawn()) explained.push_back(mark.found.box);
    }
    bool any_new = false;
    for (const UnexplainedInk& ink : unexplained_ink(found_, explained, unit)) {
      const auto known = std::ranges::find_if(
          marks_, [&](const Mark& mark) { return !mark.was_drawn() && overlap(ink.box, mark.found.box) > 0.4F; });
      if (known != marks_.end()) {
        known->unexplained = ink.probability;
        continue;
      }
      // Even odds, which leaves the verdict to the classifier.
      Mark mark = mark_at({ink.box, 0.5F, 0.5F});
      if (!is_among_figures(mark, unit)) continue;
      mark.unexplained = ink.probability;
      classify(mark, patch_at(ink.box));
      marks_.push_back(std::move(mark));
      any_new = true;
    }
    if (any_new) weigh_presence(marks_);
  }

  const Segmentation& found_;
  Pose pose_;
  const BoxMap& in_original_;
  Classifier& classifier_;
  const InspectionOptions& options_;
  std::optional<Extent> usual_;
  std::vector<Mark> marks_;
};

}  // namespace

std::vector<Mark> inspect(const Segmentation& found, Pose pose, const BoxMap& in_original, Classifier& classifier,
                          const InspectionOptions& options) {
  return Inspector(found, pose, in_original, classifier, options).run();
}

std::vector<Mark> posed(std::vector<Mark> marks, Pose pose) {
  for (Mark& mark : marks) {
    mark.box = pose.applied_to(mark.found.box);
    if (pose.is_sideways()) mark.evidence.turn_bars();
  }
  return marks;
}

}  // namespace shapelang::vision
