#pragma once

#include <cstdint>

#include "cli/grading/scans/database.hpp"
#include "cli/grading/scans/rejection.hpp"

namespace shapelang::cli::grading {

inline constexpr int kStateVersion = 3;

/// Makes the tables of a new file, whose version is 0, or migrates those of an earlier version. Call it in a
/// transaction.
void upgrade_schema(Database& database, int version);

void store_details(Database& database, std::int64_t page, const Rejection& rejection);

}  // namespace shapelang::cli::grading
