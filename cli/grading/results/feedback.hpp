#pragma once

#include "cli/core/io/files.hpp"
#include "cli/grading/results/files.hpp"

namespace shapelang::cli::grading {

/// A PDF to print and hand back: each pupil's pages, with what was read, the marks and their reasons.
void write_feedback(OutputFile& file, const Results& results);

}  // namespace shapelang::cli::grading
