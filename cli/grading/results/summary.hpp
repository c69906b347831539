#pragma once

#include <string>
#include <vector>

#include "cli/grading/marks/ledger.hpp"

// What the terminal and the report both say of a pile.
namespace shapelang::cli::grading {

/// A list of pupils or pages that the teacher should know about.
struct Finding {
  std::string heading;
  std::vector<std::string> items;
};

/// Pupils with no scan or with pages missing, pages scanned twice, and strangers. Leaves out empty lists.
std::vector<Finding> findings_of(const Ledger& ledger);

std::string page_counts_of(const Ledger& ledger);

/// Such as `3 of 4`, or `3 of 4 so far` while an answer has no mark. Empty if none has.
std::string score_of(const Student& student, const Ledger& ledger);

/// Whole lines, safe for a terminal.
std::string summary_of(const Ledger& ledger);
std::string rejects_of(const Ledger& ledger);

}  // namespace shapelang::cli::grading
