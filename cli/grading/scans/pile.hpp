#pragma once

#include <chrono>
#include <cstddef>
#include <filesystem>
#include <functional>
#include <span>
#include <string>

#include "cli/core/io/console.hpp"
#include "cli/grading/scans/keeper.hpp"
#include "cli/grading/scans/page_reader.hpp"

namespace shapelang::cli::grading {

struct PileOptions {
  std::span<const std::string> paths;  ///< Files, ZIP files, and folders with all the folders in them.
  std::filesystem::path results;       ///< Its own files are no scans, wherever it lies.
  std::size_t threads = 1;
  /// A file or a page that takes more of the processor's time than this counts as a crash. Zero for no limit.
  std::chrono::seconds patience{};
  std::function<void(std::size_t done, std::size_t known)> on_progress;  ///< In pages.
};

struct PileOutcome {
  std::size_t pages_read = 0;  ///< Leaving out those that the store had.
  bool any_unreadable = false;
};

/// Reads the pages that the store lacks into it, each as soon as it is done, and shows a progress bar.
PileOutcome read_pile(const PileOptions& options, const PageReader& reader, PageKeeper& store, const Console& console);

}  // namespace shapelang::cli::grading
