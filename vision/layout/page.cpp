#include "vision/layout/page.hpp"

#include "vision/boxes.hpp"
#include "vision/layout/decoder.hpp"
#include "vision/layout/rows.hpp"
#include "vision/quantile.hpp"

namespace shapelang::vision {
namespace {

// Trades pages flagged against silent misreads; docs/accuracy.md has the table.
constexpr double kSureEnough = 0.8;
constexpr float kMostPresenceLeftOut = 0.2F;
constexpr std::size_t kMostAlternatives = 3;
constexpr float kFewestPixels = 24;  // Across a figure; a glyph's strokes merge below this.
constexpr float kMostBlur = 0.075F;  // The width of an edge, as a share of the figure.

Figure figure_of(const Mark& mark, const Choices& choices, cv::Size picture) {
  const Evidence& evidence = mark.evidence;
  Figure figure;
  figure.token = choices.front().token;
  figure.confidence = choices.front().probability;
  for (std::size_t i = 1; i < choices.size() && i <= kMostAlternatives; ++i) {
    figure.alternatives.push_back({std::string(choices[i].token), choices[i].probability});
  }
  figure.box = cv::Rect(mark.found.box) & cv::Rect({}, picture);
  figure.shape = evidence.likeliest_shape();
  figure.color = evidence.likeliest_color();
  figure.filled = evidence.filled[1] > 0.5F;
  const Design* inscribed = find_design(figure.token, Alphabet::Inscribed);
  if (inscribed != nullptr && evidence.has_glyph() > evidence.is_plain()) {
    figure.glyph = std::string(inscribed->glyph);
    // The glyph settles an unclear outline, as the outline does an unclear glyph.
    if (evidence.has(inscribed->shape) > 0.1F) figure.shape = inscribed->shape;
    if (evidence.has(inscribed->color) > 0.25F) figure.color = inscribed->color;
  }
  return figure;
}

bool is_cut_off(const Mark& mark, cv::Size picture) {
  // A closed outline right at the edge is whole: the picture was only cropped tightly.
  return clearance(mark.found.box, picture) < (mark.evidence.geometry.closure > 0.97F ? -0.05F : 0.015F) * mark.size();
}

std::optional<Doubt::Kind> doubt_about(const Figure& figure, const Mark& mark, cv::Size picture) {
  if (figure.token == kUnknownToken) return Doubt::Kind::UnreadableMark;
  if (figure.confidence < kSureEnough) {
    return figure.alternatives.empty() ? Doubt::Kind::UnreadableMark : Doubt::Kind::CloseCall;
  }
  if (is_cut_off(mark, picture)) return Doubt::Kind::CutOff;
  return std::nullopt;
}

void add_page_doubts(Reading& reading, std::span<const Mark* const> marks) {
  std::vector<float> sizes;
  std::vector<float> blurs;
  for (const Mark* mark : marks) {
    sizes.push_back(mark->size());
    blurs.push_back(mark->evidence.geometry.blur);
  }
  // Once a figure is in doubt, a picture that is only nearly too poor is the likely cause, and worth naming.
  const float slack = reading.doubts.empty() ? 1 : 1.3F;
  if (median(sizes) < kFewestPixels * slack) {
    reading.doubts.push_back({Doubt::Kind::TooSmall, {}});
  } else if (median(blurs) * slack > kMostBlur) {
    reading.doubts.push_back({Doubt::Kind::Blurred, {}});
  }
  if (needs_color(marks)) reading.doubts.push_back({Doubt::Kind::NeedsColor, {}});
}

/// A mark that is probably nothing is left out, unless that is in doubt: then it is shown as what else it could be.
/// The grammar alone cannot settle it, since a program with a misread figure is often better off without it.
bool is_left_out(const Mark& mark, Choices& choices) {
  if (choices.front().token != kNoToken) return false;
  const bool looks_like_one = mark.presence > kMostPresenceLeftOut && mark.found.figure_score > 0.5F;
  if (choices.size() == 1 || (choices.front().probability >= kSureEnough && !looks_like_one)) return true;
  std::swap(choices[0], choices[1]);
  return false;
}

std::vector<Slot> slots_of(std::span<const Row> rows, bool separate_digits) {
  std::vector<const Mark*> members;
  for (const Row& row : rows) members.insert(members.end(), row.marks.begin(), row.marks.end());
  const std::vector<Choices> choices = choices_for(members);
  std::vector<Slot> slots;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    std::vector<Placed> placed;
    for (const Mark* mark : rows[row].marks) {
      placed.push_back({mark->box, is_digit(choices[slots.size() + placed.size()].front().token)});
    }
    for (const bool wide : wide_gaps(placed)) {
      slots.push_back({choices[slots.size()], static_cast<int>(row), wide || separate_digits});
    }
  }
  return slots;
}

}  // namespace

PageReading read_marks(std::span<const Mark> marks, cv::Size picture, bool separate_digits,
                       std::span<const std::string> preset_variables) {
  const std::vector<Row> rows = find_rows(marks);
  Decoding decoding = decode(slots_of(rows, separate_digits), preset_variables);

  Reading reading;
  std::vector<const Mark*> shown;
  std::size_t slot = 0;
  for (const Row& row : rows) {
    const std::size_t first = reading.figures.size();
    const int number = first == 0 ? 0 : reading.figures.back().row + 1;
    std::vector<Placed> placed;
    for (const Mark* mark : row.marks) {
      Choices& chosen = decoding.choices[slot++];
      if (is_left_out(*mark, chosen)) continue;
      Figure figure = figure_of(*mark, chosen, picture);
      figure.row = number;
      std::optional<Doubt::Kind> doubt = doubt_about(figure, *mark, picture);
      if (!doubt && row.crowded && placed.empty() && first > 0) doubt = Doubt::Kind::UnclearRow;
      if (doubt) reading.doubts.push_back({*doubt, reading.figures.size()});
      placed.push_back({mark->box, is_digit(figure.token)});
      shown.push_back(mark);
      reading.figures.push_back(std::move(figure));
    }
    const std::vector<bool> wide = wide_gaps(placed);
    for (std::size_t i = 0; i < wide.size(); ++i) reading.figures[first + i].apart = wide[i] || separate_digits;
  }
  if (!shown.empty()) add_page_doubts(reading, shown);
  spell_out(reading);
  return {std::move(reading), decoding.cost};
}

}  // namespace shapelang::vision
