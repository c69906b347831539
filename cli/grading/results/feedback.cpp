#include "cli/grading/results/feedback.hpp"

#include <algorithm>
#include <fstream>
#include <set>

#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/results/summary.hpp"
#include "cli/grading/sheets/canvas.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::grading {
namespace {

namespace scene = vision::scene;
namespace sheet = vision::sheet;

constexpr scene::Rgb kCommentPaper = 0xFFF6D6;

/// Each has its own sign too, for a printer with no colour.
struct Look {
  scene::Rgb color;
  std::string_view sign;
};

Look look_of(Verdict verdict) {
  if (verdict == Verdict::Correct || verdict == Verdict::Ran) return {0x1B7A3D, "✓"};
  if (verdict == Verdict::Wrong || verdict == Verdict::Error) return {0xC01730, "✗"};
  return verdict == Verdict::Review ? Look{0xA85A00, "?"} : Look{kQuiet, "–"};
}

class PageMaker {
 public:
  PageMaker(const Results& results, const Student& student, const ScanPage& scan)
      : results_(results), student_(student), scan_(scan), page_(vision::blank_page(scan.record.stamp.paper)) {}

  scene::Scene make() && {
    std::optional<Snapshot> picture = results_.store.snapshot(scan_.key(), Snapshot::kPage);
    if (!picture) return std::move(page_);
    if (results_.worksheet == nullptr) {
      add_free_page(*picture);
    } else if (scan_.record.is_placed_by_hand()) {
      add_given_page(*picture);
    } else {
      add_worksheet(*picture);
    }
    return std::move(page_);
  }

 private:
  Locale locale() const { return results_.ledger.locale(); }

  cv::Rect2f on_paper(const cv::Rect2f& place) const { return {origin_ + place.tl() * scale_, place.size() * scale_}; }

  void add_picture(Snapshot& picture) {
    page_.items.emplace_back(scene::Photo{std::move(picture.jpeg), picture.pixels.width, picture.pixels.height,
                                          sheet::in_points(on_paper(picture.place))});
  }

  void add_worksheet(Snapshot& picture) {
    const sheet::Stamp& stamp = scan_.record.stamp;
    const PageLayout& layout = results_.worksheet->pages(stamp.paper).at(stamp.page - 1);
    add_picture(picture);
    // The codes go, so that a page which was handed back is never marked again as a second scan.
    for (const sheet::Corner corner : sheet::kCorners) {
      add_box(page_, sheet::place_of(corner, stamp.paper) - cv::Point2f(2, 2) + cv::Size2f(4, 4), 2,
              {.fill = scene::kWhite});
    }
    const cv::Rect2f left = sheet::place_of(sheet::Corner::BottomLeft, stamp.paper);
    add_total({left.x - 2, layout.key.y - 1, sheet::kContentWidth + 4, layout.key.height + 2});
    for (const Slot& slot : layout.slots) {
      const Response& response = student_.responses.at(slot.exercise - 1);
      add_box(page_, slot.box, 0, {scene::kClear, look_of(response.mark.verdict).color, 1.4});
      add_verdict(response, {slot.box.x, slot.box.br().y + 0.5F, slot.box.width, 7.2F});
    }
  }

  /// Gives where the room below it starts.
  float add_fitted(Snapshot& picture, const cv::Rect2f& room) {
    scale_ = std::min(room.width / picture.place.width, room.height / picture.place.height);
    origin_ = room.tl() + cv::Point2f((room.width - scale_ * picture.place.width) / 2, 0);
    add_picture(picture);
    return on_paper(picture.place).br().y + 4;
  }

  /// Its boxes were never found, so the marks are listed below it.
  void add_given_page(Snapshot& picture) {
    constexpr float kPitch = 16;
    const std::vector<BoxReading>& boxes = scan_.record.boxes;
    const cv::Rect2f room(17, 17, sheet::kContentWidth, 222 - kPitch * static_cast<float>(boxes.size()));
    float top = add_fitted(picture, room);
    for (const BoxReading& box : boxes) {
      add_text(page_, words::kExercise.in(locale(), {std::to_string(box.exercise)}), {room.x, top + 1, 60, 5},
               {.bold = true});
      add_verdict(student_.responses.at(box.exercise - 1), {room.x, top + 7, room.width, 7.2F});
      top += kPitch;
    }
    add_total({room.x, top + 2, room.width, 20});
  }

  void add_free_page(Snapshot& picture) {
    const cv::Rect2f room(17, 17, sheet::kContentWidth, 215);
    const float below = add_fitted(picture, room);
    add_verdict(student_.responses.front(), {room.x, below, room.width, 9});
    add_total({room.x, below + 14, room.width, 20});
  }

  void add_total(const cv::Rect2f& band) {
    add_box(page_, band, 2, {scene::kWhite, kAccent, 1});
    const float split = 0.62F * band.width;
    const cv::Rect2f name(band.x + 5, band.y, split - 8, student_.comment.empty() ? band.height : 9);
    add_text(page_, student_.title(), name, {.size = 14});
    if (!student_.comment.empty())
      add_comment(student_.comment, {name.x, name.br().y, name.width, band.height - 10.5F});
    add_text(page_, score_of(student_, results_.ledger), {band.x + split, band.y, band.width - split - 5, band.height},
             {20, Fit::Line, true, kAccent, true});
  }

  void add_comment(const std::string& comment, const cv::Rect2f& place) {
    add_box(page_, place, 1, {.fill = kCommentPaper});
    add_text(page_, comment, place + cv::Point2f(1.5F, 0) - cv::Size2f(3, 0),
             {.size = 10, .fit = Fit::Block, .color = kAccent});
  }

  void add_verdict(const Response& response, const cv::Rect2f& band) {
    constexpr float kTagWidth = 38;
    const Look look = look_of(response.mark.verdict);
    std::string verdict = std::string(look.sign) + ' ' + label_of(response.mark.verdict, locale());
    if (response.points) {
      verdict += "  " + text_of(*response.points) + '/' + text_of(results_.ledger.exercise_of(response).points);
    }
    add_box(page_, {band.x, band.y, kTagWidth, band.height}, 1, {.fill = look.color});
    add_text(page_, verdict, {band.x + 2, band.y, kTagWidth - 4, band.height}, {10, Fit::Line, true, scene::kWhite});
    if (!response.comment.empty()) {
      // Above the verdict, in the corner of the box that pupils fill last.
      constexpr float kLettersInALine = 55;
      const float height =
          std::min(15.0F, 5 * std::ceil(static_cast<float>(response.comment.size()) / kLettersInALine));
      add_comment(response.comment, {band.br().x - 106, band.y - height - 1.5F, 105, height});
    }
    // A reading that may be wrong is for the teacher to see, not the pupil.
    if (response.mark.verdict == Verdict::Review || response.program.empty()) return;

    add_box(page_, {band.x + kTagWidth, band.y, band.width - kTagWidth, band.height}, 0, {.fill = scene::kWhite});
    const bool has_reason = !response.mark.reason.empty();
    const cv::Rect2f line(band.x + kTagWidth + 2, band.y, band.width - kTagWidth - 3,
                          band.height / (has_reason ? 2 : 1));
    std::string program = response.program;
    for (std::size_t end = 0; (end = program.find('\n')) != std::string::npos;) program.replace(end, 1, " ↵ ");
    add_text(page_, words::kReadAs.in(locale(), {program}), line, {.size = 8.5, .color = kQuiet});
    if (has_reason)
      add_text(page_, response.mark.reason, line + cv::Point2f(0, line.height), {8.5, Fit::Line, true, look.color});
    ring_error(response, look);
  }

  void ring_error(const Response& response, const Look& look) {
    const auto own = std::ranges::find(response.scans, &scan_, &ScannedBox::page);
    if (!response.mark.error_offset || own == response.scans.end() || own->reading->program != response.program) return;
    const std::optional<Snapshot> box = results_.store.snapshot(scan_.key(), response.exercise);
    if (!box) return;
    const auto after = std::ranges::upper_bound(box->figures, *response.mark.error_offset, {}, &SeenFigure::offset);
    if (after == box->figures.begin()) return;
    add_box(page_, on_paper(std::prev(after)->place) - cv::Point2f(1, 1) + cv::Size2f(2, 2), 2,
            {scene::kClear, look.color, 1.6, 4});
  }

  const Results& results_;
  const Student& student_;
  const ScanPage& scan_;
  scene::Scene page_;
  cv::Point2f origin_;  // With the scale, it takes a snapshot's places to the paper.
  float scale_ = 1;
};

scene::Scene empty_notice(Locale locale) {
  scene::Scene page = vision::blank_page(vision::Paper::A4);
  add_text(page, words::kNoPages.in(locale), {17, 17, sheet::kContentWidth, 10}, {.size = 14});
  return page;
}

void write_pages(const Results& results, std::span<const Student> students, const scene::ByteSink& write) {
  std::vector<std::pair<const Student*, const ScanPage*>> pages;
  for (const Student& student : students) {
    const ScanPage* last = nullptr;
    for (const Response& response : student.responses) {
      if (response.scans.empty()) continue;
      // Of a page that was scanned twice, one copy is enough.
      if (std::ranges::find(response.scans, last, &ScannedBox::page) != response.scans.end()) continue;
      last = response.scans.front().page;
      pages.emplace_back(&student, last);
    }
  }
  std::size_t done = 0;
  const auto next = [&]() -> std::optional<scene::Scene> {
    const std::size_t index = done++;
    if (index < pages.size()) return PageMaker(results, *pages[index].first, *pages[index].second).make();
    return index == 0 ? std::optional(empty_notice(results.ledger.locale())) : std::nullopt;
  };
  vision::renderer().stream_pdf(next, write);
}

/// Letters, digits and hyphens, which are safe on every system and in every shell.
std::string file_stem_of(const Student& student) {
  constexpr std::size_t kMostBytes = 100;
  const std::string title = student.title();
  std::string stem;
  for (std::size_t offset = 0; offset < title.size() && stem.size() < kMostBytes;) {
    const lang::Character character = lang::character_at(title, offset);
    if (lang::is_letter(character.code) || lang::is_digit(character.code)) {
      stem.append(title, offset, character.length);
    } else if (!stem.empty() && !stem.ends_with('-')) {
      stem += '-';
    }
    offset += character.length;
  }
  if (stem.ends_with('-')) stem.pop_back();
  return stem.empty() ? "_" : stem;
}

}  // namespace

void write_feedback(OutputFile& file, const Results& results) {
  write_pages(results, results.ledger.students(), [&](std::string_view bytes) { file.write(bytes); });
}

std::string feedback_for(const Student& student, const Results& results) {
  std::string pdf;
  write_pages(results, {&student, 1}, [&](std::string_view bytes) { pdf += bytes; });
  return pdf;
}

void write_feedback_by_pupil(const std::filesystem::path& folder, const Results& results) {
  make_folder(folder);
  remove_drafts(folder);
  std::map<std::string, const Student*> files;
  std::set<std::string> taken;  // Some disks tell no capitals from small letters.
  std::string listing;
  for (const Student& student : results.ledger.students()) {
    if (student.sheets.empty()) continue;
    const std::string stem = file_stem_of(student);
    std::string name = stem + ".pdf";
    for (int count = 2; !taken.insert(lang::to_upper(name)).second; ++count)
      name = stem + '_' + std::to_string(count) + ".pdf";
    files[name] = &student;
    listing += name + '\n';
  }
  // Only what an earlier run listed is removed, so the teacher's own files are safe.
  const std::filesystem::path list = folder / ".files";
  std::ifstream earlier(list);
  std::error_code ignored;
  for (std::string name; std::getline(earlier, name);) {
    if (!files.contains(name) && name.ends_with(".pdf") && name.find('/') == std::string::npos)
      std::filesystem::remove(folder / name, ignored);
  }
  write_file(list, listing);
  for (const auto& [name, student] : files) write_file(folder / name, feedback_for(*student, results));
}

}  // namespace shapelang::cli::grading
