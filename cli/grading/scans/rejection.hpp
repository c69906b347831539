#pragma once

#include <string>
#include <vector>

#include "cli/core/notice.hpp"

namespace shapelang::cli::grading {

/// Why a page was rejected, in no language, since a later run may speak another.
struct Rejection {
  std::string reason;   ///< As rejects.csv gives it.
  std::string message;  ///< Tells apart the messages that share a reason.
  std::vector<std::string> details;

  /// Whether the page opened, and has ink and no corner code at all.
  bool has_no_codes() const { return message == "no-codes"; }

  /// What is wrong, and what to try.
  std::string text(Locale locale) const;
};

Rejection rejection_of(const Notice& notice);

/// From the sentence that version 1 of the state kept. One that fits no message is kept as it is.
Rejection rejection_in_english(const std::string& sentence);

}  // namespace shapelang::cli::grading
