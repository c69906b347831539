#include "cli/grading/marks/decisions.hpp"

#include <algorithm>

#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::grading {
namespace {

// In the column `scan` of a pupil who has none, before the check of their name. So the row stays theirs under a new ID.
constexpr char kNoScan = 'n';

const Decision* stored(const std::string& key, const Correction& correction, const Ledger& ledger) {
  const auto found = std::ranges::find_if(ledger.decisions(), [&](const Decision& decision) {
    return decision.exercise == correction.exercise && decision.field == correction.field && decision.sheet == key;
  });
  return found == ledger.decisions().end() ? nullptr : &*found;
}

bool read_alike(std::span<const ScanPage* const> scans) {
  std::map<int, std::string> programs;
  return std::ranges::all_of(scans, [&](const ScanPage* scan) {
    return std::ranges::all_of(scan->record.boxes, [&](const BoxReading& box) {
      return programs.try_emplace(box.exercise, box.program).first->second == box.program;
    });
  });
}

/// A name goes to all the pages of a sheet, unless there are photocopies of it: then it goes to the one scan.
std::string key_for_name(const ScanPage& page, const Correction& correction, const Ledger& ledger) {
  const std::string& key = ledger.sheets().holding(page).key;
  const Decision* given = stored(key, correction, ledger);
  // In version 1, that is how a numbered sheet that was scanned twice got its name.
  const bool is_as_in_version_1 =
      correction.version == 1 && page.record.stamp.numbered && read_alike(ledger.sheets().scans_under(key));
  const bool is_for_all = !ledger.sheets().has_repeats(key) || is_as_in_version_1 || correction.value == kWithdrawn ||
                          (given != nullptr && given->value == correction.value);
  return is_for_all ? key : page.key().id();
}

/// Where a correction goes, and whose it then is if that is known.
struct Target {
  std::string key;
  const Student* student = nullptr;
};

const Student* student_with_id(const std::string& id, const Ledger& ledger) {
  const auto found = std::ranges::find(ledger.students(), id, [](const Student& one) { return one.pupil.id; });
  return found == ledger.students().end() ? nullptr : &*found;
}

std::optional<Target> target_by_scan(const Correction& correction, const Ledger& ledger) {
  if (const ScanPage* page = ledger.sheets().page(correction.scan)) {
    return Target{correction.is_name() ? key_for_name(*page, correction, ledger)
                                       : ledger.sheets().key_for(*page, correction.exercise),
                  &ledger.student_of(*page)};
  }
  const vision::sheet::Stamp stamp{.pupil = correction.student,
                                   .name_check = lang::to_upper(correction.scan.substr(1))};
  if (correction.scan.front() != kNoScan || stamp.name_check.size() != vision::sheet::kNameCheckLength) return {};
  const Pupil* pupil = ledger.roster_index().meant_by(stamp.pupil, stamp.name_check);
  if (pupil != nullptr) return Target{key_of(stamp), student_with_id(pupil->id, ledger)};
  return stored(key_of(stamp), correction, ledger) != nullptr ? std::optional(Target{key_of(stamp)}) : std::nullopt;
}

std::optional<Target> target_by_student(const Correction& correction, const Ledger& ledger) {
  const Student* student = student_with_id(correction.student, ledger);
  const auto& sheets = ledger.sheets().all();
  const auto sheet = std::ranges::find(sheets, correction.student, &Sheet::label);
  if (sheet != sheets.end() && correction.is_name()) return Target{sheet->key};
  if (sheet != sheets.end() && student == nullptr) student = &ledger.student_of(*sheet->pages.front());

  // A row that was kept with no check of a name says nothing new about whoever has its ID now.
  const std::string bare_key = key_of({.pupil = correction.student});
  const Decision* kept = stored(bare_key, correction, ledger);
  if (kept != nullptr && kept->value == correction.value && ledger.sheets().page_for(*kept) == nullptr)
    return Target{bare_key};
  if (student == nullptr) return std::nullopt;
  if (student->sheets.empty())
    return Target{key_of({.pupil = student->pupil.id, .name_check = name_check_of(student->pupil.name)}), student};
  const ScanPage* page = student->sheets.front()->pages.front();
  if (correction.exercise != kSheetName && !student->responses[correction.exercise - 1].scans.empty())
    page = student->responses[correction.exercise - 1].scans.front().page;
  return Target{ledger.sheets().key_for(*page, correction.exercise), student};
}

void check_points(const Correction& correction, const Exercise& exercise) {
  const Points most = exercise.is_marked() ? exercise.points : Points::None;
  if (parse_points(correction.value).value_or(Points::None) > most)
    throw Mistake(correction.line, messages::kTooManyPoints, {correction.value, text_of(most)});
}

/// One row, or one for each scan where each could be another pupil's.
void add_name_rows(const Sheet& sheet, const Sheets& sheets, std::vector<Correction>& rows) {
  for (const ScanPage* page : std::span(sheet.pages).first(sheets.has_repeats(sheet.key) ? sheet.pages.size() : 1))
    rows.push_back({page->key().id(), sheet.label, kSheetName, sheet.given_name});
}

}  // namespace

std::vector<Decision> decisions_for(const Correction& correction, const Ledger& ledger) {
  std::optional<Target> target;
  if (correction.exercise <= std::ssize(ledger.spec().exercises))
    target = correction.scan.empty() ? target_by_student(correction, ledger) : target_by_scan(correction, ledger);
  if (!target) throw Mistake(correction.line, messages::kCorrectionFitsNothing);
  const Decision* known = stored(target->key, correction, ledger);
  if (correction.field == Field::Points && (known == nullptr || known->value != correction.value))
    check_points(correction, ledger.spec().exercises.at(correction.exercise - 1));

  std::vector<Decision> decisions{{target->key, correction.exercise, correction.value, correction.field}};
  if (correction.value != kWithdrawn || correction.is_name() || target->student == nullptr) return decisions;
  // An earlier correction, made through another scan, must not come to light instead.
  for (const Decision* earlier : ledger.decisions_about(*target->student, correction.exercise)) {
    if (earlier->field == correction.field)
      decisions.push_back({earlier->sheet, earlier->exercise, correction.value, earlier->field});
  }
  return decisions;
}

std::vector<Correction> corrections_of(const Ledger& ledger) {
  const Sheets& sheets = ledger.sheets();
  std::vector<Correction> rows;
  for (const Decision& decision : ledger.decisions()) {
    Correction row{.exercise = decision.exercise, .value = decision.value, .field = decision.field};
    const ScanPage* page = sheets.page_for(decision);
    if (row.is_name()) {
      if (page != nullptr) add_name_rows(sheets.holding(*page), sheets, rows);
      continue;
    }
    if (page != nullptr) {
      row.scan = page->key().id();
      row.student = sheets.holding(*page).label;
    } else {
      const vision::sheet::Stamp stamp = stamp_of(decision.sheet);
      row.scan = stamp.name_check.empty() ? "" : kNoScan + folded(stamp.name_check);
      row.student = stamp.pupil;
    }
    rows.push_back(std::move(row));
  }
  for (const Student& student : ledger.students()) {
    for (const Sheet* sheet : student.sheets) {
      if (sheet->needs_name()) add_name_rows(*sheet, sheets, rows);
    }
    for (const Response& response : student.responses) {
      if (response.mark.verdict != Verdict::Review) continue;
      rows.push_back(
          {response.scans.front().page->key().id(), student.pupil.id, response.exercise, "", response.program});
    }
  }
  return rows;
}

}  // namespace shapelang::cli::grading
