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
      const bool may_be_its_side =
          mark.is_slender() && mark.found.figure_score < options.sure_score && mark.evidence.is_figure() < options.sure;
      const cv::Rect2f column =
          box_around(centre_of(other.box), {other.box.width, other.box.height * options.foot_reach});
      const bool is_its_foot = other.evidence.is(Content::Inscribed) > 0.5F &&
                               mark.box.width > options.foot_aspect * mark.box.height &&
                               share_inside(mark.box, column) > options.same_ink_share;
      const bool reads_the_same_writing =
          std::min(mark.evidence.has_enclosed_glyph(), other.evidence.has_enclosed_glyph()) > 0.5F &&
          share_inside(mark.evidence.written, other.evidence.written) > options.same_writing_share;
      return other.was_drawn() && (is_its_foot || reads_the_same_writing ||
                                   inside > (may_be_its_side ? options.side_share : options.same_ink_share) ||
                                   overlap(mark.box, other.box) > options.same_ink_overlap);
    };
    if (std::ranges::none_of(kept, displaces)) kept.push_back(std::move(mark));
  }
  marks = std::move(kept);
}

/// On how many of its two sides a figure stands level with it.
int sides_in_line(const Mark& mark, std::span<const Mark> marks) {
  return static_cast<int>(std::ranges::count_if(std::array{-1.0F, 1.0F}, [&](float side) {
    return std::ranges::any_of(marks, [&](const Mark& other) {
      const cv::Point2f step = centre_of(other.box) - centre_of(mark.box);
      return other.is_figure() && step.x * side > 0 && std::abs(step.y) < other.box.height / 4;
    });
  }));
}

/// Whether an upright stroke stands where the outline of the figure beside it has no side.
bool may_close(const Mark& stroke, const Mark& figure, const PresenceOptions& options) {
  if (!stroke.is_slender() || stroke.box.width > stroke.box.height) return false;
  if (!figure.is_figure() || figure.is_slender() || figure.evidence.is(Content::Inscribed) < 0.5F) return false;
  const cv::Point2f step = centre_of(stroke.box) - centre_of(figure.box);
  return gap_between(stroke.box, figure.box) < options.side_reach * figure.box.height &&
         std::abs(step.y) < figure.box.height / 2 &&
         figure.evidence.sides.at(step.x > 0 ? 1 : 0) > std::abs(step.x) - stroke.box.width / 2;
}

/// Leaves a mark no more than this probability of being a figure.
void limit(Presence& presence, float most) {
  const float excess = std::max(0.0F, presence.figure - most);
  presence.figure -= excess;
  presence.nothing += excess;
}

/// From 0 to 1: how much a mark looks like a figure of its page's alphabet.
float clarity_of(const Evidence& seen, bool page_is_inscribed) {
  if (seen.has(Shape::None) > 0.5F) return seen.is_figure();  // The bare signs belong to both.
  return seen.is(Content::Inscribed) * seen.token_clarity() + (page_is_inscribed ? 0 : seen.is(Content::Plain));
}

bool is_page_of_writing(std::span<const Mark> marks, float unit, const PresenceOptions& options) {
  const auto words = std::ranges::count_if(marks, [&](const Mark& mark) {
    return mark.presence.writing > 0.5F && std::min(mark.box.width, mark.box.height) > 0.45F * unit;
  });
  return words >= options.words_for_each_figure * std::ranges::count_if(marks, &Mark::is_figure);
}

/// Some marks are never sure, however clear they look.
void leave_doubts(std::vector<Mark>& marks, float unit, const PresenceOptions& options) {
  const bool is_among_writing = is_page_of_writing(marks, unit, options);
  for (Mark& mark : marks) {
    if (std::ranges::any_of(marks, [&](const Mark& other) { return may_close(mark, other, options); }))
      limit(mark.presence, 1 - options.side_chance);
    if (is_among_writing) limit(mark.presence, options.most_among_writing);
  }
}

}  // namespace

Presence presence_alone(const Mark& mark, const PresenceOptions& options) {
  const Evidence& seen = mark.evidence;
  const Candidate& found = mark.found;
  const auto both = [&](float probability, float score) {
    return (probability + options.least_probability) * (score * score + options.least_score * options.least_score);
  };
  // A bottle top or a logo is an outline with something in it too, but seldom with a clear token.
  const float legible = std::lerp(options.illegible_weight, 1.0F, seen.token_clarity());
  return normalised({both(seen.is(Content::Inscribed) * legible + seen.is(Content::Plain), found.figure_score),
                     // Only the classifier is told how dark the page's other figures are.
                     both(seen.is(Content::CrossedOut), found.taken_back_score) +
                         seen.is(Content::RubbedOut) * found.drawn_score() * found.drawn_score(),
                     both(seen.is(Content::Writing), found.writing_score),
                     both(seen.is(Content::Nothing), 1 - std::max(found.drawn_score(), found.writing_score))});
}

void weigh_presence(std::vector<Mark>& marks, const PresenceOptions& options) {
  for (Mark& mark : marks) mark.presence = presence_alone(mark, options);
  keep_best_of_rivals(marks, options);
  const float unit = usual_size(marks);
  const bool are_few =
      static_cast<std::size_t>(std::ranges::count_if(marks, &Mark::was_drawn)) < options.fewest_figures;
  const bool is_inscribed =
      2 * std::ranges::count_if(
              marks, [](const Mark& mark) { return mark.is_figure() && mark.evidence.has_enclosed_glyph() > 0.5F; }) >
      std::ranges::count_if(marks, &Mark::is_figure);
  std::vector<float> penalties;
  for (const Mark& mark : marks) {
    // Between two figures a mark is never remote, however wide the gaps that keep numbers apart.
    const int sides = sides_in_line(mark, marks);
    const Mark* nearest = are_few || sides == 2 ? nullptr : nearest_figure(mark, marks);
    const float gap = nearest != nullptr ? gap_between(mark.box, nearest->box) / unit : 0;
    const float remoteness = std::clamp((gap - options.near) / (options.far - options.near), 0.0F, 1.0F);
    const float alphabet = is_inscribed && (!mark.is_slender() || (sides == 0 && mark.box.width > mark.box.height))
                               ? options.plain_penalty * mark.evidence.is(Content::Plain)
                               : 0;
    // A sure glyph vouches for a figure wherever it stands.
    const bool is_sure = mark.presence.figure > options.sure && is_token(mark.evidence.sure_token(options.sure_glyph));
    const float vouched = is_sure ? mark.evidence.has_enclosed_glyph() : 0;
    const bool is_clear = clarity_of(mark.evidence, is_inscribed) > options.least_clarity_in_line;
    const float bonus = sides > 0 && is_clear ? options.in_line_bonus : 0;
    const float penalty = alphabet + options.far_penalty * remoteness * (1 - vouched) - bonus * (1 - remoteness);
    penalties.push_back(are_few ? options.few_penalty : penalty);
  }
  for (std::size_t i = 0; i < marks.size(); ++i) marks[i].presence = with_penalty(marks[i].presence, penalties[i]);
  leave_doubts(marks, unit, options);
}

}  // namespace shapelang::vision
