#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace shapelang::cli::grading {

struct Pupil {
  std::string id;  ///< Text: `007` is not `7`.
  std::string name;

  friend bool operator==(const Pupil&, const Pupil&) = default;
};

using Roster = std::vector<Pupil>;

/// Throws Mistake.
Roster parse_roster(std::string_view text);

}  // namespace shapelang::cli::grading
