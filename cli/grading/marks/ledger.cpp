#include "cli/grading/marks/ledger.hpp"

#include <algorithm>
#include <cstring>
#include <filesystem>

#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/formats/spelling.hpp"

namespace shapelang::cli::grading {
namespace {

std::string key_of_id(const std::string& id) { return 'R' + id; }

std::string reasons_for(Doubts doubts, Locale locale) {
  // In the order of Doubt.
  constexpr std::array kReasons{
      words::kDoubtFigure,  words::kDoubtColor,   words::kDoubtTurned, words::kDoubtPicture,  words::kDoubtNoFigures,
      words::kDoubtLeftOut, words::kDoubtOutside, words::kDoubtHidden, words::kDoubtDisagree, words::kDoubtTakenBack};
  std::string text;
  for (std::size_t index = 0; index < kReasons.size(); ++index) {
    if (doubts.has(static_cast<Doubt>(index)))
      text.append(text.empty() ? "" : " ").append(kReasons.at(index).in(locale));
  }
  return text;
}

/// A sure reading stands if every other scan, sure or not, reads the same.
Doubts doubts_about(const Response& response) {
  const BoxReading& first = *response.scans.front().reading;
  Doubts doubts = first.doubts;
  for (const ScannedBox& scan : response.scans) {
    if (scan.reading->program != first.program) doubts.add(Doubt::Disagree);
  }
  return doubts;
}

void mark(Response& response, const Exercise& exercise, const Marker& marker) {
  std::ranges::stable_partition(response.scans, [](const ScannedBox& scan) { return !scan.reading->doubts.any(); });
  const std::string& correction = response.correction;
  if (correction == kRuledCorrect || correction == kRuledWrong) {
    response.mark = {correction == kRuledCorrect ? Verdict::Correct : Verdict::Wrong, "",
                     words::kRuled.in(marker.locale)};
    return;
  }
  if (!correction.empty()) {
    if (correction != kRuledBlank) response.program = correction;
  } else if (response.scans.empty()) {
    return;
  } else {
    response.program = response.scans.front().reading->program;
    if (const Doubts doubts = doubts_about(response); doubts.any()) {
      response.mark = {Verdict::Review, "", reasons_for(doubts, marker.locale)};
      return;
    }
  }
  std::span<const std::string> whole_numbers;
  if (!response.scans.empty()) whole_numbers = response.scans.front().reading->whole_numbers;
  response.mark =
      response.program.empty() ? Mark{Verdict::Blank} : marker.mark(response.program, exercise, whole_numbers);
}

/// Each sheet's decisions, as places in the list of them all.
using DecisionIndex = std::multimap<std::string, const Decision*>;

/// An answer may have been typed in for a pupil with no scan. It stays theirs, unless their sheet was another's.
void gather_responses(Student& student, std::size_t exercises, const DecisionIndex& decisions,
                      bool has_given_sheet_away) {
  student.responses.resize(exercises);
  for (std::size_t index = 0; index < exercises; ++index)
    student.responses[index].exercise = static_cast<int>(index) + 1;
  std::vector<std::string> keys;
  if (!has_given_sheet_away) keys.push_back(key_of_id(student.pupil.id));
  for (const Sheet* sheet : student.sheets) {
    keys.push_back(sheet->key);
    for (const ScanPage* page : sheet->pages) {
      for (const BoxReading& box : page->record.boxes)
        student.responses.at(box.exercise - 1).scans.push_back({page, &box});
    }
  }
  std::vector<const Decision*> own;
  for (const std::string& key : keys) {
    for (auto [entry, end] = decisions.equal_range(key); entry != end; ++entry) own.push_back(entry->second);
  }
  std::ranges::sort(own);  // By age, so that the teacher's last word stands.
  for (const Decision* decision : own) {
    if (decision->exercise == kSheetName || decision->exercise > std::ssize(student.responses)) continue;
    student.responses[decision->exercise - 1].correction = decision->value;
  }
}

}  // namespace

std::optional<Points> Student::total() const {
  std::optional<Points> sum;
  for (const Response& response : responses) {
    if (!response.points) continue;
    if (!sum) sum = Points::None;
    *sum += *response.points;
  }
  return sum;
}

std::size_t Student::count(Verdict verdict) const {
  return std::ranges::count(responses, verdict, [](const Response& response) { return response.mark.verdict; });
}

std::string Student::title() const { return pupil.name.empty() ? pupil.id : pupil.id + " · " + pupil.name; }

Ledger::Ledger(const Spec& spec, const Store& store, const Marker& marker)
    : spec_(spec),
      locale_(marker.locale),
      roster_(store.roster()),
      pages_(store.pages()),
      decisions_(store.decisions()) {
  for (const Pupil& pupil : roster_) {
    by_id_[pupil.id] = &pupil;
    if (const std::string name = folded(pupil.name); !name.empty()) by_name_.emplace(name, &pupil);
  }
  gather_sheets();
  DecisionIndex index;
  for (const Decision& decision : decisions_) index.emplace(decision.sheet, &decision);
  for (Sheet& sheet : sheets_) {
    for (auto [entry, end] = index.equal_range(sheet.key); entry != end; ++entry) {
      if (entry->second->exercise == kSheetName) sheet.given_name = entry->second->value;
    }
  }
  gather_students();
  for (Student& student : students_) {
    const auto [first, last] = index.equal_range(key_of_id(student.pupil.id));
    const auto is_name = [](const auto& entry) { return entry.second->exercise == kSheetName; };
    gather_responses(student, spec.exercises.size(), index, std::any_of(first, last, is_name));
    for (Response& response : student.responses) {
      mark(response, exercise_of(response), marker);
      response.points = points_for(response.mark.verdict, exercise_of(response));
    }
  }
}

const Pupil* Ledger::on_roster(const std::string& id_or_name) const {
  if (const auto found = by_id_.find(id_or_name); found != by_id_.end()) return found->second;
  const std::string name = folded(id_or_name);
  return by_name_.count(name) == 1 ? by_name_.find(name)->second : nullptr;
}

std::string Ledger::label_of_free_page(const ScanPage& page, std::map<std::string, std::string>& owners) const {
  const bool is_alone = page.file.pages == 1;
  const std::string stem = composed(std::filesystem::path(page.file.name).stem().string()) +
                           (is_alone ? "" : "-p" + std::to_string(page.number));
  // A photo that was taken again is the same pupil's. A file of that name elsewhere, or another pile, is not.
  const std::string owner = page.file.place + (is_alone ? "" : page.file.digest);
  std::string label = stem;
  for (int count = 2; on_roster(stem) == nullptr && owners.try_emplace(label, owner).first->second != owner; ++count) {
    label = stem + " (" + std::to_string(count) + ')';
  }
  return label;
}

void Ledger::gather_sheets() {
  std::map<std::string, Sheet*> printed;
  std::map<std::string, std::string> owners;
  for (const ScanPage& page : pages_) {
    if (page.record.status != PageStatus::Marked) continue;
    const vision::sheet::Stamp& stamp = page.record.stamp;
    Sheet* sheet = nullptr;
    if (stamp.pupil.empty()) {
      sheet = &sheets_.emplace_back(Sheet{.key = page.key().id(), .label = label_of_free_page(page, owners)});
    } else {
      const std::string key = stamp.numbered ? 'N' + stamp.pupil : key_of_id(stamp.pupil);
      Sheet*& known = printed[key];
      if (known == nullptr) known = &sheets_.emplace_back(Sheet{key, composed(stamp.pupil), stamp.numbered});
      sheet = known;
    }
    sheet->pages.push_back(&page);
    by_scan_.emplace(page.key().id(), sheet);
  }
  for (Sheet& sheet : sheets_) {
    // Copy 3 is not the pupil whose ID is 3.
    if (sheet.numbered && (by_id_.contains(sheet.label) || printed.contains(key_of_id(sheet.label)))) {
      sheet.label.insert(0, "#");
    }
  }
}

void Ledger::gather_students() {
  std::map<std::string, std::size_t> places;
  for (const Pupil& pupil : roster_) {
    places[pupil.id] = students_.size();
    students_.push_back({.pupil = pupil, .on_roster = true});
  }
  for (const Sheet& sheet : sheets_) {
    const Pupil* known = sheet.given_name.empty() ? nullptr : on_roster(sheet.given_name);
    const bool is_free = sheet.pages.front()->record.stamp.pupil.empty();
    if (sheet.given_name.empty() && is_free) known = on_roster(sheet.label);
    const Pupil pupil = known != nullptr ? *known : Pupil{sheet.label, sheet.given_name};
    const auto [place, is_new] = places.try_emplace(pupil.id, students_.size());
    if (is_new) students_.push_back({.pupil = pupil});
    students_[place->second].sheets.push_back(&sheet);
  }
  std::ranges::sort(std::span(students_).subspan(roster_.size()), [](const Student& one, const Student& other) {
    return strverscmp(one.pupil.id.c_str(), other.pupil.id.c_str()) < 0;
  });
}

Points Ledger::points_possible() const {
  Points sum = Points::None;
  for (const Exercise& exercise : spec_.exercises) sum += exercise.is_marked() ? exercise.points : Points::None;
  return sum;
}

std::size_t Ledger::count(Verdict verdict) const {
  std::size_t sum = 0;
  for (const Student& student : students_) sum += student.count(verdict);
  return sum;
}

std::size_t Ledger::count(PageStatus status) const {
  return std::ranges::count(pages_, status, [](const ScanPage& page) { return page.record.status; });
}

std::optional<Decision> Ledger::decision_for(const Correction& correction) const {
  if (correction.exercise > std::ssize(spec_.exercises)) return std::nullopt;
  const auto about = [&](const std::string& key) { return Decision{key, correction.exercise, correction.value}; };
  if (!correction.scan.empty()) {
    const auto found = by_scan_.find(correction.scan);
    return found == by_scan_.end() ? std::nullopt : std::optional(about(found->second->key));
  }
  if (const auto sheet = std::ranges::find(sheets_, correction.student, &Sheet::label); sheet != sheets_.end()) {
    return about(sheet->key);
  }
  const auto student =
      std::ranges::find(students_, correction.student, [](const Student& one) { return one.pupil.id; });
  if (student == students_.end()) return std::nullopt;
  return about(student->sheets.empty() ? key_of_id(student->pupil.id) : student->sheets.front()->key);
}

std::vector<Correction> Ledger::corrections() const {
  std::vector<Correction> rows;
  for (const auto& [key, exercise, value] : decisions_) {
    const auto sheet = std::ranges::find(sheets_, key, &Sheet::key);
    if (sheet == sheets_.end()) {
      rows.push_back({"", key.substr(1), exercise, value});
    } else {
      rows.push_back({sheet->pages.front()->key().id(), sheet->label, exercise, value});
    }
  }
  for (const Student& student : students_) {
    for (const Sheet* sheet : student.sheets) {
      if (sheet->needs_name()) rows.push_back({sheet->pages.front()->key().id(), sheet->label});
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
