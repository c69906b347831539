#include "cli/grading/marks/ledger.hpp"

#include <algorithm>
#include <cstring>

namespace shapelang::cli::grading {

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

bool Student::is_probably_absent() const {
  return std::ranges::all_of(responses, [](const Response& response) {
    return response.mark.verdict == Verdict::Blank && !response.is_corrected() &&
           !response.scans.front().page->record.stamp.pupil.empty();
  });
}

std::optional<Points> Student::final_total() const {
  return count(Verdict::Review) + count(Verdict::Missing) > 0 || is_probably_absent() ? std::nullopt : total();
}

std::string Student::title() const {
  return pupil.name.empty() || pupil.name == pupil.id ? pupil.id : pupil.id + " · " + pupil.name;
}

Ledger::Ledger(const Spec& spec, const Store& store, const Marker& marker, std::vector<ScanPage> pages)
    : spec_(spec),
      locale_(marker.locale),
      roster_(store.roster()),
      index_(roster_, store.first_names()),
      pages_(std::move(pages)),
      decisions_(store.decisions()),
      sheets_(pages_, decisions_, index_) {
  for (const Decision& decision : decisions_) {
    by_key_.emplace(decision.sheet, &decision);
    if (sheets_.page_for(decision) != nullptr) continue;
    const vision::sheet::Stamp stamp = stamp_of(decision.sheet);
    const Pupil* pupil = stamp.numbered ? nullptr : index_.meant_by(stamp.pupil, stamp.name_check);
    if (pupil != nullptr) by_pupil_.emplace(pupil->id, &decision);
  }
  gather_students();
  for (Student& student : students_) {
    gather_responses(student);
    for (Response& response : student.responses) mark(response, exercise_of(response), marker);
  }
}

void Ledger::gather_students() {
  std::map<std::string, std::size_t> places;
  for (const Pupil& pupil : roster_) {
    places[pupil.id] = students_.size();
    students_.push_back({.pupil = pupil, .on_roster = true});
  }
  for (const Sheet& sheet : sheets_.all()) {
    const Pupil pupil = sheet.owner != nullptr ? *sheet.owner : Pupil{sheet.label, sheet.given_name};
    const auto [place, is_new] = places.try_emplace(pupil.id, students_.size());
    if (is_new) students_.push_back({.pupil = pupil});
    students_[place->second].sheets.push_back(&sheet);
  }
  std::ranges::sort(std::span(students_).subspan(roster_.size()), [](const Student& one, const Student& other) {
    return strverscmp(one.pupil.id.c_str(), other.pupil.id.c_str()) < 0;
  });
  for (std::size_t place = 0; place < students_.size(); ++place) {
    for (const Sheet* sheet : students_[place].sheets) places_[sheet] = place;
  }
}

void Ledger::gather_responses(Student& student) const {
  for (int exercise = 1; exercise <= std::ssize(spec_.exercises); ++exercise) {
    Response& response = student.responses.emplace_back(Response{exercise});
    const std::array fields{&response.correction, &response.given_points, &response.comment};
    for (const Decision* decision : decisions_about(student, exercise))
      *fields.at(static_cast<std::size_t>(decision->field)) = decision->value;
  }
  for (const Decision* decision : decisions_about(student, kSheetName)) {
    if (decision->field == Field::Comment) student.comment = decision->value;
  }
  for (const Sheet* sheet : student.sheets) {
    for (const ScanPage* page : sheet->pages) {
      for (const BoxReading& box : page->record.boxes)
        student.responses.at(box.exercise - 1).scans.push_back({page, &box, sheets_.back_of(*page)});
    }
  }
}

std::vector<const Decision*> Ledger::decisions_about(const Student& student, int exercise) const {
  std::vector<const Decision*> found;
  const auto add = [&](const std::multimap<std::string, const Decision*>& index, const std::string& key) {
    for (auto [entry, end] = index.equal_range(key); entry != end; ++entry) {
      if (entry->second->exercise == exercise) found.push_back(entry->second);
    }
  };
  add(by_pupil_, student.pupil.id);
  for (const Sheet* sheet : student.sheets) {
    for (const std::string& key : sheets_.keys_for(*sheet, exercise)) add(by_key_, key);
  }
  std::ranges::sort(found);
  return found;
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

std::size_t Ledger::count_unnamed() const { return std::ranges::count_if(sheets_.all(), &Sheet::needs_name); }

}  // namespace shapelang::cli::grading
