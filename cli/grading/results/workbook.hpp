#pragma once

#include <span>
#include <string>
#include <variant>
#include <vector>

// Tables as plain data. It is all that the libxlsxwriter module knows of the project.
namespace shapelang::cli::grading {

/// Text is UTF-8, and is never taken for a number or a formula.
using Cell = std::variant<std::string, double>;

struct Table {
  std::string title;
  std::vector<std::vector<Cell>> rows;  ///< All of one length. The first names the columns.
};

/// What the module exports. Gives null, or else why the file could not be written.
extern "C" const char* shapelang_write_workbook(const char* path, std::span<const Table> sheets);

}  // namespace shapelang::cli::grading
