#pragma once

#include "cli/grading/results/files.hpp"
#include "cli/grading/results/html.hpp"

// Where the teacher makes corrections, in the report and at the desk. review.js finds the parts by their classes.
namespace shapelang::cli::grading {

/// As `Store::snapshot`, but a page that was placed by hand has only its whole picture to show.
std::optional<Snapshot> picture_of(const ScanPage& page, int subject, const Store& store);

/// Each scan of the box, beside its reading.
void write_answer_card(Html& html, const Results& results, const Student& student, const Response& response);

/// The top of a marked page, beside a place to type whose it is.
void write_name_card(Html& html, const Results& results, const ScanPage& page);

/// The names that the cards offer. A page needs it once.
void write_roster_list(Html& html, const Roster& roster);

/// What may be typed on a card, with spaces between.
std::string figure_list();

/// Where a link finds an answer's card.
std::string anchor_of(const Results& results, const Student& student, const Response& response);

}  // namespace shapelang::cli::grading
