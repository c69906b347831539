#include "vision/pipeline/inspection.hpp"

#include <optional>

#include "vision/image/quantile.hpp"
#include "vision/layout/presence.hpp"
#include "vision/segment/streaks.hpp"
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
    keep_best_of_rivals(marks_);
    if (unit > 0) look_at_unexplained_ink(unit);
    return std::move(marks_);
  }

 private:
  [[nodiscard]] Patch patch_at(const cv::Rect2f& box) const {
    return cut_patch(found_.picture, found_.view.paper, box, pose_, detected_unit_);
  }

  [[nodiscard]] Mark mark_at(const Candidate& candidate) const {
    return {candidate, pose_.applied_to(candidate.box), in_original_(candidate.box)};
  }

  [[nodiscard]] Mark locate(const Candidate& candidate, const Patch& patch) const {
    Mark mark = mark_at(candidate);
    mark.evidence = classifier_.locate(patch, usual_.value_or(extent_of(patch)));
    return mark;
  }

  /// The detector's box may be out, or stop short of the end of a long outline. The classifier sees where.
  Mark classify(Candidate candidate, Patch patch) {
    Mark mark = locate(candidate, patch);
    for (int moves = 0; moves < options_.most_moves; ++moves) {
      if (mark.evidence.is_figure() < options_.least_figure_to_move ||
          overlap(mark.evidence.box, candidate.box) > options_.fitting_overlap)
        break;
      candidate.box = mark.evidence.box;
      patch = patch_at(candidate.box);
      mark = locate(candidate, patch);
    }
    classifier_.read(patch, mark.evidence);
    // Only its outline tells whether a figure at the picture's edge is whole.
    if (clearance(candidate.box, found_.picture.size()) < options_.near_edge * long_side(mark.box))
      mark.evidence.geometry = measure(patch);
    mark.presence = presence_alone(mark);
    mark.has_program_ink = !mark.was_drawn() && is_on_program_ink(found_, candidate.box);
    return mark;
  }

  void look_at_figures() {
    const std::vector<Candidate>& candidates = found_.detection.candidates;
    // The best come first, so these are the surest figures.
    std::vector<Patch> patches;
    std::vector<Extent> extents;
    for (const Candidate& candidate : candidates) {
      if (candidate.drawn_score() < options_.sample_score || patches.size() == options_.sample_figures) break;
      patches.push_back(patch_at(candidate.box));
      if (candidate.figure_score > candidate.taken_back_score) extents.push_back(extent_of(patches.back()));
    }
    std::vector<float> strengths(extents.size());
    std::ranges::transform(extents, strengths.begin(), &Extent::strength);
    const float palest = options_.palest_usual_share * quantile(strengths, options_.darkest_quantile);
    std::erase_if(extents, [&](const Extent& each) { return each.strength < palest; });
    if (!extents.empty()) usual_ = usual_extent(extents);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      // A piece of a figure that is beyond doubt is not worth a look.
      const auto holds_it = [&](const Mark& whole) {
        return whole.presence.figure > options_.beyond_doubt &&
               whole.found.figure_score > candidates[i].drawn_score() + options_.piece_score_margin &&
               share_inside(candidates[i].box, whole.found.box) > options_.piece_share;
      };
      if (candidates[i].drawn_score() < options_.least_drawn_score || std::ranges::any_of(marks_, holds_it)) continue;
      marks_.push_back(classify(candidates[i], i < patches.size() ? patches[i] : patch_at(candidates[i].box)));
    }
  }

  [[nodiscard]] bool is_among_figures(const Mark& mark, float unit) const {
    const Mark* nearest = nearest_figure(mark, marks_);
    return nearest != nullptr && gap_between(mark.box, nearest->box) < options_.writing_reach * unit;
  }

  void add_writing(const Candidate& candidate, float unit) {
    Mark mark = mark_at(candidate);
    mark.evidence.content.at(static_cast<std::size_t>(Content::Writing)) = 1;
    mark.presence = presence_alone(mark);
    const bool is_large = mark.box.height > options_.least_writing_size * unit;
    // A glyph with no outline may be as small as a row's number, but only the glyph is the program's ink.
    if ((is_large || is_on_program_ink(found_, candidate.box)) && is_among_figures(mark, unit))
      mark = classify(candidate, patch_at(candidate.box));
    marks_.push_back(std::move(mark));
  }

  void look_at_unexplained_ink(float unit) {
    std::vector<cv::Rect2f> explained;
    for (const Mark& mark : marks_) {
      if (mark.was_drawn() && mark.found.drawn_score() > options_.least_explaining_score)
        explained.push_back(mark.found.box);
    }
    const std::vector<UnexplainedInk> left = unexplained_ink(found_, explained, unit);
    for (const UnexplainedInk& ink : left) {
      // The ink is the program's, and the classifier must tell whether it is a figure.
      Candidate candidate{ink.box, ink.probability, ink.probability};
      if (!is_among_figures(mark_at(candidate), unit)) continue;
      const auto may_end_there = [&](const cv::Rect2f& box) {
        return gap_between(box, ink.box) < options_.outline_reach * unit;
      };
      if (std::ranges::any_of(explained, may_end_there))
        candidate.figure_score = candidate.writing_score = options_.outline_end_score;
      marks_.push_back(classify(candidate, patch_at(ink.box)));
      marks_.back().has_program_ink = marks_.back().is_only_ink = true;
    }
    if (!left.empty()) keep_best_of_rivals(marks_);
  }

  const Segmentation& found_;
  Pose pose_;
  const BoxMap& in_original_;
  Classifier& classifier_;
  const InspectionOptions& options_;
  float detected_unit_ = found_.unit();
  std::optional<Extent> usual_;
  std::vector<Mark> marks_;
};

}  // namespace

std::vector<Mark> inspect(const Segmentation& found, Pose pose, const BoxMap& in_original, Classifier& classifier,
                          const InspectionOptions& options) {
  return Inspector(found, pose, in_original, classifier, options).run();
}

void restore_streaked(std::span<Mark> marks, const Segmentation& found, Pose pose, Classifier& classifier,
                      const InspectionOptions& options) {
  std::optional<StreakFinder> streaks;
  for (Mark& mark : marks) {
    Evidence& evidence = mark.evidence;
    const float drawn = mark.presence.figure + mark.presence.taken_back;
    const float standing = options.streak_share * drawn;
    if (!mark.was_drawn() || mark.presence.figure >= standing ||
        evidence.is(Content::CrossedOut) < evidence.is(Content::RubbedOut))
      continue;
    if (!streaks) streaks.emplace(found);
    if (!streaks->crosses(mark.found.box)) continue;
    mark.is_streaked = true;
    mark.presence.figure = standing;
    mark.presence.taken_back = drawn - standing;
    evidence.discount_crossing(options.streak_share);
    classifier.read(cut_patch(found.picture, found.view.paper, mark.found.box, pose, found.unit()), evidence);
  }
}

std::vector<Mark> posed(std::vector<Mark> marks, Pose pose) {
  for (Mark& mark : marks) {
    mark.box = pose.applied_to(mark.found.box);
    if (pose.is_sideways()) mark.evidence.turn_bars();
  }
  return marks;
}

}  // namespace shapelang::vision
