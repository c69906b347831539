#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// CSV, as spreadsheets save and open it.
namespace shapelang::cli::grading {

struct Column {
  /// What it may be called, as `folded` spells it, with spaces between. Of two that a table has, the earlier counts.
  std::string_view headings;
  bool required = false;
};

struct TableRow {
  std::size_t line = 0;
  std::vector<std::string> cells;  ///< One for each column that was asked for, trimmed; empty where the table has none.
  std::vector<std::string> all;    ///< One for each heading.
};

struct CsvTable {
  std::vector<std::string> header;
  std::size_t header_line = 0;
  std::vector<bool> has;  ///< Each column that was asked for.
  std::vector<TableRow> rows;
};

/// Spreadsheets in countries with a decimal comma part their cells with semicolons.
enum class Decimal : std::uint8_t { Point, Comma };

/// Finds the header below any title, and with it the separator, and gives the rows below it that have anything in these
/// columns. `example` is a header to suggest if there is none. Throws Mistake.
CsvTable parse_whole_table(std::string_view text, std::span<const Column> columns, const std::string& example);
inline std::vector<TableRow> parse_table(std::string_view text, std::span<const Column> columns,
                                         const std::string& example) {
  return parse_whole_table(text, columns, example).rows;
}

/// One row, with its line end. A cell that a spreadsheet would take for a formula gets a `'` first, which `parse_table`
/// takes off again.
std::string csv_row(std::span<const std::string> cells, Decimal decimal = Decimal::Point);

std::string csv_number(double number, Decimal decimal = Decimal::Point);

}  // namespace shapelang::cli::grading
