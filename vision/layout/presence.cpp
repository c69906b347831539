#include "vision/layout/presence.hpp"

#include "vision/boxes.hpp"
#include "vision/quantile.hpp"

namespace shapelang::vision {
namespace {

constexpr float kLonelinessPenalty = 2;  // In log odds.
constexpr int kWordsForEachFigure = 10;

float with_penalty(float probability, float log_odds) { return 1 / (1 + std::exp(log_odds - logit(probability))); }

/// Rises from zero at `from` to one at `to`, either way round.
float ramp(float value, float from, float to) { return std::clamp((value - from) / (to - from), 0.0F, 1.0F); }

bool share_ink(const Mark& a, const Mark& b) {
  return share_inside(a.box, b.box) > 0.7F || share_inside(b.box, a.box) > 0.7F || overlap(a.box, b.box) > 0.33F;
}

void keep_best_of_rivals(std::vector<Mark>& marks) {
  // Between two sure figures, one inside the other, the glyph tells which is the figure and which its part or frame.
  std::ranges::stable_sort(marks, std::greater<>{}, [](const Mark& mark) {
    return std::min(logit(mark.presence), 5.0F) + mark.found.figure_score +
           (mark.is_figure() ? mark.evidence.has_glyph() : 0);
  });
  std::vector<Mark> kept;
  for (const Mark& mark : marks) {
    const auto displaces = [&](const Mark& other) { return other.is_figure() && share_ink(mark, other); };
    if (std::ranges::none_of(kept, displaces)) kept.push_back(mark);
  }
  marks = std::move(kept);
}

/// A figure's glyph vouches for it. A ring or a stroke could be a hole, a letter or a crease, and needs the company of
/// figures like itself.
float oddness(const Mark& mark, std::span<const Mark> marks, float unit, float strength) {
  const Evidence& evidence = mark.evidence;
  const float relative = mark.size() / unit;
  const float least = evidence.has(Shape::None) > 0.5F ? 0.26F : 0.58F;
  float penalty = 9 * ramp(relative, least, least / 2) + 6 * ramp(relative, 3, 7);
  penalty += 6 * ramp(evidence.geometry.strength / strength, 0.4F, 0.2F);
  if (const Mark* nearest = nearest_figure(mark, marks)) {
    penalty += 7 * ramp(gap_between(mark.box, nearest->box) / unit, 1.3F, 3.5F);
  }
  const float vouched = evidence.has_glyph() * (1 - evidence.has(Shape::None));
  return penalty * (1 - 0.6F * vouched);
}

/// A page of writing has a few things like figures in it, such as circled numbers. None of them is sure.
void doubt_figures_among_writing(std::vector<Mark>& marks) {
  const float unit = usual_size(marks);
  const auto words = std::ranges::count_if(marks, [&](const Mark& mark) {
    return mark.found.writing_score > mark.found.figure_score &&
           std::min(mark.box.width, mark.box.height) > 0.45F * unit;
  });
  if (words < kWordsForEachFigure * std::ranges::count_if(marks, &Mark::is_figure)) return;
  for (Mark& mark : marks) mark.presence = std::min(mark.presence, 0.6F);
}

}  // namespace

float presence_alone(const Mark& mark) {
  // A bare sign is too slight for the detector's doubt to mean much.
  const float floor = mark.evidence.has(Shape::None) > 0.9F ? -0.5F : -2;
  const float detector = std::clamp(logit(mark.found.figure_score), floor, 1.5F);
  // Where the detector is sure, the classifier alone may not dismiss a mark beyond the grammar's recall.
  const float least = mark.found.figure_score > 0.6F ? 0.01F : 0;
  return with_penalty(std::max(least, mark.evidence.is_figure()), -1.5F * detector);
}

void weigh_presence(std::vector<Mark>& marks) {
  for (Mark& mark : marks) mark.presence = presence_alone(mark);
  keep_best_of_rivals(marks);
  std::vector<float> strengths;
  for (const Mark& mark : marks) {
    if (mark.is_figure()) strengths.push_back(mark.evidence.geometry.strength);
  }
  if (strengths.size() < 3) {
    // Too few to tell what is usual. Any busy picture has a spot or two like a figure, and few programs are so short.
    for (Mark& mark : marks) mark.presence = with_penalty(mark.presence, kLonelinessPenalty);
  } else {
    const float unit = usual_size(marks);
    // Solid figures are much darker than lines in the same pen, so a mark is held against the paler figures.
    const float strength = quantile(strengths, 0.25F);
    const std::vector<Mark> before = marks;
    for (std::size_t i = 0; i < marks.size(); ++i) {
      marks[i].presence = with_penalty(before[i].presence, oddness(before[i], before, unit, strength));
    }
  }
  doubt_figures_among_writing(marks);
}

}  // namespace shapelang::vision
