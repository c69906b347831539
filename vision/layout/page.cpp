#include "vision/layout/page.hpp"

#include <set>

#include "vision/image/quantile.hpp"
#include "vision/layout/conformity.hpp"

namespace shapelang::vision {
namespace {

/// For each mark of a row, whether a wide gap parts it from the figure before. Work that was taken back leaves none.
std::vector<bool> gaps_in(const Row& row, std::span<const Choices> choices) {
  std::vector<Placed> placed;
  std::vector<std::size_t> places;
  float closed_up = 0;
  for (std::size_t i = 0; i < row.marks.size(); ++i) {
    const Mark& mark = *row.marks[i];
    if (choices[i].front().token != kNoToken) {
      placed.push_back({mark.box - cv::Point2f(closed_up, 0), is_number(choices[i].front().token)});
      places.push_back(i);
    } else if (i > 0 && mark.presence.taken_back > mark.presence.figure / 2 && mark.box.width > mark.box.height / 2) {
      closed_up += std::max(0.0F, mark.box.br().x - row.marks[i - 1]->box.br().x);
    }
  }
  std::vector<bool> apart(row.marks.size());
  const std::vector<bool> wide = wide_gaps(placed);
  for (std::size_t i = 0; i < wide.size(); ++i) apart[places[i]] = wide[i];
  return apart;
}

cv::Rect box_in(cv::Size picture, const Mark& mark) { return cv::Rect(mark.shown) & cv::Rect({}, picture); }

Figure figure_of(const Mark& mark, const Choices& choices, cv::Size picture, const DoubtOptions& options) {
  const Evidence& evidence = mark.evidence;
  Figure figure{.token = choices.front().token,
                .box = box_in(picture, mark),
                .shape = evidence.likeliest_shape(),
                .color = evidence.likeliest_color(),
                .filled = evidence.filled[1] > 0.5F,
                .confidence = choices.front().probability};
  for (std::size_t i = 1; i < choices.size() && i <= options.most_alternatives; ++i)
    figure.alternatives.push_back({choices[i].token, choices[i].probability});
  if (!is_token(figure.token) || evidence.is(Content::Inscribed) < evidence.is(Content::Plain)) return figure;
  figure.glyph = figure.token;
  if (const Design* design = find_design(figure.token, Alphabet::Inscribed)) {
    figure.glyph = std::string(design->glyph);
    // The glyph settles an unclear outline, as the outline does an unclear glyph.
    if (evidence.has(design->shape) > options.least_key_shape) figure.shape = design->shape;
    if (evidence.has(design->color) > options.least_key_color) figure.color = design->color;
    figure.filled = figure.shape == Shape::Bar;
  }
  return figure;
}

bool is_cut_off(const Mark& mark, cv::Size picture, const DoubtOptions& options) {
  // A closed outline right at the edge is whole: the picture was only cropped tightly.
  const float least =
      mark.evidence.geometry.closure > options.closed ? -options.most_overhang : options.least_clearance;
  return clearance(mark.shown, picture) < least * mark.size();
}

Ignored::Reason reason_to_ignore(const Mark& mark, bool in_a_row) {
  if (!in_a_row && mark.is_figure()) return Ignored::Reason::Stray;
  return mark.evidence.is(Content::RubbedOut) > mark.evidence.is(Content::CrossedOut) ? Ignored::Reason::RubbedOut
                                                                                      : Ignored::Reason::CrossedOut;
}

std::optional<Doubt::Kind> fault_of_picture(std::span<const Mark* const> figures, float slack,
                                            const DoubtOptions& options) {
  std::vector<float> sizes;
  std::vector<float> blurs;
  std::vector<float> motion_blurs;
  for (const Mark* mark : figures) {
    sizes.push_back(mark->size());
    blurs.push_back(mark->evidence.geometry.blur);
    motion_blurs.push_back(mark->evidence.geometry.motion_blur);
  }
  if (median(sizes) < options.fewest_pixels * slack) return Doubt::Kind::TooSmall;
  if (median(blurs) * slack > options.most_blur || median(motion_blurs) * slack > options.most_motion_blur)
    return Doubt::Kind::Blurred;
  return std::nullopt;
}

}  // namespace

PageLayout::PageLayout(std::vector<Mark> marks, const ReadOptions& options)
    : marks_(std::move(marks)), rows_(find_rows(marks_)), separate_digits_(options.separate_digits) {
  const std::vector<Choices> choices = choices_for(rows_);
  std::vector<Slot> slots;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    members_.insert(members_.end(), rows_[row].marks.begin(), rows_[row].marks.end());
    for (const bool wide : gaps_in(rows_[row], std::span(choices).subspan(slots.size())))
      slots.push_back({choices[slots.size()], static_cast<int>(row), wide || separate_digits_});
  }
  decoding_ = decode(slots, options.preset_variables);
}

std::vector<const Mark*> PageLayout::figures() const {
  std::vector<const Mark*> figures;
  for (std::size_t slot = 0; slot < members_.size(); ++slot) {
    if (!is_left_out(slot)) figures.push_back(members_[slot]);
  }
  return figures;
}

std::vector<cv::Rect2f> PageLayout::figure_boxes() const {
  std::vector<cv::Rect2f> boxes;
  for (const Mark* mark : figures()) boxes.push_back(mark->found.box);
  return boxes;
}

double PageLayout::conformity_cost() const { return Conformity(members_).cost(); }

bool PageLayout::needs_color() const { return vision::needs_color(figures()); }

RiskFactors PageLayout::risk_factors(double pose_doubt) const {
  RiskFactors factors{.doubt = -std::log1p(-pose_doubt),
                      .doubt_by_looks = decoding_.cost_by_looks,
                      .errors = decoding_.implausibility.errors};
  for (const Choices& choices : decoding_.choices) factors.add_figure(choices.front().probability);
  for (const Mark* mark : figures()) {
    factors.weakest_score = std::min<double>(factors.weakest_score, mark->found.figure_score);
  }
  return factors;
}

void PageLayout::add_row(const Row& row, std::size_t first_slot, double named_doubt, cv::Size picture,
                         const DoubtOptions& options, Reading& reading) const {
  const std::size_t first = reading.figures.size();
  const int number = first == 0 ? 0 : reading.figures.back().row + 1;
  const auto decoded = std::span(decoding_.choices).subspan(first_slot, row.marks.size());
  std::vector<Choices> choices(decoded.begin(), decoded.end());
  std::vector<bool> is_named;
  for (Choices& each : choices) {
    // A streak may hide a part of a glyph, so the grammar cannot be trusted to settle what lies under one.
    is_named.push_back(1 - each.front().probability >= named_doubt || row.marks[is_named.size()]->is_streaked);
    // A mark that may or may not stand is shown as what it would be, so that a person can settle it.
    if (is_named.back() && each.front().token == kNoToken && each.size() > 1) std::swap(each[0], each[1]);
  }
  const std::vector<bool> apart = gaps_in(row, choices);
  for (std::size_t i = 0; i < row.marks.size(); ++i) {
    const Mark& mark = *row.marks[i];
    if (choices[i].front().token == kNoToken) {
      if (mark.was_drawn()) reading.ignored.push_back({box_in(picture, mark), reason_to_ignore(mark, true)});
      continue;
    }
    Figure figure = figure_of(mark, choices[i], picture, options);
    figure.row = number;
    figure.apart = apart[i] || separate_digits_;
    const auto doubt = [&](Doubt::Kind kind) { reading.doubts.push_back({kind, reading.figures.size()}); };
    if (is_cut_off(mark, picture, options)) {
      doubt(Doubt::Kind::CutOff);
    } else if (figure.token == kUnknownToken || (is_named[i] && figure.alternatives.empty())) {
      doubt(Doubt::Kind::UnreadableMark);
    } else if (is_named[i]) {
      doubt(Doubt::Kind::CloseCall);
    } else if ((row.crowded && first > 0 && reading.figures.size() == first) ||
               std::ranges::count(row.inserted, &mark) > 0) {
      doubt(Doubt::Kind::UnclearRow);
    }
    reading.figures.push_back(std::move(figure));
  }
}

Reading PageLayout::reading(const RiskModel& model, double pose_doubt, cv::Size picture,
                            const DoubtOptions& options) const {
  Reading reading;
  const std::vector<const Mark*> standing = figures();
  reading.risk = standing.empty() ? 0 : model.risk(risk_factors(pose_doubt));
  // The risk decides whether the page is unsure. The greatest doubt, and any other large one, tell a person why.
  double named_doubt = 2;
  if (reading.risk > options.most_risk) {
    double greatest = pose_doubt;
    for (const Choices& choices : decoding_.choices) greatest = std::max(greatest, 1 - choices.front().probability);
    named_doubt = std::min(greatest, options.least_named_doubt);
  }
  std::size_t slot = 0;
  for (const Row& row : rows_) {
    add_row(row, slot, named_doubt, picture, options, reading);
    slot += row.marks.size();
  }
  const std::set<const Mark*> in_rows(members_.begin(), members_.end());
  for (const Mark& mark : marks_) {
    if (mark.was_drawn() && !in_rows.contains(&mark))
      reading.ignored.push_back({box_in(picture, mark), reason_to_ignore(mark, false)});
  }
  if (!standing.empty()) {
    if (const auto fault = fault_of_picture(standing, reading.doubts.empty() ? 1 : options.nearly, options))
      reading.doubts.push_back({*fault, {}});
    if (needs_color()) reading.doubts.push_back({Doubt::Kind::NeedsColor, {}});
    if (pose_doubt > 0 && pose_doubt >= named_doubt) reading.doubts.push_back({Doubt::Kind::WhichWayUp, {}});
  }
  if (std::ranges::find(reading.figures, kUnknownToken, &Figure::token) != reading.figures.end()) reading.risk = 1;
  spell_out(reading);
  return reading;
}

}  // namespace shapelang::vision
