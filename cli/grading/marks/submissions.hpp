#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <span>
#include <string>

#include "cli/grading/marks/roster_index.hpp"
#include "cli/grading/scans/record.hpp"

namespace shapelang::cli::grading {

/// What the names of files and folders tell of who handed a scan in.
class Submissions {
 public:
  Submissions(std::span<const ScanPage> pages, const RosterIndex& roster);

  /// By a folder of their own, or by the name that Moodle, Canvas or Google Classroom gave the file. Null if neither.
  const Pupil* sender_of(const ScanFile& file) const;
  /// What to call a free page's author, who may be on no roster.
  std::string label_of(const ScanPage& page) const;

 private:
  const RosterIndex& roster_;
  std::map<std::filesystem::path, std::set<std::filesystem::path>> children_;  // Of each folder.
  std::map<std::filesystem::path, int> id_folders_;  // How many of a folder's folders are called by an ID.
};

}  // namespace shapelang::cli::grading
