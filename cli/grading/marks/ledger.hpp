#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/grading/formats/spec.hpp"
#include "cli/grading/marks/response.hpp"
#include "cli/grading/marks/sheets.hpp"

namespace shapelang::cli::grading {

struct Student {
  Pupil pupil;
  bool on_roster = false;
  std::vector<const Sheet*> sheets;
  std::vector<Response> responses;  ///< One for each exercise.
  std::string comment;              ///< On the whole sheet.

  /// None if no answer has a mark.
  std::optional<Points> total() const;
  std::size_t count(Verdict verdict) const;
  /// Whether their printed sheet came back with nothing on it.
  bool is_probably_absent() const;
  /// The total, once every answer has its mark, of a pupil who was there.
  std::optional<Points> final_total() const;
  /// The ID and the name.
  std::string title() const;
};

/// Who drew what, and what it earns: worked out afresh on each run, from what the store holds.
class Ledger {
 public:
  Ledger(const Spec& spec, const Store& store, const Marker& marker) : Ledger(spec, store, marker, store.pages()) {}
  /// For a caller that has the store's pages already: fetching them takes most of the time.
  Ledger(const Spec& spec, const Store& store, const Marker& marker, std::vector<ScanPage> pages);
  ~Ledger() = default;
  Ledger(const Ledger&) = delete;
  Ledger& operator=(const Ledger&) = delete;
  Ledger(Ledger&&) = delete;
  Ledger& operator=(Ledger&&) = delete;

  const Spec& spec() const { return spec_; }
  Locale locale() const { return locale_; }
  const Roster& roster() const { return roster_; }
  const RosterIndex& roster_index() const { return index_; }
  const std::vector<ScanPage>& pages() const { return pages_; }
  const Sheets& sheets() const { return sheets_; }
  /// The newest last.
  const std::vector<Decision>& decisions() const { return decisions_; }
  /// The roster in its order, then the others.
  const std::vector<Student>& students() const { return students_; }
  const Student& student_of(const ScanPage& page) const { return students_[places_.at(&sheets_.holding(page))]; }
  const Exercise& exercise_of(const Response& response) const { return spec_.exercises.at(response.exercise - 1); }

  /// Those that bear on this answer, or with `kSheetName` on the whole sheet. The newest last.
  std::vector<const Decision*> decisions_about(const Student& student, int exercise) const;

  Points points_possible() const;
  std::size_t count(Verdict verdict) const;
  std::size_t count(PageStatus status) const;
  std::size_t count_unnamed() const;

 private:
  void gather_students();
  void gather_responses(Student& student) const;

  const Spec& spec_;
  Locale locale_;
  Roster roster_;
  RosterIndex index_;
  std::vector<ScanPage> pages_;
  std::vector<Decision> decisions_;
  Sheets sheets_;
  std::multimap<std::string, const Decision*> by_key_;
  std::multimap<std::string, const Decision*> by_pupil_;  // Those that were typed in with no scan.
  std::vector<Student> students_;
  std::map<const Sheet*, std::size_t> places_;  // Among the students.
};

}  // namespace shapelang::cli::grading
