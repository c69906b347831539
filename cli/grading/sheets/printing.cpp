#include "cli/grading/sheets/printing.hpp"

#include <algorithm>
#include <set>

#include "cli/core/catalogue/words.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/sheets/canvas.hpp"
#include "vision/draw/figure.hpp"
#include "vision/draw/inset.hpp"
#include "vision/sheet/frame.hpp"

namespace shapelang::cli::grading {
namespace {

namespace scene = vision::scene;
namespace sheet = vision::sheet;

// In millimetres.
constexpr float kPromptIndent = 9;
constexpr float kRulesWidth = 62;
constexpr float kLargestSolutionFigure = 12;

template <typename Range>
std::string joined(const Range& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) text.append(text.empty() ? "" : separator).append(part);
  return text;
}

/// Each token as its figure shows it, with a word before the last.
template <typename Range>
std::string listed(const Range& tokens, const Phrase& last_two, Locale locale) {
  std::vector<std::string> signs;
  for (const std::string& token : tokens) {
    const vision::Design* design = vision::find_design(token, vision::Alphabet::Inscribed);
    signs.push_back(design != nullptr && !design->glyph.empty() ? vision::typeset(design->glyph) : token);
    // School writes these two otherwise.
    if (token == "*" || token == "/")
      signs.back() = (token == "*" ? words::kTimesSign : words::kDivideSign).in(locale, {signs.back()});
  }
  if (signs.size() == 1) return signs.front();
  return last_two.in(locale, {joined(std::span(signs).first(signs.size() - 1), ", "), signs.back()});
}

/// A pupil can be held only to the rules that are on the sheet.
std::string rules_of(const Exercise& exercise, Locale locale) {
  std::vector<std::string> rules;
  std::set<std::string> given;
  for (const TestCase& run : exercise.cases) {
    for (const auto& preset : run.presets) given.insert(preset.first);
  }
  if (!given.empty())
    rules.push_back(words::kRuleGiven.in(locale, {listed(given, words::kAnd, locale), std::to_string(given.size())}));
  if (!exercise.required.empty())
    rules.push_back(words::kRuleUse.in(locale, {listed(exercise.required, words::kAnd, locale)}));
  if (!exercise.forbidden.empty())
    rules.push_back(words::kRuleAvoid.in(locale, {listed(exercise.forbidden, words::kNor, locale)}));
  if (exercise.max_figures) rules.push_back(words::kRuleAtMost.in(locale, {std::to_string(*exercise.max_figures)}));
  rules.push_back(words::kPoints.in(locale, {text_of(exercise.points)}));
  std::string& points = rules.back();
  for (std::size_t space = 0; (space = points.find(' ')) != std::string::npos;) points.replace(space, 1, "\u00A0");
  points = '(' + points + ')';
  return joined(rules, " ");
}

void add_exercise(scene::Scene& page, const Slot& slot, const Exercise& exercise, Locale locale) {
  const cv::Rect2f& heading = slot.heading;
  const cv::Rect2f badge = slot.badge();
  add_box(page, badge, 1.6, {.fill = kAccent});
  add_text(page, std::to_string(slot.exercise), {badge.x + 0.8F, badge.y + 1, badge.width - 1.6F, badge.height - 2},
           {11, Fit::Sign, true, scene::kWhite});
  const float prompt_width = heading.width - kPromptIndent - kRulesWidth - 3;
  add_text(page, exercise.prompt, {heading.x + kPromptIndent, heading.y, prompt_width, heading.height},
           {10.5, Fit::Block});
  add_text(page, rules_of(exercise, locale), {heading.br().x - kRulesWidth, heading.y, kRulesWidth, heading.height},
           {8, Fit::Block, false, kQuiet, true});
  sheet::add_frame(page, slot.box);
}

/// The deck's figures in two rows. Those with no glyph have their token below them.
void add_key(scene::Scene& page, const cv::Rect2f& place, vision::Alphabet alphabet, Locale locale) {
  std::vector<const vision::Design*> figures;
  for (const vision::Design& design : vision::designs()) {
    if (design.alphabet != vision::Alphabet::Inscribed || !design.in_deck) continue;
    if (const vision::Design* usual = vision::find_design(design.token, alphabet)) figures.push_back(usual);
  }
  const bool plain = alphabet == vision::Alphabet::Plain;
  const std::size_t columns = (figures.size() + 1) / 2;
  const cv::Size2f cell(place.width / static_cast<float>(columns), 8);
  const float size = plain ? 4.6F : 5.4F;
  for (std::size_t index = 0; index < figures.size(); ++index) {
    const std::size_t row = index / columns;
    const cv::Point2f at(place.x + cell.width * static_cast<float>(index % columns),
                         place.y + cell.height * static_cast<float>(row));
    vision::add_figure(page, *figures[index], sheet::in_points({at.x, at.y, cell.width, plain ? size : 7.5F}).center(),
                       size * vision::kMillimeter);
    if (!plain) continue;
    add_text(page, vision::typeset(figures[index]->token), {at.x + 0.3F, at.y + size + 0.4F, cell.width - 0.6F, 2.4F},
             {7, Fit::Sign, true, kQuiet});
  }
  add_text(page, (plain ? words::kPlainHint : words::kInscribedHint).in(locale),
           {place.x, place.br().y - 3.5F, place.width, 3.5F}, {.size = 7.5, .color = kQuiet});
}

std::string expectations_of(const Exercise& exercise, Locale locale) {
  std::vector<std::string> lines;
  lines.reserve(exercise.cases.size());
  for (const TestCase& run : exercise.cases)
    lines.push_back((run.presets.empty() ? "" : presets_of(run) + ": ") + expectation_of(run, locale));
  return joined(lines, "   ·   ");
}

void add_answer(scene::Scene& page, const cv::Rect2f& box, const Exercise& exercise, const Printer& printer) {
  const cv::Rect2f foot(box.x + 3, box.br().y - 7, box.width - 6, 6);
  add_text(page, expectations_of(exercise, printer.locale), foot, {9.5, Fit::Block, true, kAccent});
  if (exercise.solution.empty()) return;
  const cv::Rect2f room(box.x, box.y, box.width, foot.y - box.y + 1);
  try {
    vision::add_program(page, vision::transcribe(exercise.solution, {.alphabet = printer.alphabet}),
                        sheet::in_points(room), kLargestSolutionFigure * vision::kMillimeter);
  } catch (const vision::DrawError&) {
    // The alphabet lacks figures for it, and it is still the teacher's answer.
    add_text(page, on_one_line(exercise.solution), {foot.x, room.y + 1, foot.width, room.height - 2}, {10, Fit::Block});
  }
}

scene::Scene common_page(const Printer& printer, int number, const std::string& whose) {
  const std::vector<PageLayout>& pages = printer.worksheet.pages(printer.paper);
  const PageLayout& layout = pages.at(number - 1);
  scene::Scene page = vision::blank_page(printer.paper);
  const cv::Rect2f& header = layout.header;
  const cv::Rect2f side(layout.name.br().x + 2, header.y, header.br().x - layout.name.br().x - 2, 4);
  add_text(page, printer.worksheet.spec.title, {header.x, header.y, layout.name.width, 8},
           {17, Fit::Line, true, kAccent});
  add_text(page, whose, side + cv::Point2f(0, 2), {10, Fit::Line, true, scene::kBlack, true});
  add_text(page, words::kPageOf.in(printer.locale, {std::to_string(number), std::to_string(pages.size())}),
           side + cv::Point2f(0, 8.5F), {8, Fit::Line, false, kQuiet, true});
  add_text(page, printer.worksheet.code, side + cv::Point2f(0, 12.5F), {8, Fit::Line, false, kQuiet, true});
  for (const Slot& slot : layout.slots) {
    add_exercise(page, slot, printer.worksheet.spec.exercises.at(slot.exercise - 1), printer.locale);
  }
  add_key(page, layout.key, printer.alphabet, printer.locale);
  return page;
}

}  // namespace

std::string expectation_of(const TestCase& run, Locale locale) {
  std::vector<std::string> parts;
  if (const std::optional<Numbers>& output = run.expected.output)
    parts.push_back(words::kKeyPrints.in(locale, {output->empty() ? words::kNothing.in(locale) : text_of(*output)}));
  if (run.expected.result) parts.push_back(words::kKeyGives.in(locale, {std::to_string(*run.expected.result)}));
  return joined(parts, ", ");
}

scene::Scene Printer::pupils_page(int page, const Pupil& pupil, bool numbered) const {
  const std::string id = pupil.id == pupil.name ? "" : pupil.id;
  scene::Scene drawn = common_page(*this, page, numbered ? words::kCopy.in(locale, {id}) : id);
  const cv::Rect2f& header = worksheet.pages(paper).at(page - 1).header;
  const cv::Rect2f& name = worksheet.pages(paper).at(page - 1).name;
  if (numbered) {
    add_box(drawn, name, 1.6, {scene::kClear, kQuiet, 0.6});
    add_text(drawn, words::kName.in(locale), {name.x + 1.5F, name.y + 0.6F, 20, 3}, {.size = 7, .color = kQuiet});
  } else {
    add_text(drawn, pupil.name, {name.x, name.y, name.width, 7}, {.size = 13});
  }
  add_text(drawn, words::kHowToCancel.in(locale), {header.x, header.br().y + 0.3F, header.width, 3.5F},
           {.size = 8, .color = kQuiet});
  sheet::add_corner_codes(
      drawn, {worksheet.code, worksheet.layout_code, paper, page, numbered, pupil.id, name_check_of(pupil.name)});
  return drawn;
}

scene::Scene Printer::teachers_page(int page) const {
  scene::Scene drawn = common_page(*this, page, "");
  const PageLayout& layout = worksheet.pages(paper).at(page - 1);
  add_text(drawn, words::kTeachersKey.in(locale), {layout.name.x, layout.name.y, layout.name.width, 7}, {.size = 13});
  for (const Slot& slot : layout.slots)
    add_answer(drawn, slot.box, worksheet.spec.exercises.at(slot.exercise - 1), *this);
  return drawn;
}

}  // namespace shapelang::cli::grading
