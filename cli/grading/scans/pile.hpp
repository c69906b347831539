#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>

#include "cli/core/io/console.hpp"
#include "cli/grading/scans/page_reader.hpp"
#include "cli/grading/scans/store.hpp"

namespace shapelang::cli::grading {

struct PileOptions {
  std::span<const std::string> paths;  ///< Files, ZIP files, and folders with all the folders in them.
  std::filesystem::path results;       ///< Its own files are no scans, wherever it lies.
  std::size_t threads = 1;
};

struct PileOutcome {
  std::size_t pages_read = 0;  ///< Leaving out those that the store had.
  bool any_unreadable = false;
};

/// Reads the pages that the store lacks into it, each as soon as it is done, and shows a progress bar.
PileOutcome read_pile(const PileOptions& options, const PageReader& reader, Store& store, const Console& console);

}  // namespace shapelang::cli::grading
