#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>

namespace shapelang::cli::desk {

/// What the desk remembers of a worksheet besides the files that `grade` knows. No mark depends on it.
struct Notes {
  std::string printed;  ///< The spec as it was when copies were last made.
  bool on_letter = false;
  int copies = 0;          ///< The highest number on a numbered copy.
  std::string draft;       ///< The form's JSON, while it makes no spec.
  std::string draft_base;  ///< The revision of the spec that it began from.
  /// The scans that were read to their end: for each ID, how the file and the worksheet then were.
  std::map<std::string, std::string> read;
  std::set<std::string> arriving;  ///< Uploads that began and have not ended.
};

/// A file that is missing or damaged gives none. Throws Mistake for one of a later version.
Notes load_notes(const std::filesystem::path& path);
void save_notes(const std::filesystem::path& path, const Notes& notes);

}  // namespace shapelang::cli::desk
