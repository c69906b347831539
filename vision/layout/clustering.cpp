#include "vision/layout/clustering.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace shapelang::vision {
namespace {

/// Two figures that may follow each other in a row, by their places.
struct Link {
  bool is_doubtful = false;
  float cost = 0;
  std::size_t left = 0;
  std::size_t right = 0;

  auto operator<=>(const Link&) const = default;
};

/// Negative where there is a gap between them.
float shared_width(const Mark& first, const Mark& second) {
  return std::min(first.box.br().x, second.box.br().x) - std::max(first.box.x, second.box.x);
}

bool has_any_between(const Row& row, const Mark& left, const Mark& right) {
  const auto next = std::ranges::upper_bound(row.marks, left.middle(), {}, &Mark::middle);
  return next != row.marks.end() && (*next)->middle() < right.middle();
}

bool any_pair(const Row& first, const Row& second, const auto& holds) {
  return std::ranges::any_of(first.marks, [&](const Mark* one) {
    return std::ranges::any_of(second.marks, [&](const Mark* other) { return holds(*one, *other); });
  });
}

}  // namespace

float RowClusterer::step(const Mark& first, const Mark& second) const {
  const auto room = [&](const Mark& mark) { return std::max(mark.box.height, options_.least_height * unit_); };
  return 2 * std::abs(leveller_.height(first) - leveller_.height(second)) / (room(first) + room(second));
}

bool RowClusterer::are_stacked(const Row& first, const Row& second) const {
  return any_pair(first, second, [&](const Mark& one, const Mark& other) {
    return shared_width(one, other) > options_.stacked_share * std::min(one.box.width, other.box.width) &&
           step(one, other) > options_.stacked_step;
  });
}

std::vector<Row> RowClusterer::rows_of(std::span<const Mark* const> figures) const {
  std::vector<Link> links;
  std::vector<Row> rows;
  for (std::size_t right = 0; right < figures.size(); ++right) {
    rows.push_back({{figures[right]}});
    for (std::size_t left = 0; left < right; ++left) {
      const float up = step(*figures[left], *figures[right]);
      const float gap = std::max(0.0F, -shared_width(*figures[left], *figures[right])) / unit_;
      if (up < options_.doubtful_step)
        links.push_back({up > options_.most_step, up + options_.gap_cost * gap, left, right});
    }
  }
  std::ranges::sort(links, std::less<>{});
  std::vector<std::size_t> row_of(figures.size());
  std::iota(row_of.begin(), row_of.end(), 0);
  for (const auto& [is_doubtful, cost, left, right] : links) {
    Row& kept = rows[row_of[left]];
    Row& joined = rows[row_of[right]];
    if (&kept == &joined || has_any_between(kept, *figures[left], *figures[right]) ||
        has_any_between(joined, *figures[left], *figures[right]) || are_stacked(kept, joined))
      continue;
    if (is_doubtful) kept.inserted.push_back(figures[right]);
    std::ranges::copy(joined.inserted, std::back_inserter(kept.inserted));
    for (const Mark* mark : std::exchange(joined.marks, {})) kept.insert(*mark);
    std::ranges::replace(row_of, std::size_t{row_of[right]}, row_of[left]);
  }
  std::erase_if(rows, [](const Row& row) { return row.marks.empty(); });
  // Rows are compared where they begin, since the camera's angle gives each a slope of its own.
  std::ranges::sort(rows, {}, [&](const Row& row) { return leveller_.height(*row.marks.front()); });
  return rows;
}

}  // namespace shapelang::vision
