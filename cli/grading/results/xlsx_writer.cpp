#include <xlsxwriter.h>

#include <algorithm>

#include "cli/grading/results/workbook.hpp"

namespace shapelang::cli::grading {
namespace {

// In characters.
constexpr std::size_t kNarrowestColumn = 7;
constexpr std::size_t kWidestColumn = 50;

struct Formats {
  explicit Formats(lxw_workbook* book) : heading(workbook_add_format(book)), text(workbook_add_format(book)) {
    format_set_bold(heading);
    format_set_bottom(heading, LXW_BORDER_THIN);
    // "Text", so that 007 is still 007 after the teacher has edited its cell.
    format_set_num_format(text, "@");
  }

  lxw_format* heading;
  lxw_format* text;
};

lxw_error add_sheet(lxw_workbook* book, const Table& table, const Formats& formats) {
  lxw_worksheet* sheet = workbook_add_worksheet(book, table.title.c_str());
  if (sheet == nullptr) return LXW_ERROR_MEMORY_MALLOC_FAILED;
  const auto columns = static_cast<lxw_col_t>(table.rows.front().size());
  std::vector<std::size_t> widths(columns, kNarrowestColumn);
  for (const std::vector<Cell>& row : table.rows) {
    for (std::size_t column = 0; column < columns; ++column) {
      const auto* text = std::get_if<std::string>(&row[column]);
      if (text != nullptr) widths[column] = std::clamp(text->size(), widths[column], kWidestColumn);
    }
  }
  for (lxw_col_t column = 0; column < columns; ++column) {
    worksheet_set_column(sheet, column, column, static_cast<double>(widths[column]) + 2, nullptr);
  }
  worksheet_freeze_panes(sheet, 1, 2);

  for (lxw_row_t row = 0; row < table.rows.size(); ++row) {
    for (lxw_col_t column = 0; column < columns; ++column) {
      const Cell& cell = table.rows[row][column];
      const auto* text = std::get_if<std::string>(&cell);
      if (text != nullptr && text->empty()) continue;
      const lxw_error error =
          text == nullptr
              ? worksheet_write_number(sheet, row, column, std::get<double>(cell), nullptr)
              : worksheet_write_string(sheet, row, column, text->c_str(), row == 0 ? formats.heading : formats.text);
      if (error != LXW_NO_ERROR) return error;
    }
  }
  return LXW_NO_ERROR;
}

}  // namespace

const char* shapelang_write_workbook(const char* path, std::span<const Table> sheets) {
  lxw_workbook* book = workbook_new(path);
  if (book == nullptr) return lxw_strerror(LXW_ERROR_MEMORY_MALLOC_FAILED);
  const Formats formats(book);
  lxw_error error = LXW_NO_ERROR;
  for (const Table& table : sheets) {
    if (error == LXW_NO_ERROR) error = add_sheet(book, table, formats);
  }
  const lxw_error closing = workbook_close(book);
  if (error == LXW_NO_ERROR) error = closing;
  return error == LXW_NO_ERROR ? nullptr : lxw_strerror(error);
}

}  // namespace shapelang::cli::grading
