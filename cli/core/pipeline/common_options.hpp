#pragma once

#include <cstddef>

#include "cli/core/catalogue/phrase.hpp"
#include "cli/core/pipeline/scan.hpp"
#include "lang/run.hpp"

namespace shapelang::cli {

/// How to read, run and report a program, wherever it comes from.
struct CommonOptions {
  Locale locale;
  bool json = false;

  ScanOptions scan;
  bool best_guess = false;

  lang::RunOptions run;
  bool trace = false;
  std::size_t max_trace = 10'000;
  int steps_per_second = 2;
};

}  // namespace shapelang::cli
