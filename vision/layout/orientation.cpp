#include "vision/layout/orientation.hpp"

#include <cmath>

#include "vision/layout/rows.hpp"

namespace shapelang::vision {
namespace {

/// How many more figures have their close neighbour beside them than above or below.
double lean_to_level(std::span<const Mark> marks, const OrientationOptions& options) {
  double lean = 0;
  for (const Mark& mark : marks) {
    const Mark* nearest = mark.was_drawn() ? nearest_figure(mark, marks) : nullptr;
    if (nearest == nullptr || gap_between(mark.box, nearest->box) > options.neighbour_gap * mark.size()) continue;
    const cv::Point2f step = centre_of(nearest->box) - centre_of(mark.box);
    lean += std::abs(step.x) > std::abs(step.y) ? 1 : -1;
  }
  return std::clamp(lean, -options.most_for_neighbours, options.most_for_neighbours);
}

struct RowEnds {
  float left = 0;  ///< How far they stray from those above.
  float right = 0;
  std::size_t rows = 0;
};

RowEnds row_ends(std::span<const Mark> marks, Pose pose) {
  std::vector<Mark> upright;
  for (const Mark& mark : marks) {
    if (!mark.was_drawn()) continue;
    upright.push_back({.box = pose.applied_to(mark.found.box), .presence = mark.presence});
    upright.back().evidence.shape = mark.evidence.shape;
  }
  const std::vector<Row> rows = find_rows(upright);
  const float unit = usual_size(marks);
  float left = 0;
  float right = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    left = std::max(left, std::abs(rows[i].marks.front()->box.x - rows[i - 1].marks.front()->box.x) / unit);
    right = std::max(right, std::abs(rows[i].marks.back()->box.br().x - rows[i - 1].marks.back()->box.br().x) / unit);
  }
  return {left, right, rows.size()};
}

}  // namespace

std::array<double, Pose::kCount> pose_costs(std::span<const Mark> marks, const OrientationOptions& options) {
  const double lean = lean_to_level(marks, options);
  const std::array ends{row_ends(marks, {0}), row_ends(marks, {1})};
  std::array<double, Pose::kCount> costs{};
  for (int index = 0; index < Pose::kCount; ++index) {
    const Pose pose = Pose::at(index);
    double& cost = costs.at(index);
    cost = (pose.quarter_turns != 0 ? options.turned_cost : 0) + (pose.mirrored ? options.mirrored_cost : 0);
    cost += std::max(0.0, pose.is_sideways() ? lean : -lean);
    // A half turn swaps a row's ends, and so does a flip of the rows that lie level in the picture.
    auto [left, right, rows] = ends.at(pose.quarter_turns % 2);
    if (rows > 2 * std::min(ends[0].rows, ends[1].rows)) cost += options.many_rows_cost;
    if ((pose.quarter_turns >= 2) != (pose.mirrored && !pose.is_sideways())) std::swap(left, right);
    if (left > options.ragged && right < options.flush) cost += options.ragged_left_cost;
    for (const Mark& mark : marks) {
      if (!mark.is_figure() || mark.evidence.is(Content::Inscribed) < 0.5F) continue;
      const auto& fit = mark.evidence.pose;
      cost += std::min(options.most_for_one_glyph, std::log(std::ranges::max(fit) / (fit.at(index) + 1e-12)));
    }
  }
  return costs;
}

}  // namespace shapelang::vision
