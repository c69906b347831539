#pragma once

#include <span>

#include "cli/grading/scans/record.hpp"

namespace shapelang::cli::grading {

/// Where pages go as they are read: the store, or a way to it from another process.
class PageKeeper {
 public:
  virtual ~PageKeeper() = default;

  /// A file that was known under a name that is gone has been moved, and has not been scanned twice.
  virtual void add_file(const ScanFile& file) = 0;
  /// Whether the page needs no reading.
  virtual bool has_page(const PageKey& key) const = 0;
  /// With one result for each sheet that it shows.
  virtual void add_page(const PageKey& key, std::span<const PageResult> parts) = 0;
};

}  // namespace shapelang::cli::grading
