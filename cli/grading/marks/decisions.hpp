#pragma once

#include <vector>

#include "cli/grading/marks/ledger.hpp"

// Between the rows of a corrections file and the decisions that the store keeps.
namespace shapelang::cli::grading {

/// What the store is to be told. Throws Mistake if these results have no such sheet or exercise, or not so many points.
std::vector<Decision> decisions_for(const Correction& correction, const Ledger& ledger);

/// Those that have been made, then an empty one for each that is wanted.
std::vector<Correction> corrections_of(const Ledger& ledger);

}  // namespace shapelang::cli::grading
