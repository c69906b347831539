#include "vision/layout/orientation.hpp"

#include <complex>
#include <numbers>

#include "vision/boxes.hpp"
#include "vision/layout/rows.hpp"

namespace shapelang::vision {
namespace {

constexpr double kTurnedCost = 3;  // Most pictures are the right way up.
// The shares of upright and turned glyphs in training, which the network's answer includes.
constexpr std::array kTrainingPrior{0.9, 0.1 / 3, 0.1 / 3, 0.1 / 3};
constexpr double kMostForOneGlyph = 5;
constexpr double kSidewaysNeighbourCost = 1;
constexpr double kMostForNeighbours = 9;
constexpr double kRaggedLeftCost = 4;

/// The steps from figures to their close neighbours, which mostly run along the rows.
std::vector<cv::Point2f> neighbour_steps(std::span<const Mark> marks, float reach) {
  std::vector<cv::Point2f> steps;
  for (const Mark& mark : marks) {
    const Mark* nearest = mark.is_figure() ? nearest_figure(mark, marks) : nullptr;
    if (nearest != nullptr && gap_between(mark.box, nearest->box) < reach * mark.size()) {
      steps.push_back(centre_of(nearest->box) - centre_of(mark.box));
    }
  }
  return steps;
}

/// People start their rows under one another and end them anywhere.
bool is_flush_right_only(std::span<const Mark> marks, int quarter_turns) {
  std::vector<Mark> upright(marks.begin(), marks.end());
  for (Mark& mark : upright) mark.box = turned(mark.found.box, quarter_turns);
  const std::vector<Row> rows = find_rows(upright);
  float ragged_left = 0;
  float ragged_right = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    ragged_left = std::max(ragged_left, std::abs(rows[i].marks.front()->box.x - rows[i - 1].marks.front()->box.x));
    ragged_right =
        std::max(ragged_right, std::abs(rows[i].marks.back()->box.br().x - rows[i - 1].marks.back()->box.br().x));
  }
  const float unit = usual_size(marks);
  return ragged_left > 1.5F * unit && ragged_right < 0.4F * unit;
}

}  // namespace

std::array<double, 4> turn_costs(std::span<const Mark> marks) {
  std::array costs{0.0, kTurnedCost, kTurnedCost, kTurnedCost};
  for (const Mark& mark : marks) {
    if (!mark.is_figure() || mark.evidence.has_glyph() < 0.5F) continue;
    std::array<double, 4> fit{};
    for (int turn = 0; turn < 4; ++turn)
      fit.at(turn) = std::log(mark.evidence.turn.at(turn) / kTrainingPrior.at(turn) + 1e-9);
    for (int turn = 0; turn < 4; ++turn)
      costs.at(turn) += std::min(kMostForOneGlyph, std::ranges::max(fit) - fit.at(turn));
  }
  double lean = 0;
  for (const cv::Point2f step : neighbour_steps(marks, 0.45F)) {
    lean += std::abs(step.x) > std::abs(step.y) ? kSidewaysNeighbourCost : -kSidewaysNeighbourCost;
  }
  lean = std::clamp(lean, -kMostForNeighbours, kMostForNeighbours);
  for (int turn = 0; turn < 4; ++turn) {
    costs.at(turn) += std::max(0.0, turn % 2 == 1 ? lean : -lean);
    if (is_flush_right_only(marks, turn)) costs.at(turn) += kRaggedLeftCost;
  }
  return costs;
}

double skew_degrees(std::span<const Mark> marks) {
  const std::vector<cv::Point2f> steps = neighbour_steps(marks, 0.8F);
  // Four times the angle is the same for all four ways along and across the rows.
  std::complex<double> sum;
  for (const cv::Point2f step : steps) sum += std::polar(1.0, 4.0 * std::atan2(step.y, step.x));
  if (steps.size() < 3 || std::abs(sum) < 0.7 * steps.size()) return 0;
  return std::arg(sum) / 4 * 180 / std::numbers::pi;
}

}  // namespace shapelang::vision
