#include "vision/layout/presence.hpp"

#include <cmath>

#include "vision/layout/presence_features.hpp"

namespace shapelang::vision {
namespace {

Presence normalised(const Presence& weights) {
  const float total = weights.figure + weights.taken_back + weights.writing + weights.nothing;
  return {weights.figure / total, weights.taken_back / total, weights.writing / total, weights.nothing / total};
}

/// The box of a long outline may reach over its neighbour. A bracket there is more likely the outline's own side.
bool is_another_token(const Mark& mark, const Mark& other, const PresenceOptions& options) {
  const std::string_view own = mark.evidence.sure_token(options.sure_glyph);
  const std::string_view others = other.evidence.sure_token(options.sure_glyph);
  return mark.presence.figure > options.least_neighbour &&
         mark.evidence.is(Content::Inscribed) > mark.evidence.is(Content::Plain) && is_token(own) && is_token(others) &&
         own != others && own != "(" && own != ")" && !mark.box.contains(centre_of(other.box));
}

bool is_page_of_writing(std::span<const Mark> marks, float unit, const PresenceOptions& options) {
  const auto words = std::ranges::count_if(marks, [&](const Mark& mark) {
    return mark.presence.writing > 0.5F && std::min(mark.box.width, mark.box.height) > options.least_word_size * unit;
  });
  return words >= options.words_for_each_figure * std::ranges::count_if(marks, &Mark::is_figure);
}

/// By its look a short minus is a stub or a scrap of ruling, and without it two digits are one number.
bool may_be_a_minus(const Mark& mark, std::span<const Mark> marks, float unit, const PresenceOptions& options) {
  if (!mark.has_program_ink || mark.is_only_ink || mark.box.width < mark.box.height / 2) return false;
  const auto has_outline_on = [&](float side) {
    const Mark* nearest = nullptr;
    float least = options.dash_reach * unit;
    for (const Mark& other : marks) {
      const cv::Point2f step = centre_of(other.box) - centre_of(mark.box);
      const float gap = gap_between(mark.box, other.box);
      if (other.is_figure() && gap < least && (step.x * side > 2 * std::abs(step.y) || gap < 0))
        std::tie(nearest, least) = std::pair(&other, gap);
    }
    return nearest != nullptr && !nearest->is_slender() && least > options.dash_clearance * unit;
  };
  return has_outline_on(-1) && has_outline_on(1);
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

void keep_best_of_rivals(std::vector<Mark>& marks, const PresenceOptions& options) {
  // Between two sure figures, one inside the other, the glyph tells which is the figure and which its part or frame.
  std::ranges::stable_sort(marks, std::greater<>{}, [&](const Mark& mark) {
    const float drawn = mark.presence.figure + mark.presence.taken_back;
    return drawn * (1 + mark.found.drawn_score() + mark.evidence.has_enclosed_glyph() * options.glyph_bonus);
  });
  std::vector<Mark> kept;
  for (Mark& mark : marks) {
    const auto displaces = [&](const Mark& other) {
      if (is_another_token(mark, other, options)) return false;
      const float inside = std::max(share_inside(mark.box, other.box), share_inside(other.box, mark.box));
      const bool reads_the_same_writing =
          std::min(mark.evidence.has_enclosed_glyph(), other.evidence.has_enclosed_glyph()) > 0.5F &&
          share_inside(mark.evidence.written, other.evidence.written) > options.same_writing_share;
      return other.was_drawn() && (reads_the_same_writing || inside > options.same_ink_share ||
                                   overlap(mark.box, other.box) > options.same_ink_overlap);
    };
    if (std::ranges::none_of(kept, displaces)) kept.push_back(std::move(mark));
  }
  marks = std::move(kept);
}

PresenceModel::PresenceModel(std::string_view onnx, const PresenceOptions& options)
    : network_(onnx), options_(options) {}

void PresenceModel::weigh(std::vector<Mark>& marks) {
  const std::vector<std::vector<float>> features = presence_features(marks);
  for (std::size_t i = 0; i < marks.size(); ++i) {
    if (features[i].empty()) continue;
    network_.run(cv::Mat1f(features[i]).reshape(1, 1));
    std::array<float, kPresenceNames.size()> found{};
    network_.probabilities("presence", kPresenceNames, found);
    marks[i].presence = {found[0], found[1], found[2], found[3]};
  }
  keep_best_of_rivals(marks, options_);
  const float unit = usual_size(marks);
  for (Mark& mark : marks) {
    if (!may_be_a_minus(mark, marks, unit, options_)) continue;
    mark.presence.writing += options_.dash_share * mark.presence.nothing;
    mark.presence.nothing *= 1 - options_.dash_share;
  }
  if (!is_page_of_writing(marks, unit, options_)) return;
  for (Mark& mark : marks) {
    const float excess = std::max(0.0F, mark.presence.figure - options_.most_among_writing);
    mark.presence.figure -= excess;
    mark.presence.nothing += excess;
  }
}

}  // namespace shapelang::vision
