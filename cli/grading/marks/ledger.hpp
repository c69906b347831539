#pragma once

#include <deque>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/grading/formats/corrections.hpp"
#include "cli/grading/formats/spec.hpp"
#include "cli/grading/scans/store.hpp"

namespace shapelang::cli::grading {

/// The pages that bear one ID or one copy's number, or one free page.
struct Sheet {
  std::string key;    ///< `R` and the ID, `N` and the number, or a free page's `PageKey::id`. It never changes.
  std::string label;  ///< What it is called until it is given a name.
  bool numbered = false;
  std::string given_name;
  std::vector<const ScanPage*> pages;

  bool needs_name() const { return numbered && given_name.empty(); }
};

struct ScannedBox {
  const ScanPage* page;
  const BoxReading* reading;
};

struct Response {
  int exercise = 0;
  std::vector<ScannedBox> scans;  ///< The one that counts comes first.
  std::string correction;         ///< As `Correction::value`.
  std::string program;
  Mark mark;
  std::optional<Points> points;
};

struct Student {
  Pupil pupil;
  bool on_roster = false;
  std::vector<const Sheet*> sheets;
  std::vector<Response> responses;  ///< One for each exercise.

  /// None if no answer has a mark.
  std::optional<Points> total() const;
  std::size_t count(Verdict verdict) const;
  /// The ID and the name.
  std::string title() const;
};

/// Who drew what, and what it earns: worked out afresh on each run, from what the store holds.
class Ledger {
 public:
  Ledger(const Spec& spec, const Store& store, const Marker& marker);
  ~Ledger() = default;
  Ledger(const Ledger&) = delete;
  Ledger& operator=(const Ledger&) = delete;
  Ledger(Ledger&&) = delete;
  Ledger& operator=(Ledger&&) = delete;

  const Spec& spec() const { return spec_; }
  Locale locale() const { return locale_; }
  const Roster& roster() const { return roster_; }
  const std::vector<ScanPage>& pages() const { return pages_; }
  const std::deque<Sheet>& sheets() const { return sheets_; }
  /// The roster in its order, then the others.
  const std::vector<Student>& students() const { return students_; }
  const Exercise& exercise_of(const Response& response) const { return spec_.exercises.at(response.exercise - 1); }

  Points points_possible() const;
  std::size_t count(Verdict verdict) const;
  std::size_t count(PageStatus status) const;

  /// None if these results have no such sheet or exercise.
  std::optional<Decision> decision_for(const Correction& correction) const;
  /// Those that have been made, then an empty one for each that is wanted.
  std::vector<Correction> corrections() const;

 private:
  /// `owners` has the file that each label so far was given to.
  std::string label_of_free_page(const ScanPage& page, std::map<std::string, std::string>& owners) const;
  void gather_sheets();
  void gather_students();
  const Pupil* on_roster(const std::string& id_or_name) const;

  const Spec& spec_;
  Locale locale_;
  Roster roster_;
  std::multimap<std::string, const Pupil*> by_name_;
  std::map<std::string, const Pupil*> by_id_;
  std::vector<ScanPage> pages_;
  std::vector<Decision> decisions_;
  std::deque<Sheet> sheets_;
  std::map<std::string, const Sheet*> by_scan_;
  std::vector<Student> students_;
};

}  // namespace shapelang::cli::grading
