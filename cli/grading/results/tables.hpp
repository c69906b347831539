#pragma once

#include <string>

#include "cli/core/io/files.hpp"
#include "cli/grading/marks/ledger.hpp"
#include "cli/grading/results/workbook.hpp"

// Columns and verdicts have the same names in every language, since scripts read them.
namespace shapelang::cli::grading {

/// A row for each exercise of each pupil.
Table answers_table(const Ledger& ledger);
/// A row for each pupil.
Table gradebook_table(const Ledger& ledger);
/// A row for each exercise, and one for the total.
Table averages_table(const Ledger& ledger);
/// A row for each page that was given, with what became of it.
Table pages_table(const Ledger& ledger);
Table rejects_table(const Ledger& ledger);

std::string csv_of(const Table& table, Decimal decimal);

/// The gradebook, the answers and the averages. Throws UserError and ModuleError.
void write_workbook(OutputFile& file, const Ledger& ledger);

}  // namespace shapelang::cli::grading
