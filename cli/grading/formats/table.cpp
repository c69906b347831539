#include "cli/grading/formats/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::string_view kSeparators = ",;\t|";
constexpr std::string_view kFormulaStarts = "=+-@";
constexpr std::size_t kMostLinesAboveHeader = 100;
constexpr std::size_t kNowhere = std::string_view::npos;

bool starts_formula(std::string_view cell) {
  const std::size_t first = cell.find_first_not_of("' \t\r\n");
  return first != kNowhere && kFormulaStarts.find(cell[first]) != kNowhere;
}

/// Without the guards that keep a cell text in a spreadsheet: `'=1+1`, `'007` and `="007"`.
std::string unguarded(std::string_view cell) {
  cell = trimmed(cell);
  if (cell.size() > 2 && cell.starts_with("=\"") && cell.find('"', 2) == cell.size() - 1) {
    return std::string(cell.substr(2, cell.size() - 3));
  }
  if (cell.starts_with('\'') && (starts_formula(cell) || lang::parse_value(cell.substr(1)))) cell.remove_prefix(1);
  return std::string(cell);
}

class RowReader {
 public:
  RowReader(std::string_view text, char separator, std::size_t line)
      : rest_(text), separator_(separator), line_(line) {}

  bool at_end() const { return rest_.empty(); }
  char separator() const { return separator_; }

  TableRow next() {
    TableRow row{line_, {}};
    for (bool more = true; more;) {
      row.cells.push_back(unguarded(cell()));
      more = rest_.starts_with(separator_);
      rest_.remove_prefix(std::min<std::size_t>(1, rest_.size()));
    }
    ++line_;
    return row;
  }

 private:
  std::string_view up_to_separator() {
    const std::string_view part = rest_.substr(0, rest_.find_first_of(std::string{separator_, '\n'}));
    rest_.remove_prefix(part.size());
    return part;
  }

  std::string cell() {
    const std::size_t start = rest_.find_first_not_of(' ');
    if (start == kNowhere || rest_[start] != '"') return std::string(up_to_separator());
    rest_.remove_prefix(start);
    std::string text;
    for (bool doubled = true; doubled;) {
      const std::size_t quote = rest_.find('"', 1);
      if (quote == kNowhere) throw Mistake(line_, messages::kOpenQuote);
      text += rest_.substr(1, quote - 1);
      rest_.remove_prefix(quote + 1);
      doubled = rest_.starts_with('"');
      if (doubled) text += '"';
    }
    const auto breaks = static_cast<std::size_t>(std::ranges::count(text, '\n'));
    const std::string_view after = up_to_separator();
    if (!trimmed(after).empty()) {
      // On one line it is a nickname, as in "Bo" Smith. Over several it has swallowed other rows.
      if (breaks > 0) throw Mistake(line_, messages::kOpenQuote);
      return '"' + text + '"' + std::string(after);
    }
    line_ += breaks;
    return text;
  }

  std::string_view rest_;
  char separator_;
  std::size_t line_;
};

struct Header {
  TableRow row;
  std::vector<std::size_t> places;  ///< Of each column that was asked for, or kNowhere.
  RowReader below;

  std::ptrdiff_t columns_found() const { return std::ssize(places) - std::ranges::count(places, kNowhere); }
  /// The first column counts for more than all the others.
  auto merit() const { return std::pair(places.front() != kNowhere, columns_found()); }
};

std::size_t place_of(const Column& column, std::span<const std::string> headings) {
  for (std::string_view rest = column.headings; !rest.empty();) {
    const std::string_view heading = rest.substr(0, rest.find(' '));
    if (const auto found = std::ranges::find(headings, heading); found != headings.end())
      return found - headings.begin();
    rest.remove_prefix(std::min(heading.size() + 1, rest.size()));
  }
  return kNowhere;
}

std::vector<std::string> headings_of(const TableRow& row) {
  std::vector<std::string> headings(row.cells.size());
  std::ranges::transform(row.cells, headings.begin(),
                         [](const std::string& cell) { return cell == "#" ? cell : folded(cell); });
  return headings;
}

std::optional<Header> header_at(RowReader reader, std::span<const Column> columns) {
  TableRow row;
  try {
    row = reader.next();
  } catch (const Mistake&) {
    return std::nullopt;  // A title may have any quotes it likes.
  }
  const std::vector<std::string> headings = headings_of(row);
  std::vector<std::size_t> places;
  for (const Column& column : columns) {
    places.push_back(place_of(column, headings));
    if (column.required && places.back() == kNowhere) return std::nullopt;
  }
  // A lone column of names has no separator, and `Vale, Ona` is one cell.
  if (row.cells.size() == 1 && places.front() == kNowhere && reader.separator() != '\t') return std::nullopt;
  Header header{std::move(row), std::move(places), reader};
  return header.columns_found() > 0 ? std::optional(std::move(header)) : std::nullopt;
}

/// The row that names most of the columns, since a line of the title may happen to name one.
std::optional<Header> find_header(std::string_view text, std::span<const Column> columns) {
  std::optional<Header> best;
  for (std::size_t line = 1; line <= kMostLinesAboveHeader && !text.empty(); ++line) {
    for (const char separator : kSeparators) {
      std::optional<Header> header = header_at({text, separator, line}, columns);
      if (header && (!best || header->merit() > best->merit())) best = std::move(header);
    }
    text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
  }
  return best;
}

}  // namespace

CsvTable parse_whole_table(std::string_view text, std::span<const Column> columns, const std::string& example) {
  std::optional<Header> header = find_header(text, columns);
  if (!header) throw Mistake(0, messages::kNoHeader, {example});
  const std::vector<std::string> headings = headings_of(header->row);
  for (const std::size_t place : header->places) {
    if (place != kNowhere && std::ranges::count(headings, headings[place]) > 1) {
      throw Mistake(header->row.line, messages::kColumnTwice, {header->row.cells[place]});
    }
  }

  const auto has_text = [](const std::string& cell) { return !cell.empty(); };
  CsvTable table{header->row.cells, header->row.line};
  for (const std::size_t place : header->places) table.has.push_back(place != kNowhere);
  while (!header->below.at_end()) {
    TableRow all = header->below.next();
    if (all.cells.size() > headings.size() &&
        std::ranges::any_of(std::span(all.cells).subspan(headings.size()), has_text)) {
      throw Mistake(all.line, messages::kTooManyCells, {std::string(1, header->below.separator())});
    }
    all.cells.resize(headings.size());
    if (all.cells == header->row.cells) continue;  // Two lists were pasted together.
    TableRow row{all.line, {}};
    for (const std::size_t place : header->places) row.cells.push_back(place == kNowhere ? "" : all.cells[place]);
    row.all = std::move(all.cells);
    if (std::ranges::any_of(row.cells, has_text)) table.rows.push_back(std::move(row));
  }
  return table;
}

std::string csv_row(std::span<const std::string> cells, Decimal decimal) {
  // A spreadsheet in another country parts cells at semicolons, so those are quoted in both styles.
  const std::string_view quoted = decimal == Decimal::Point ? ",;\t\"\r\n" : ";\t\"\r\n";
  std::string row;
  for (const std::string& cell : cells) {
    if (&cell != cells.data()) row += decimal == Decimal::Point ? ',' : ';';
    const bool is_harmless = cell == "-" || lang::parse_value(cell).has_value();
    const std::string text = (starts_formula(cell) && !is_harmless ? "'" : "") + composed(cell);
    if (text.find_first_of(quoted) == kNowhere) {
      row += text;
      continue;
    }
    row += '"';
    for (const char letter : text) row.append(letter == '"' ? 2 : 1, letter);
    row += '"';
  }
  return row + '\n';
}

std::string csv_number(double number, Decimal decimal) {
  std::string text = fmt::format("{}", number);
  if (decimal == Decimal::Comma) std::ranges::replace(text, '.', ',');
  return text;
}

}  // namespace shapelang::cli::grading
