#pragma once

#include <vector>

#include "cli/core/pipeline/scan.hpp"
#include "cli/grading/scans/record.hpp"
#include "cli/grading/sheets/layout.hpp"

namespace shapelang::cli::grading {

/// Turns a scanned page into its record. Any number of threads may use it at once.
struct PageReader {
  const Worksheet* worksheet = nullptr;  ///< Null for free pages.
  const Recognizer& recognize;
  const ScanOptions& options;
  const Exercise* free_exercise = nullptr;  ///< What free pages should do, if that is known.

  /// One result for each sheet that the page shows, and at least one. Pages count from 1. Whatever is wrong with the
  /// page is a rejection; only a broken installation throws.
  std::vector<PageResult> read(const vision::Document& document, int page) const;
};

}  // namespace shapelang::cli::grading
