#include "vision/draw/key.hpp"

#include <algorithm>

#include "vision/draw/figure.hpp"
#include "vision/draw/render.hpp"

namespace shapelang::vision {
namespace {

using scene::Box;
using scene::Text;

// In millimetres. The whole key fits both A4 and Letter.
constexpr double kWidth = 184;
constexpr double kHeight = 256;
constexpr double kTitleHeight = 14;
constexpr double kHeadingHeight = 10;
constexpr double kLabelWidth = 23;
constexpr double kRowHeight = 20;
constexpr double kCellWidth = 13.2;
constexpr double kFigureSize = 10.2;
constexpr double kLeastGap = 2;
constexpr double kTipHeight = 9.4;
constexpr std::size_t kMaxTips = 5;

enum class Group : std::uint8_t { Numbers, Operators, Control, Variables };

Group group_of(std::string_view token) {
  if (is_digit(token)) return Group::Numbers;
  if (is_variable(token)) return Group::Variables;
  const bool is_word = token[0] >= 'A';
  return is_word || token == "(" || token == ")" || token == ";" ? Group::Control : Group::Operators;
}

class KeyMaker {
 public:
  KeyMaker(const CardWords& words, Paper paper)
      : page_(blank_page(paper)),
        left_((page_.width / kMillimeter - kWidth) / 2),
        y_((page_.height / kMillimeter - kHeight) / 2) {
    add_text(words.title, next_band(kTitleHeight, 0), Text::Fit::Line, 24, true, ink_of(Color::Purple));
    add_alphabet(Alphabet::Inscribed, words.inscribed, words);
    add_alphabet(Alphabet::Plain, words.plain, words);
    y_ += 5;
    for (std::size_t tip = 0; tip < std::min(words.tips.size(), kMaxTips); ++tip) add_tip(words.tips[tip]);
  }

  scene::Scene page() && { return std::move(page_); }

 private:
  /// In points, from millimetres right of the margin and below the cursor.
  Box box_at(double x, double y, double width, double height) const {
    return {(left_ + x) * kMillimeter, (y_ + y) * kMillimeter, width * kMillimeter, height * kMillimeter};
  }

  Box next_band(double height, double indent) {
    y_ += height;
    return box_at(indent, -height, kWidth - indent, height);
  }

  void add_text(std::string_view text, const Box& box, Text::Fit fit, double size, bool bold, scene::Rgb color) {
    page_.items.emplace_back(Text{std::string(text), box, fit, size, bold, color});
  }

  void add_alphabet(Alphabet alphabet, const std::string& heading, const CardWords& words) {
    y_ += 2;
    add_text(heading, next_band(kHeadingHeight, 0), Text::Fit::Line, 12, true, scene::kBlack);
    page_.items.emplace_back(
        scene::RoundedBox{box_at(0, 0, kWidth, 4 * kRowHeight + 2), 8, {scene::kClear, 0xD5CCE3, 1}});
    y_ += 1;
    add_row(alphabet, Group::Numbers, words.numbers);
    add_row(alphabet, Group::Operators, words.operators);
    add_row(alphabet, Group::Control, words.control);
    add_row(alphabet, Group::Variables, words.variables);
    y_ += 1;
  }

  // Both alphabets go in the order of the inscribed one, which has every token.
  void add_row(Alphabet alphabet, Group group, const std::string& label) {
    add_text(label, box_at(3, 2, kLabelWidth - 4, kFigureSize + 1), Text::Fit::Line, 8.5, false, kQuietText);
    std::vector<const Design*> row;
    for (const Design& inscribed : designs()) {
      if (inscribed.alphabet != Alphabet::Inscribed || !inscribed.in_deck || group_of(inscribed.token) != group)
        continue;
      if (const Design* design = find_design(inscribed.token, alphabet)) row.push_back(design);
    }
    const double cell = std::min(kCellWidth, (kWidth - kLabelWidth - 2) / static_cast<double>(row.size()));
    const double size = std::min(kFigureSize, cell - kLeastGap);
    double x = kLabelWidth;
    for (const Design* design : row) {
      add_figure(page_, *design, box_at(x, 2, cell, kFigureSize + 1).center(), size * kMillimeter);
      add_text(typeset(design->token), box_at(x + 0.5, kFigureSize + 4, cell - 1, 4.5), Text::Fit::Sign,
               group == Group::Control ? 9 : 12, true, kQuietText);
      x += cell;
    }
    y_ += kRowHeight;
  }

  void add_tip(const std::string& tip) {
    page_.items.emplace_back(scene::RoundedBox{box_at(1, 1.1, 1.6, 1.6), 4, {.fill = ink_of(Color::Purple)}});
    add_text(tip, next_band(kTipHeight, 5), Text::Fit::Paragraph, 9.5, false, scene::kBlack);
  }

  scene::Scene page_;
  double left_;
  double y_;
};

}  // namespace

scene::Scene key_page(const CardWords& words, Paper paper) { return KeyMaker(words, paper).page(); }

}  // namespace shapelang::vision
