#pragma once

#include "cli/core/io/files.hpp"
#include "cli/grading/results/files.hpp"

namespace shapelang::cli::grading {

/// One HTML file that needs nothing else: the review queue, the gradebook, and each exercise's commonest mistakes.
void write_report(OutputFile& file, const Results& results);

}  // namespace shapelang::cli::grading
