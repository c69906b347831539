#pragma once

#include "cli/grading/results/files.hpp"
#include "cli/grading/results/html.hpp"

// The parts of the report in which the teacher makes corrections. report.js finds them by their classes and data.
namespace shapelang::cli::grading {

/// Each scan of the box, beside its reading.
void write_answer_card(Html& html, const Results& results, const Student& student, const Response& response);

/// The top of a sheet, beside a place to type whose it is. Where there are photocopies, one for each scan.
void write_name_cards(Html& html, const Results& results, const Sheet& sheet);

/// Where a link finds an answer's card.
std::string anchor_of(const Results& results, const Student& student, const Response& response);

}  // namespace shapelang::cli::grading
