#pragma once

#include <cstddef>

#include "cli/core/io/console.hpp"

namespace shapelang::cli {

/// A bar on the last line of a terminal; nothing anywhere else.
class ProgressBar {
 public:
  explicit ProgressBar(const Channel& channel) : channel_(channel) {}
  ~ProgressBar() { hide(); }
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ProgressBar(ProgressBar&&) = delete;
  ProgressBar& operator=(ProgressBar&&) = delete;

  void show(std::size_t done, std::size_t total);
  /// Clears the line for other text.
  void hide();

 private:
  const Channel& channel_;
  bool visible_ = false;
};

}  // namespace shapelang::cli
