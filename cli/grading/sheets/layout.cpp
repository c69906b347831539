#include "cli/grading/sheets/layout.hpp"

#include <algorithm>

#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/digest.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/base/unicode.hpp"
#include "vision/sheet/stamp.hpp"

namespace shapelang::cli::grading {
namespace {

namespace sheet = vision::sheet;

constexpr float kBesideCode = 4;  // A QR code needs a quiet zone.
constexpr float kHeaderHeight = 20;
constexpr float kKeyHeight = 20;
constexpr float kTop = 33;
constexpr float kBottomMargin = 36;
constexpr float kLineHeight = 5;
constexpr float kLeastHeading = 7;
constexpr float kBadge = 6.4F;
// A figure may cross a frame by this much and still meet no print.
constexpr float kAboveBox = 5;
constexpr float kBelowBox = 8;
constexpr float kRowHeight = 18;
constexpr float kBoxPadding = 2;
constexpr int kLettersInALine = 50;  // A few fewer than usually fit. Where more lines come out, the type shrinks.

int lines_for(std::string_view prompt) {
  constexpr char32_t kFirstWideLetter = 0x2E80;
  int lines = 0;
  for (const std::string_view paragraph : lines_of(prompt)) {
    const std::string text = on_one_line(paragraph);
    int letters = 0;
    for (std::size_t offset = 0; offset < text.size();) {
      const lang::Character character = lang::character_at(text, offset);
      letters += character.code >= kFirstWideLetter ? 2 : 1;
      offset += character.length;
    }
    lines += std::max(1, (letters + kLettersInALine - 1) / kLettersInALine);
  }
  return lines;
}

PageLayout empty_page(vision::Paper paper) {
  const cv::Rect2f top = sheet::place_of(sheet::Corner::TopLeft, paper);
  const cv::Rect2f bottom = sheet::place_of(sheet::Corner::BottomLeft, paper);
  const float left = top.br().x + kBesideCode;
  const float width = sheet::kContentWidth - 2 * (sheet::kCodeSide + kBesideCode);
  PageLayout page;
  page.header = {left, top.y - 1, width, kHeaderHeight};
  page.name = {left, page.header.y + 9, 0.76F * width, kHeaderHeight - 9};
  page.key = {left, bottom.br().y + 1 - kKeyHeight, width, kKeyHeight};
  return page;
}

std::vector<PageLayout> lay_out(const Spec& spec, vision::Paper paper) {
  const float left = sheet::place_of(sheet::Corner::TopLeft, paper).x;
  const float bottom = sheet::size_of(paper).height - kBottomMargin;
  std::vector<PageLayout> pages;
  float y = bottom;
  int number = 0;
  for (const Exercise& exercise : spec.exercises) {
    const float heading = std::max(kLeastHeading, kLineHeight * lines_for(exercise.prompt));
    const float box = kRowHeight * exercise.rows + kBoxPadding;
    if (y + heading + kAboveBox + box > bottom) {
      if (pages.size() == sheet::kMaxPages) {
        throw Mistake(exercise.line, messages::kTooManyPages, {std::to_string(sheet::kMaxPages)});
      }
      pages.push_back(empty_page(paper));
      y = kTop;
    }
    const Slot slot{
        ++number, {left, y, sheet::kContentWidth, heading}, {left, y + heading + kAboveBox, sheet::kContentWidth, box}};
    if (slot.box.br().y > bottom) throw Mistake(exercise.line, messages::kDoesNotFit);
    pages.back().slots.push_back(slot);
    y = slot.box.br().y + kBelowBox;
  }
  return pages;
}

}  // namespace

cv::Rect2f Slot::badge() const { return {heading.x, heading.y + (heading.height - kBadge) / 2, kBadge, kBadge}; }

std::vector<cv::Rect2f> PageLayout::boxes() const {
  std::vector<cv::Rect2f> all(slots.size());
  std::ranges::transform(slots, all.begin(), &Slot::box);
  return all;
}

std::vector<cv::Rect2f> PageLayout::printed() const {
  // From edge to edge, since a name often overruns its box and a staple lies in the corner.
  const float width = 2 * header.x + header.width;
  std::vector<cv::Rect2f> all{{0, 0, width, kTop}, {0, key.y, width, kBottomMargin}};
  for (const Slot& slot : slots) all.push_back(slot.heading);
  return all;
}

Worksheet::Worksheet(Spec written)
    : spec(std::move(written)), code(spec.code), pages_{lay_out(spec, vision::Paper::A4), {}} {
  pages_[1] = lay_out(spec, vision::Paper::Letter);
  std::string wording = spec.title;
  std::string sizes;
  for (const Exercise& exercise : spec.exercises) {
    wording += '\n' + on_one_line(exercise.prompt);
    sizes += std::to_string(lines_for(exercise.prompt)) + 'x' + std::to_string(exercise.rows) + ' ';
  }
  if (code.empty()) code = digest_of(wording, sheet::kWorksheetCodeLength);
  layout_code = digest_of(sizes, sheet::kLayoutCodeLength);
}

Worksheet load_worksheet(const std::filesystem::path& path, const Marker& marker) {
  std::optional<Worksheet> worksheet;
  with_text_of(path, [&](const std::string& text) { worksheet.emplace(parse_spec(text, marker)); });
  return std::move(worksheet).value();  // NOLINT(bugprone-unchecked-optional-access): or else it threw
}

}  // namespace shapelang::cli::grading
