#include "datasets/generator/proposals.hpp"

#include <algorithm>
#include <optional>

#include "vision/image/boxes.hpp"

namespace shapelang::datasets {
namespace {

using vision::Shape;
using Kind = Truth::Kind;

bool is_slender(const cv::Rect2f& box) { return box.width < 0.55F * box.height || box.height < 0.4F * box.width; }

bool has_outline(const Truth& truth) {
  return truth.look && truth.look->shape != Shape::None && truth.look->shape != Shape::Bar &&
         truth.look->shape != Shape::UprightBar;
}

/// A large part is for the network to complete.
Proposal stretch_of(const Truth& truth, Random& random) {
  cv::Rect2f part = truth.box;
  part.width *= random.between(0.1F, 0.6F);
  part.x += (truth.box.width - part.width) * random.one_of({0.0F, 1.0F, random.between(0, 1)});
  return {jittered(part, random), part.width < 0.4F * truth.box.width ? nullptr : &truth};
}

/// The strokes that were drawn by themselves at the left or the right of an outline.
void add_sides(const Truth& truth, const Page& page, std::vector<Proposal>& parts, Random& random) {
  for (const Stroke& stroke : page.ink) {
    cv::Rect2f side = bounds_of(stroke);
    side = vision::box_around(centre_of(side), side.size() + cv::Size2f(0.04F, 0.04F) * page.unit);
    if (side.height > 0.55F * truth.box.height && side.width < 0.4F * side.height &&
        vision::share_inside(side, truth.box) > 0.8F &&
        std::abs(centre_of(side).x - centre_of(truth.box).x) > 0.33F * truth.box.width)
      parts.push_back({jittered(side, random)});
  }
}

/// The dot or the comma of a `;`, which is often all that the detector finds.
Proposal half_of(const Truth& semicolon, const Page& page, Random& random) {
  const cv::Rect2f half = bounds_of(random.pick(semicolon.written.front().sketch));
  const cv::Size2f size = half.size() + cv::Size2f(1, 1) * (page.unit * random.between(0.04F, 0.16F));
  return {jittered(vision::box_around(centre_of(half), size), random), &semicolon};
}

/// A letter of a word, its top or its stem.
Proposal piece_of_word(const Truth& word, Random& random) {
  cv::Rect2f part = word.box;
  part.width = std::min(part.width, part.height * random.between(0.15F, 1));
  part.x += random.between(0, word.box.width - part.width);
  if (part.width > part.height / 2 && random.chance(0.5F)) part.height *= random.between(0.15F, 0.5F);
  return {part, &word};
}

/// Nothing where a person could not say either.
std::optional<Proposal> labelled(const cv::Rect2f& box, const Page& page) {
  const auto is_held = [&](const Truth& truth) {
    return has_outline(truth) && vision::share_inside(truth.box, box) > 0.6F;
  };
  if (std::ranges::count_if(page.truths, is_held) > 1) return Proposal{box};
  const auto fit = [&](const Truth& truth) { return vision::overlap(box, truth.box); };
  const auto best = std::ranges::max_element(page.truths, {}, fit);
  if (best == page.truths.end()) return Proposal{box};
  if (best->kind == Kind::Clutter) return Proposal{box};
  if (best->look && fit(*best) > 0.8F) return std::nullopt;  // No mistake.
  if (fit(*best) > (is_slender(best->box) && is_slender(box) ? 0.25F : 0.42F)) return Proposal{box, &*best};
  const bool is_within = vision::share_inside(box, best->box) > 0.4F;
  if (is_within && (best->kind == Kind::Writing || best->token == ";")) return Proposal{box, &*best};
  if (!has_outline(*best) && vision::share_inside(best->box, box) > 0.8F &&
      vision::long_side(box) < 1.5F * vision::long_side(best->box))
    return std::nullopt;  // A loose box round a thin stroke.
  if (has_outline(*best) ? fit(*best) > 0.35F : is_within || fit(*best) > 0.1F) return std::nullopt;
  return Proposal{box};
}

}  // namespace

cv::Rect2f with_slips(const cv::Rect2f& box, float sigma, float least_side, Random& random) {
  const cv::Point2f corner = box.tl() + random.offset(sigma);
  const cv::Point2f opposite = box.br() + random.offset(sigma);
  return {corner, cv::Size2f(std::max(least_side, opposite.x - corner.x), std::max(least_side, opposite.y - corner.y))};
}

vision::View random_view(const Page& page, Random& random) {
  return vision::make_view(page.picture, random.log_between(24, 50) / page.unit);
}

bool is_cut_off(const Truth& truth, const Page& page) {
  return vision::clearance(truth.box, page.picture.size()) < -0.1F * page.unit;
}

cv::Rect2f jittered(const cv::Rect2f& box, Random& random) {
  return with_slips(box, (random.chance(0.85F) ? 0.016F : 0.04F) * vision::long_side(box), 2, random);
}

cv::Rect2f misplaced(cv::Rect2f box, Random& random) {
  if (box.width < 1.3F * box.height || random.chance(0.3F))
    return with_slips(box, 0.085F * vision::figure_size(box), 2, random);
  const float lost = box.width * (random.chance(0.7F) ? random.between(0.1F, 0.5F) : -random.between(0.15F, 0.8F));
  box.x += random.one_of({0.0F, lost / 2, lost});
  box.width -= lost;
  return jittered(box, random);
}

std::vector<cv::Rect2f> false_boxes(const Page& page, Random& random) {
  std::vector<cv::Rect2f> boxes;
  for (int count = page.ink.empty() ? 5 : 2; count > 0; --count) {
    const float height = page.unit * random.log_between(0.35F, 1.3F);
    cv::Size2f size(height * (random.chance(0.5F) ? random.log_between(0.1F, 1) : random.log_between(0.8F, 2)), height);
    if (random.chance(0.15F)) std::swap(size.width, size.height);
    cv::Point2f centre = random.point_in(page.picture.size());
    if (!page.truths.empty() && random.chance(0.55F)) {
      const cv::Rect2f near = random.pick(page.truths).box;
      centre = centre_of(near) + cv::Point2f(random.one_of({-1, 1}) * near.width * random.between(0.3F, 0.75F), 0);
    }
    const cv::Rect2f box = vision::box_around(centre, size);
    const auto is_it = [&](const Truth& truth) {
      return vision::overlap(box, truth.box) > (is_slender(truth.box) ? 0.15F : 0.38F) ||
             ((!truth.look || truth.token == ";") && vision::share_inside(box, truth.box) > 0.4F);
    };
    if (std::ranges::none_of(page.truths, is_it)) boxes.push_back(box);
  }
  return boxes;
}

std::vector<Proposal> parts_of_marks(const Page& page, Random& random) {
  std::vector<Proposal> parts;
  int words_left = 3;
  for (const Truth& truth : page.truths) {
    if (truth.kind == Kind::Writing && truth.box.height > 0.55F * page.unit && words_left-- > 0)
      parts.push_back(piece_of_word(truth, random));
    if (truth.is_framed && truth.look && random.chance(has_outline(truth) ? 0.2F : 0.7F)) {
      const float side = page.unit * random.between(1.15F, 1.7F);
      const cv::Size2f card(std::max(side, 1.1F * truth.box.width), side);
      parts.push_back({jittered(vision::box_around(centre_of(truth.box), card), random), &truth});
    }
    if (truth.token == ";" && random.chance(0.6F)) parts.push_back(half_of(truth, page, random));
    if (!has_outline(truth)) continue;
    const bool is_long = truth.box.width > 1.5F * truth.box.height;
    if (is_long && random.chance(0.3F)) parts.push_back(stretch_of(truth, random));
    if (is_long || random.chance(0.3F)) add_sides(truth, page, parts, random);
  }
  return parts;
}

std::vector<Proposal> mistakes_of(vision::Detector& detector, const vision::View& view, const Page& page) {
  constexpr std::size_t kMost = 8;  // A page of writing has hundreds.
  std::vector<Proposal> mistakes;
  for (const vision::Candidate& candidate : detector.detect(view).candidates) {
    if (candidate.figure_score < kLeastMistakeScore || mistakes.size() == kMost) continue;
    if (const std::optional<Proposal> mistake = labelled(candidate.box, page)) mistakes.push_back(*mistake);
  }
  return mistakes;
}

}  // namespace shapelang::datasets
