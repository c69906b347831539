#include "vision/layout/rows.hpp"

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"
#include "vision/layout/clustering.hpp"
#include "vision/layout/insertions.hpp"

namespace shapelang::vision {
namespace {

float size_in(const Row& row) {
  std::vector<float> sizes;
  sizes.reserve(row.marks.size());
  for (const Mark* mark : row.marks) sizes.push_back(mark->size());
  return median(sizes);
}

/// How far a mark is past either end of a row; negative between them.
float beyond(const Mark& mark, const Row& row) {
  return std::max(row.marks.front()->box.x - mark.box.br().x, mark.box.x - row.marks.back()->box.br().x);
}

bool has_outline(const Mark* mark) {
  const Evidence& evidence = mark->evidence;
  const float stroke =
      evidence.is(Content::Plain) * evidence.filled[1] * (evidence.has(Shape::Bar) + evidence.has(Shape::UprightBar));
  return evidence.has(Shape::None) + stroke < 0.5F;
}

/// Underlines, page edges and creases look like bars. A row with no sure outline, and few sure strokes,
/// belongs only if it continues the program.
void drop_far_strokes(std::vector<Row>& rows, const Leveller& leveller, float unit, const RowOptions& options) {
  const float reach = options.farthest_bare_row * unit;
  std::vector<bool> belongs(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    int strokes = 0;
    for (const Mark* mark : rows[i].marks) {
      if (mark->presence.figure + mark->presence.taken_back > options.sure)
        strokes += has_outline(mark) ? options.fewest_strokes : 1;
    }
    belongs[i] = strokes >= options.fewest_strokes;
  }
  if (std::ranges::find(belongs, true) == belongs.end()) return;
  const auto continues = [&](std::size_t row, std::size_t from) {
    const Mark& first = *rows[row].marks.front();
    return belongs[from] && std::abs(leveller.offset(first, rows[from])) < reach &&
           beyond(first, rows[from]) < reach / 2;
  };
  for (std::size_t i = 1; i < rows.size(); ++i) belongs[i] = belongs[i] || continues(i, i - 1);
  for (std::size_t i = rows.size() - 1; i > 0; --i) belongs[i - 1] = belongs[i - 1] || continues(i - 1, i);
  for (std::size_t i = rows.size(); i-- > 0;) {
    if (!belongs[i]) rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

/// Some letters of a large title pass for figures or for the program's ink, but seldom all.
bool is_beside_writing(const Mark& mark, std::span<const Mark> marks, float reach) {
  return std::ranges::any_of(marks, [&](const Mark& other) {
    return &other != &mark && !other.is_only_ink && other.presence.writing > 0.5F &&
           gap_between(mark.box, other.box) < reach;
  });
}

bool takes_a_figures_room(const Mark& mark, float unit, const RowOptions& options) {
  return (mark.presence.writing > 0.5F || mark.presence.taken_back > options.least_trace) &&
         mark.box.height > options.least_stray_size * unit && mark.box.height < options.most_stray_size * unit;
}

/// Adds what may yet be a figure, and what is as large as one but unreadable.
void admit_doubtful(std::vector<Row>& rows, std::span<const Mark> marks, const Leveller& leveller, float unit,
                    const RowOptions& options) {
  for (const Mark& mark : marks) {
    if (mark.was_drawn()) continue;
    const float presence = mark.presence.figure + (mark.has_program_ink ? mark.presence.writing : 0);
    const bool matters = takes_a_figures_room(mark, unit, options) || presence >= options.least_presence;
    if (!matters && mark.presence.writing <= 0.5F) continue;
    // Small writing may stand before or after a row, but between its figures it is a part of the program.
    const float reach = matters ? options.stray_reach * unit : -mark.box.width;
    const auto row = std::ranges::find_if(rows, [&](const Row& each) {
      return beyond(mark, each) < reach && std::abs(leveller.offset(mark, each)) < options.stray_tolerance * unit;
    });
    if (row != rows.end()) {
      const auto covers = [&](const Mark* other) {
        return overlap(mark.box, other->box) > options.covering_overlap ||
               share_inside(mark.box, other->box) > options.covering_share;
      };
      if (std::ranges::any_of(row->marks, covers)) continue;
      row->insert(mark);
    } else if ((mark.is_only_ink ? presence : mark.presence.figure) > options.least_presence_alone &&
               !is_beside_writing(mark, marks, options.letter_gap * unit)) {
      const auto below = std::ranges::find_if(rows, [&](const Row& each) { return leveller.offset(mark, each) < 0; });
      rows.insert(below, Row{{&mark}});
    }
  }
}

}  // namespace

void Row::insert(const Mark& mark) {
  marks.insert(std::ranges::upper_bound(marks, mark.middle(), {}, &Mark::middle), &mark);
}

std::vector<Row> find_rows(std::span<const Mark> marks, const RowOptions& options) {
  std::vector<const Mark*> figures;
  for (const Mark& mark : marks) {
    if (mark.was_drawn()) figures.push_back(&mark);
  }
  if (figures.empty()) return {};
  std::ranges::sort(figures, {}, &Mark::middle);
  const float unit = usual_size(marks);
  const Leveller leveller(figures, unit);
  std::vector<Row> rows = RowClusterer(leveller, unit).rows_of(figures);
  admit_doubtful(rows, marks, leveller, unit, options);
  drop_far_strokes(rows, leveller, unit, options);
  merge_insertions(rows, unit);
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const float pitch = std::abs(leveller.offset(*rows[i].marks.front(), rows[i - 1]));
    const auto stands = [](const Row& row) { return std::ranges::any_of(row.marks, &Mark::is_figure); };
    rows[i].crowded = stands(rows[i]) && stands(rows[i - 1]) &&
                      pitch < options.crowded_pitch * std::min(size_in(rows[i]), size_in(rows[i - 1]));
  }
  return rows;
}

std::vector<bool> wide_gaps(std::span<const Placed> row, const RowOptions& options) {
  const auto gap_before = [&](std::size_t i) { return row[i].box.x - row[i - 1].box.br().x; };
  const auto is_figure_wide = [&](std::size_t i) {
    return gap_before(i) >= (row[i - 1].box.width + row[i].box.width) / 2;
  };
  // The gaps in question have no say in what is usual, or a row of well-spaced digits would be one number.
  std::vector<float> others;
  for (std::size_t i = 1; i < row.size(); ++i) {
    if (!row[i - 1].is_digit || !row[i].is_digit || !is_figure_wide(i)) others.push_back(gap_before(i));
  }
  const float usual = quantile(others, 0.49F);  // Of two middle gaps, the narrower.
  std::vector<bool> wide(row.size());
  for (std::size_t i = 1; i < row.size(); ++i) wide[i] = is_figure_wide(i) && gap_before(i) >= options.wide_gap * usual;
  return wide;
}

}  // namespace shapelang::vision
