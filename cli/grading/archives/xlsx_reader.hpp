#pragma once

#include "cli/grading/archives/module.hpp"

namespace shapelang::cli::grading {

/// As `Unpacker::read_workbook`.
std::vector<SheetRows> read_xlsx(ZipReader& zip);

}  // namespace shapelang::cli::grading
