#pragma once

#include <string>

#include "cli/core/catalogue/phrase.hpp"
#include "cli/evaluator/tally.hpp"

namespace shapelang::cli {

/// The score of a set as whole lines.
std::string describe(const std::string& set, const evaluator::Tally& tally, bool list_failures, Locale locale);

/// The same as one JSON object on one line.
std::string json_line(const std::string& set, const evaluator::Tally& tally);

/// The file and how it failed; for a program, two more lines say what was drawn and what was read.
std::string describe(const evaluator::Failure& failure, Locale locale, const std::string& indent = "");

}  // namespace shapelang::cli
