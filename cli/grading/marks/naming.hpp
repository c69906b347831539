#pragma once

#include <vector>

#include "cli/grading/marks/ledger.hpp"

// Which sheets the teacher is asked to put a name to.
namespace shapelang::cli::grading {

/// It is nobody's yet, or its scans disagree and so may be two pupils' photocopies.
bool is_owner_in_doubt(const Sheet& sheet, const Ledger& ledger);

/// The page that shows the name; or every page, where each could be another pupil's.
std::vector<const ScanPage*> pages_to_name(const Sheet& sheet, const Ledger& ledger);

}  // namespace shapelang::cli::grading
