#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "cli/grading/marks/ledger.hpp"

namespace shapelang::cli::grading {

/// To one decimal. None out of no points.
std::optional<double> percent_of(double points, Points out_of);

struct Average {
  std::size_t pupils = 0;  ///< Who have a mark. Nobody who was probably absent counts.
  double points = 0;       ///< To two decimals.
  Points out_of = Points::None;
  std::optional<double> percent;
};

/// One for each exercise, and last that of the totals that are final.
std::vector<Average> averages_of(const Ledger& ledger);

}  // namespace shapelang::cli::grading
