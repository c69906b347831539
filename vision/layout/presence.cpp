#include "vision/layout/presence.hpp"

#include <cmath>

namespace shapelang::vision {
namespace {

Presence normalised(const Presence& weights) {
  const float total = weights.figure + weights.taken_back + weights.writing + weights.nothing;
  return {weights.figure / total, weights.taken_back / total, weights.writing / total, weights.nothing / total};
}

Presence with_penalty(Presence presence, float log_odds) {
  presence.figure *= std::exp(-log_odds);
  presence.taken_back *= std::exp(-log_odds);
  return normalised(presence);
}

void keep_best_of_rivals(std::vector<Mark>& marks, const PresenceOptions& options) {
  // Between two sure figures, one inside the other, the glyph tells which is the figure and which its part or frame.
  std::ranges::stable_sort(marks, std::greater<>{}, [](const Mark& mark) {
    const float drawn = mark.presence.figure + mark.presence.taken_back;
    return drawn * (1 + mark.found.drawn_score() + mark.evidence.has_enclosed_glyph() / 4);
  });
  std::vector<Mark> kept;
  for (Mark& mark : marks) {
    const auto displaces = [&](const Mark& other) {
      const float inside = std::max(share_inside(mark.box, other.box), share_inside(other.box, mark.box));
      return other.was_drawn() &&
             (inside > options.same_ink_share || overlap(mark.box, other.box) > options.same_ink_overlap);
    };
    if (std::ranges::none_of(kept, displaces)) kept.push_back(std::move(mark));
  }
  marks = std::move(kept);
}

bool is_page_of_writing(std::span<const Mark> marks, float unit, const PresenceOptions& options) {
  const auto words = std::ranges::count_if(marks, [&](const Mark& mark) {
    return mark.presence.writing > 0.5F && std::min(mark.box.width, mark.box.height) > 0.45F * unit;
  });
  return words >= options.words_for_each_figure * std::ranges::count_if(marks, &Mark::is_figure);
}

}  // namespace

Presence presence_alone(const Mark& mark, const PresenceOptions& options) {
  const Evidence& seen = mark.evidence;
  const Candidate& found = mark.found;
  const auto both = [&](float probability, float score) {
    return (probability + options.least_probability) * (score * score + options.least_score * options.least_score);
  };
  return normalised({both(seen.is_figure(), found.figure_score),
                     both(seen.is(Content::CrossedOut) + seen.is(Content::RubbedOut), found.taken_back_score),
                     both(seen.is(Content::Writing), found.writing_score),
                     both(seen.is(Content::Nothing), 1 - std::max(found.drawn_score(), found.writing_score))});
}

void weigh_presence(std::vector<Mark>& marks, const PresenceOptions& options) {
  for (Mark& mark : marks) mark.presence = presence_alone(mark, options);
  keep_best_of_rivals(marks, options);
  const float unit = usual_size(marks);
  const bool are_few =
      static_cast<std::size_t>(std::ranges::count_if(marks, &Mark::was_drawn)) < options.fewest_figures;
  std::vector<float> penalties;
  for (const Mark& mark : marks) {
    const Mark* nearest = are_few ? nullptr : nearest_figure(mark, marks);
    const float gap = nearest != nullptr ? gap_between(mark.box, nearest->box) / unit : 0;
    const float remoteness = std::clamp((gap - options.near) / (options.far - options.near), 0.0F, 1.0F);
    penalties.push_back(are_few ? options.few_penalty
                                : options.far_penalty * remoteness * (1 - mark.evidence.has_enclosed_glyph()));
  }
  for (std::size_t i = 0; i < marks.size(); ++i) marks[i].presence = with_penalty(marks[i].presence, penalties[i]);
  if (!is_page_of_writing(marks, unit, options)) return;
  for (Mark& mark : marks) {
    const float excess = std::max(0.0F, mark.presence.figure - options.most_among_writing);
    mark.presence.figure -= excess;
    mark.presence.nothing += excess;
  }
}

}  // namespace shapelang::vision
