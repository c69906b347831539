#pragma once

#include <string>
#include <vector>

#include "cli/grading/results/averages.hpp"

// What the terminal and the report both say of a pile.
namespace shapelang::cli::grading {

/// A list of pupils or pages that the teacher should know about.
struct Finding {
  std::string heading;
  std::vector<std::string> items;
};

/// What is amiss with the sheets' owners, the pupils' pages and the scans. Leaves out empty lists.
std::vector<Finding> findings_of(const Ledger& ledger);

std::string page_counts_of(const Ledger& ledger);

/// Such as `3 of 4 (75%)`, or `3 of 4 so far` while an answer has no mark. Empty if none has.
std::string score_of(const Student& student, const Ledger& ledger);

/// Such as `2.5 of 4 (62.5%)`; empty if it is of nobody.
std::string score_of(const Average& average, Locale locale);

/// Whole lines, safe for a terminal.
std::string summary_of(const Ledger& ledger);
std::string rejects_of(const Ledger& ledger);

}  // namespace shapelang::cli::grading
