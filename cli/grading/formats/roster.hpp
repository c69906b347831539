#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/table.hpp"

namespace shapelang::cli::grading {

struct Pupil {
  std::string id;  ///< Text: `007` is not `7`. In a list with no IDs it is the e-mail address, or else the name.
  std::string name;

  friend bool operator==(const Pupil&, const Pupil&) = default;
};

using Roster = std::vector<Pupil>;

/// A class list with all its columns.
struct ClassList {
  Roster pupils;
  std::vector<std::string> header;             ///< Empty for bare names, one a line.
  std::vector<std::vector<std::string>> rows;  ///< One for each pupil.
};

/// These throw Mistake.
ClassList parse_class_list(std::string_view text);
inline Roster parse_roster(std::string_view text) { return parse_class_list(text).pupils; }
ClassList load_class_list(const std::filesystem::path& path, std::vector<Mistake>& warnings);

/// The same for `Vale, Ona` and `ONA VALE`.
std::string name_key_of(std::string_view name);
/// What a sheet's corner codes keep of the name that it was printed for; empty for no name.
std::string name_check_of(std::string_view name);

}  // namespace shapelang::cli::grading
