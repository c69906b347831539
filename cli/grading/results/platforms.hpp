#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/grading/marks/ledger.hpp"

namespace shapelang::cli::grading {

inline constexpr std::string_view kCanvasFile = "for-canvas.csv";
inline constexpr std::string_view kMoodleFile = "for-moodle.csv";

struct ImportFile {
  std::string_view name;
  std::string csv;
};

/// The class list with the totals that are final, as Canvas or Moodle imports it. None if it came from neither.
/// `list` must be the ledger's roster.
std::optional<ImportFile> import_file_for(const ClassList& list, const Ledger& ledger);

}  // namespace shapelang::cli::grading
