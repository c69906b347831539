#pragma once

#include "cli/core/io/files.hpp"
#include "cli/grading/results/files.hpp"

namespace shapelang::cli::grading {

/// A PDF to print and hand back: each pupil's pages, with what was read, the marks and their reasons.
void write_feedback(OutputFile& file, const Results& results);

/// The bytes of a PDF with one pupil's pages.
std::string feedback_for(const Student& student, const Results& results);

/// The same pages, as one PDF for each pupil. Removes those of its earlier files that are nobody's now.
void write_feedback_by_pupil(const std::filesystem::path& folder, const Results& results);

}  // namespace shapelang::cli::grading
