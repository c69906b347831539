#include "vision/track/mirror.hpp"
#include "vision/definitions.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "lang/shape/grammar.hpp"
#include "vision/track/look.hpp"

namespace shapelang::vision::track {
namespace {

// Costs are logarithms of odds.
constexpr double kPerfectDoubt = 5e-4;  // A glyph that is surer than this is no better.
constexpr double kWrongOutlineCost = 2;
constexpr double kGrammarCost = 2;
constexpr double kHabitCost = 1;
constexpr double kMostKeptAgainst = 5;
constexpr double kMostKeptFor = 3;
constexpr double kEnoughToStay = 2;
constexpr double kBeyondDoubt = 12;
constexpr int kMostPairs = 3;

/// Over the figures in which both sides see a glyph, so that plain figures and strays add no noise.
double glyph_cost(const Reading& reading, const Reading& other_side) {
  const std::vector<std::optional<std::size_t>> partners = pair_up(boxes_of(reading), boxes_of(other_side));
  const auto has_glyph = [](const Figure& figure) { return figure.glyph || figure.token == kUnknownToken; };
  double cost = 0;
  for (std::size_t index = 0; index < partners.size(); ++index) {
    const Figure& figure = reading.figures[index];
    const std::optional<std::size_t> partner = partners[index];
    if (!partner || !has_glyph(figure) || !has_glyph(other_side.figures[*partner])) continue;
    const Design* design = find_design(figure.token, Alphabet::Inscribed);
    cost += std::log(std::max(is_token(figure.token) ? 1 - figure.confidence : 1, kPerfectDoubt) / kPerfectDoubt);
    if (design != nullptr && design->shape != figure.shape) cost += kWrongOutlineCost;
  }
  return cost;
}

bool uses_unset_variable(const std::vector<Figure>& figures) {
  std::set<std::string_view> seen = names_in_headers(figures);
  for (std::size_t index = 0; index < figures.size(); ++index) {
    const bool stores = index + 1 < figures.size() && figures[index + 1].token == "=";
    if (is_variable(figures[index].token) && seen.insert(figures[index].token).second && !stores) return true;
  }
  return false;
}

/// People mostly put PRINT after what it shows, although it may come first.
bool prints_first(const std::vector<Figure>& figures) {
  for (std::size_t index = 0; index + 1 < figures.size(); ++index) {
    const bool starts_row = index == 0 || figures[index - 1].row != figures[index].row;
    if (starts_row && figures[index].token == "PRINT" && figures[index + 1].row == figures[index].row) return true;
  }
  return false;
}

/// The reader makes what sense it can of a mirrored page, mostly by turning it upside down.
double layout_cost(const Reading& reading) {
  const bool is_senseless = !lang::is_well_formed(reading.program) || uses_unset_variable(reading.figures);
  return (is_senseless ? kGrammarCost : 0) + (reading.quarter_turns == 2 ? kHabitCost : 0) +
         (has_doubt(reading, Doubt::Kind::WhichWayUp) ? kHabitCost : 0) +
         (prints_first(reading.figures) ? kHabitCost : 0);
}

}  // namespace

bool MirrorJudge::is_unclear() const { return sides_differ_ && std::abs(odds()) < 1 && std::abs(glyphs_) > pairs_; }

bool MirrorJudge::wants_evidence() const {
  if (setting_ != Mirror::Detect || pairs_ == kMostPairs) return false;
  const bool has_changed_sides = (odds() > 0) != (before_ > 0);
  return pairs_ == 0 || std::abs(odds()) < (has_changed_sides ? kBeyondDoubt : kEnoughToStay);
}

void MirrorJudge::weigh(const Reading& as_it_came, const Reading& flipped) {
  ++pairs_;
  if (as_it_came.figures.empty() || flipped.figures.empty()) return;
  if (as_it_came.mirrored == flipped.mirrored) {
    // The reader chose the same side whichever it was shown, which outweighs all that is kept of earlier pages.
    glyphs_ += (flipped.mirrored ? 1 : -1) * (kBeyondDoubt + kMostKeptAgainst);
    return;
  }
  glyphs_ += glyph_cost(as_it_came, flipped) - glyph_cost(flipped, as_it_came);
  layout_ += layout_cost(as_it_came) - layout_cost(flipped);
  sides_differ_ = as_it_came.program != flipped.program;
}

void MirrorJudge::restart() {
  glyphs_ = layout_ = 0;
  pairs_ = 0;
  sides_differ_ = false;
}

void MirrorJudge::keep() {
  // A side that was only just chosen must not be lost to the first odd program.
  const double kept = odds() > 0 ? kMostKeptFor : std::clamp(odds(), -kMostKeptAgainst, kFirstOdds);
  restart();
  before_ = kept;
}

}  // namespace shapelang::vision::track
