#include "cli/grading/marks/naming.hpp"

#include <algorithm>

namespace shapelang::cli::grading {

bool is_owner_in_doubt(const Sheet& sheet, const Ledger& ledger) {
  const auto disagrees = [](const Response& response) {
    return response.mark.verdict == Verdict::Review && std::ranges::any_of(response.scans, [&](const ScannedBox& scan) {
             return scan.reading->program != response.program;
           });
  };
  return sheet.needs_name() || (ledger.sheets().has_repeats(sheet.key) &&
                                std::ranges::any_of(ledger.student_of(*sheet.pages.front()).responses, disagrees));
}

std::vector<const ScanPage*> pages_to_name(const Sheet& sheet, const Ledger& ledger) {
  if (ledger.sheets().has_repeats(sheet.key)) return sheet.pages;
  // A pupil may have written their name on the first page only.
  return {std::ranges::min(sheet.pages, {}, [](const ScanPage* one) { return one->record.stamp.page; })};
}

}  // namespace shapelang::cli::grading
