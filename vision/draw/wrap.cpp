#include "vision/draw/wrap.hpp"

namespace shapelang::vision {
namespace {

/// How many of the words go into the next row.
std::size_t next_row_size(std::span<const Word> words, std::size_t row_length) {
  std::size_t figures = 0;
  std::size_t harmless = 0;
  std::size_t natural = 0;
  for (std::size_t index = 1; index < words.size(); ++index) {
    figures += figure_count(words[index - 1].token);
    const Word::Break before = words[index].before;
    if (before == Word::Break::Always) return index;
    if (before != Word::Break::Never) harmless = index;
    if (before == Word::Break::Natural && 3 * figures >= row_length) natural = index;
    if (harmless > 0 && figures + figure_count(words[index].token) > row_length) {
      return natural > 0 ? natural : harmless;
    }
  }
  return words.size();
}

bool parts_numbers(const Word& left, const Word& right) { return is_numeral(left.token) && is_numeral(right.token); }

// Two numbers stay apart only if their gap is wider than the row's usual one, so wide gaps must be the fewer.
// Where they are not, the row ends between the two, which is always the end of a statement.
std::span<const Word> readable_start(std::span<const Word> row) {
  std::size_t gaps = 0;
  std::size_t wide_gaps = 0;
  std::size_t size = 0;
  bool only_numbers = true;
  for (std::size_t index = 0; index < row.size(); ++index) {
    gaps += figure_count(row[index].token) - (index == 0 ? 1 : 0);
    wide_gaps += index > 0 && parts_numbers(row[index - 1], row[index]) ? 1 : 0;
    only_numbers = only_numbers && is_numeral(row[index].token);
    const bool may_end = index + 1 == row.size() || parts_numbers(row[index], row[index + 1]);
    if (may_end && (only_numbers || wide_gaps == 0 || 2 * wide_gaps < gaps)) size = index + 1;
  }
  return row.first(size);
}

}  // namespace

bool is_numeral(std::string_view token) { return is_digit(token.substr(0, 1)); }

std::size_t figure_count(std::string_view token) { return is_numeral(token) ? token.size() : 1; }

std::vector<Transcript::Row> wrap(std::span<const Word> words, std::size_t row_length) {
  std::vector<Transcript::Row> rows;
  while (!words.empty()) {
    Transcript::Row& row = rows.emplace_back();
    for (const Word& word : readable_start(words.first(next_row_size(words, row_length)))) row.push_back(word.token);
    words = words.subspan(row.size());
  }
  return rows;
}

}  // namespace shapelang::vision
