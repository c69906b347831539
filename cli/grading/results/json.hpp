#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "cli/grading/marks/ledger.hpp"
#include "cli/grading/sheets/layout.hpp"

namespace shapelang::cli::grading {

/// Where one answer box is printed. The teacher's key has no student.
std::string json_line_for_box(int page, const std::optional<std::string>& student, const Slot& slot);

/// One for each exercise of each pupil.
void write_json_lines(const Ledger& ledger, const std::function<void(std::string_view line)>& write);

}  // namespace shapelang::cli::grading
