#include "vision/layout/insertions.hpp"

#include <algorithm>
#include <limits>

namespace shapelang::vision {
namespace {

bool is_taken_back(const Mark* mark) { return mark->was_drawn() && !mark->is_figure(); }

/// The ends of blocks often have a row to themselves, and may be indented.
bool often_stands_alone(const Mark& mark, const InsertionOptions& options) {
  const std::string_view token = mark.evidence.sure_token(options.sure_glyph);
  return mark.evidence.has(Shape::None) + mark.evidence.has(Shape::UprightBar) > 0.5F || token == "END" ||
         token == "ELSE" || token == "DO" || token == "PRINT";
}

float distance(const Mark& mark, const Row& row) {
  float least = std::numeric_limits<float>::max();
  for (const Mark* other : row.marks) least = std::min(least, gap_between(mark.box, other->box));
  return least;
}

bool replaces_one_in(const Row& row, const Mark& mark, float unit, const InsertionOptions& options) {
  // A row that was struck out is followed by the next try, not by a correction.
  if (std::ranges::none_of(row.marks, &Mark::is_figure)) return false;
  return std::ranges::any_of(row.marks, [&](const Mark* old) {
    return is_taken_back(old) && gap_between(mark.box, old->box) < options.farthest * unit &&
           std::abs(mark.middle() - old->middle()) < options.most_shift * unit &&
           (old != row.marks.front() || !often_stands_alone(mark, options));
  });
}

/// An indented row of one figure is no nearer to the row below it than to the one above.
bool was_forgotten_in(const Row& below, const Row* above, const Mark& mark, float unit,
                      const InsertionOptions& options) {
  const float gap = distance(mark, below);
  return !often_stands_alone(mark, options) && gap < options.farthest * unit &&
         mark.middle() > below.marks.front()->box.br().x && mark.middle() < below.marks.back()->middle() &&
         (above == nullptr || gap < options.nearer_share * distance(mark, *above));
}

/// What follows a row's last wide gap, or all of it. A figure over one row may be level with the end of the row before.
std::span<const Mark* const> tail_of(const Row& row, float unit, const InsertionOptions& options) {
  std::size_t start = row.marks.size() - 1;
  while (start > 0 && gap_between(row.marks[start - 1]->box, row.marks[start]->box) < options.wide_gap * unit) --start;
  return std::span(row.marks).subspan(start);
}

/// Null if the tail of the row at `index` is in its place.
Row* row_meant_for(std::vector<Row>& rows, std::size_t index, float unit, const InsertionOptions& options) {
  const auto tail = tail_of(rows[index], unit, options);
  if (tail.size() > options.most_figures || !std::ranges::all_of(tail, &Mark::is_figure)) return nullptr;
  Row* const above = index > 0 ? &rows[index - 1] : nullptr;
  Row* const below = index + 1 < rows.size() ? &rows[index + 1] : nullptr;
  for (Row* row : {below, above}) {
    const auto replaces = [&](const Mark* mark) { return replaces_one_in(*row, *mark, unit, options); };
    if (row != nullptr && std::ranges::all_of(tail, replaces)) return row;
  }
  const bool is_lone = rows[index].marks.size() == 1;
  return is_lone && below != nullptr && was_forgotten_in(*below, above, *tail.front(), unit, options) ? below : nullptr;
}

}  // namespace

void merge_insertions(std::vector<Row>& rows, float unit, const InsertionOptions& options) {
  for (std::size_t index = rows.size(); index-- > 0;) {
    while (Row* const row = row_meant_for(rows, index, unit, options)) {
      const Mark* mark = rows[index].marks.back();
      rows[index].marks.pop_back();
      row->insert(*mark);
      row->inserted.push_back(mark);
      if (!rows[index].marks.empty()) continue;
      rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(index));
      break;
    }
  }
}

}  // namespace shapelang::vision
