#pragma once

#include <deque>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "cli/grading/marks/submissions.hpp"
#include "cli/grading/scans/store.hpp"

namespace shapelang::cli::grading {

/// The pages that bear one pupil's or one copy's corner codes, or else one scan by itself: a free page, or a photocopy
/// that has been told apart from the others.
struct Sheet {
  std::string key;    ///< As `key_of` gives it, or the one scan's `PageKey::id`. It never changes.
  std::string label;  ///< What it is called where it is no pupil's of the roster.
  bool numbered = false;
  std::string given_name;
  std::vector<const ScanPage*> pages;
  const Pupil* owner = nullptr;
  bool is_disputed = false;    ///< Its ID is another name's now, or another pupil handed it in.
  bool is_renumbered = false;  ///< It was given to its owner by the name, under another ID.

  bool needs_name() const { return (numbered || is_disputed) && owner == nullptr && given_name.empty(); }
};

/// `N` and a copy's number, `S` with the check of a name and an ID, or `R` and an ID alone.
std::string key_of(const vision::sheet::Stamp& stamp);
/// The stamp that has this key, as far as it tells.
vision::sheet::Stamp stamp_of(const std::string& key);

/// A pile's pages, sorted into sheets. All that it is given must outlive it.
class Sheets {
 public:
  Sheets(std::span<const ScanPage> pages, std::span<const Decision> decisions, const RosterIndex& roster);

  const std::deque<Sheet>& all() const { return sheets_; }
  /// By its `PageKey::id`; null unless it was marked.
  const ScanPage* page(const std::string& scan) const;
  const Sheet& holding(const ScanPage& page) const { return *holders_.at(&page); }
  /// Every scan with these corner codes, the earliest first, whoever it was given to.
  std::span<const ScanPage* const> scans_under(const std::string& key) const;
  /// Whether any page with these codes was scanned more than once, and so may have been photocopied.
  bool has_repeats(const std::string& key) const;

  /// The page after it, if that has drawing and no codes; otherwise null.
  const ScanPage* back_of(const ScanPage& front) const;

  /// What a decision about an answer is kept under, so that it follows that drawing to whoever it is given to.
  std::string key_for(const ScanPage& page, int exercise) const;
  /// Every key that a decision about this sheet's answer may be under.
  std::vector<std::string> keys_for(const Sheet& sheet, int exercise) const;
  /// A page for which `key_for` gives the decision's key. Null if it is about a pupil with no scan.
  const ScanPage* page_for(const Decision& decision) const;

 private:
  const ScanPage* earliest_scan(const std::string& key, int exercise) const;
  void place(const ScanPage& page, const Submissions& submissions);
  void find_owner(Sheet& sheet, const Submissions& submissions) const;
  void make_labels_unique();
  std::string name_under(const std::string& key) const;

  const RosterIndex& roster_;
  std::map<std::string, std::string> names_;  // That the teacher gave, by key.
  std::deque<Sheet> sheets_;
  std::map<std::string, Sheet*> printed_;
  std::map<std::string, std::vector<const ScanPage*>> scans_;
  std::map<std::string, const ScanPage*> by_id_;
  std::map<const ScanPage*, const Sheet*> holders_;
  std::map<const ScanPage*, const ScanPage*> backs_;
};

}  // namespace shapelang::cli::grading
