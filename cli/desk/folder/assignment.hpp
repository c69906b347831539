#pragma once

#include <filesystem>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "cli/desk/folder/notes.hpp"
#include "cli/grading/marks/review.hpp"
#include "cli/grading/results/files.hpp"

namespace shapelang::cli::desk {

/// Where a class's worksheet lies, as `grade SPEC scans --roster ROSTER -o RESULTS` would name it.
struct Paths {
  std::filesystem::path spec;
  std::filesystem::path roster;
  std::filesystem::path results;

  std::filesystem::path folder() const { return spec.parent_path(); }
  std::filesystem::path class_folder() const { return roster.parent_path(); }
  std::filesystem::path scans() const { return folder() / "scans"; }
  std::filesystem::path notes() const { return folder() / ".desk.json"; }
  bool operator==(const Paths&) const = default;
};

/// A worksheet that a class has been set. It keeps what is slow to work out, and is reached through a `Visit`.
class Assignment {
 public:
  explicit Assignment(Paths where);

  /// Waits for the visit in hand, and refuses all later ones, so that the files can be moved or deleted.
  void retire();

  const Paths paths;

 private:
  friend class Visit;

  std::mutex mutex_;
  bool is_retired_ = false;
  std::string spec_stamp_;
  std::string spec_text_;
  std::optional<grading::Worksheet> worksheet_;
  std::string roster_stamp_;
  std::string results_stamp_;
  bool separate_digits_ = false;
  std::optional<std::vector<grading::ScanPage>> pages_;
  std::optional<grading::Ledger> ledger_;
  grading::Unused unused_;
  std::map<int, std::vector<grading::Decision>> undo_steps_;
  std::map<std::filesystem::path, Notice> failures_;
};

/// One thread's turn with an assignment. It notices what other programs have done to the files, and holds the store
/// only while it lasts, so `grade` can use the folder while the desk is open. Everything throws UserError.
class Visit {
 public:
  Visit(Assignment& assignment, Locale locale);
  ~Visit();
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;
  Visit(Visit&&) = delete;
  Visit& operator=(Visit&&) = delete;

  const Paths& paths() const { return own_.paths; }
  const grading::Marker& marker() const { return marker_; }
  Notes& notes();
  void save_notes();

  const grading::Worksheet& worksheet() const { return *worksheet_; }
  const std::string& spec_text() const { return own_.spec_text_; }
  /// Names the spec's present text.
  std::string revision() const;
  /// Whether moving a box would spoil pages that have come in.
  bool is_layout_fixed();
  /// The last thing that a visit may do.
  void replace_spec(const std::string& text);

  const grading::Store& store() { return open_store(); }
  /// For changing its pages. The ledger is no longer valid.
  grading::Store& store_to_change();
  const grading::Ledger& ledger();
  grading::Results results(grading::Decimal decimal = grading::Decimal::Point);
  /// As `grade --separate-digits`, where that began the folder.
  bool has_separate_digits();
  /// The rows of the folder's corrections file that fit nothing.
  const grading::Unused& unused_corrections();

  /// Keeps them in the store and the corrections file, and gives the step that `undo` takes.
  int decide(std::span<const grading::Decision> decisions);
  void undo(int step);
  /// Takes back what was said about the drawings on these pages.
  void withdraw_decisions_on(const std::function<bool(const grading::ScanPage&)>& is_meant);

  /// Its pages go, and the corrections that were made on them.
  void forget_file(const std::filesystem::path& file);

  /// The files among the scans, at any depth.
  std::vector<std::filesystem::path> scan_files() const;
  /// Those that have not been read to their end.
  std::vector<std::filesystem::path> unread_files();
  /// Changes with the file, and with how it would be read.
  std::string reading_stamp_of(const std::filesystem::path& file) const;
  /// Why files could not be read. They wait for the teacher's word, or for the desk's next start.
  std::map<std::filesystem::path, Notice>& failures() { return own_.failures_; }

 private:
  grading::Store& open_store();
  void catch_up(grading::Store& store);
  void keep(std::span<const grading::Decision> decisions);
  std::string results_stamp() const;

  Assignment& own_;
  std::scoped_lock<std::mutex> lock_;
  grading::Marker marker_;
  const grading::Worksheet* worksheet_ = nullptr;
  std::optional<grading::Store> store_;
  bool has_caught_up_ = false;
  std::optional<Notes> notes_;
};

}  // namespace shapelang::cli::desk
