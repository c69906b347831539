#include "vision/layout/rows.hpp"

#include <limits>

#include "vision/image/boxes.hpp"
#include "vision/image/quantile.hpp"
#include "vision/layout/insertions.hpp"

namespace shapelang::vision {
namespace {

/// Heights are compared after the page's slope has been taken out.
class Leveller {
 public:
  Leveller(std::span<const Mark* const> figures, float unit, const RowOptions& options) {
    std::vector<float> slopes;
    for (std::size_t i = 0; i < figures.size(); ++i) {
      for (std::size_t j = i + 1; j < figures.size(); ++j) {
        const cv::Point2f step = centre_of(figures[j]->box) - centre_of(figures[i]->box);
        if (step.x > options.neighbour_reach * unit) break;
        if (step.x > unit / 2 && std::abs(step.y) < options.scatter * unit + options.most_slope * step.x)
          slopes.push_back(step.y / step.x);
      }
    }
    if (slopes.size() >= 3) slope_ = median(slopes);
  }

  [[nodiscard]] float height(const Mark& mark) const { return centre_of(mark.box).y - slope_ * centre_of(mark.box).x; }

  /// How far a mark is above or below a row, judged by the row's nearest figures, so that the row may sag.
  [[nodiscard]] float offset(const Mark& mark, const Row& row) const {
    float sum = 0;
    float weights = 0;
    for (const Mark* member : row.marks) {
      const float distance = std::abs(centre_of(member->box).x - centre_of(mark.box).x) / member->size();
      const float weight = member->size() / std::pow(1 + distance, 3.0F);
      sum += weight * height(*member);
      weights += weight;
    }
    return height(mark) - sum / weights;
  }

 private:
  float slope_ = 0;
};

float left_to_right(const Mark* mark) { return centre_of(mark->box).x; }

float size_in(const Row& row) {
  std::vector<float> sizes;
  sizes.reserve(row.marks.size());
  for (const Mark* mark : row.marks) sizes.push_back(mark->size());
  return median(sizes);
}

std::vector<Row> chain(std::span<const Mark* const> figures, const Leveller& leveller, float unit,
                       const RowOptions& options) {
  std::vector<Row> rows;
  for (const Mark* figure : figures) {
    Row* nearest = nullptr;
    float least = std::numeric_limits<float>::max();
    for (Row& row : rows) {
      const Mark& last = *row.marks.back();
      if (std::abs(leveller.height(last) - leveller.height(*figure)) > options.neighbour_reach * unit) continue;
      const float distance = std::abs(leveller.offset(*figure, row));
      // A long box has a bar's size, which is its length, and would reach into the next row.
      const float tallest = std::max({last.box.height, figure->box.height, unit});
      const float own = std::min(std::max(last.size(), figure->size()), options.most_size_for_height * tallest);
      const float size = std::max(options.least_size * unit, (own + unit) / 2);
      if (distance < std::min(least, options.tolerance * size)) std::tie(nearest, least) = std::pair(&row, distance);
    }
    (nearest != nullptr ? *nearest : rows.emplace_back()).marks.push_back(figure);
  }
  // Rows are compared where they begin, since the camera's angle gives each a slope of its own.
  std::ranges::sort(rows, {}, [&](const Row& row) { return leveller.height(*row.marks.front()); });
  return rows;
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
      row->marks.insert(std::ranges::upper_bound(row->marks, left_to_right(&mark), {}, left_to_right), &mark);
    } else if ((mark.is_only_ink ? presence : mark.presence.figure) > options.least_presence_alone &&
               !is_beside_writing(mark, marks, options.letter_gap * unit)) {
      const auto below = std::ranges::find_if(rows, [&](const Row& each) { return leveller.offset(mark, each) < 0; });
      rows.insert(below, Row{{&mark}});
    }
  }
}

}  // namespace

std::vector<Row> find_rows(std::span<const Mark> marks, const RowOptions& options) {
  std::vector<const Mark*> figures;
  for (const Mark& mark : marks) {
    if (mark.was_drawn()) figures.push_back(&mark);
  }
  if (figures.empty()) return {};
  std::ranges::sort(figures, {}, left_to_right);
  const float unit = usual_size(marks);
  const Leveller leveller(figures, unit, options);
  std::vector<Row> rows = chain(figures, leveller, unit, options);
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
