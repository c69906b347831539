#include "vision/layout/leveller.hpp"

#include <algorithm>
#include <cmath>

#include "vision/image/quantile.hpp"

namespace shapelang::vision {

Leveller::Leveller(std::span<const Mark* const> figures, float unit, const SlopeOptions& options) {
  std::vector<float> all;
  std::vector<std::vector<float>> leading_to(figures.size());
  for (std::size_t i = 0; i < figures.size(); ++i) {
    for (std::size_t j = i + 1; j < figures.size(); ++j) {
      const cv::Point2f step = centre_of(figures[j]->box) - centre_of(figures[i]->box);
      if (step.x > options.neighbour_reach * unit) break;
      if (step.x <= unit / 2 || std::abs(step.y) >= options.scatter * unit + options.most_slope * step.x) continue;
      all.push_back(step.y / step.x);
      for (std::size_t between = i + 1; between <= j; ++between) leading_to[between].push_back(all.back());
    }
  }
  if (all.size() >= options.fewest_pairs) slope_ = median(all);
  baseline_.emplace_back(figures.front()->middle(), 0);
  for (std::size_t i = 1; i < figures.size(); ++i) {
    const float slope = leading_to[i].size() >= options.fewest_pairs ? median(leading_to[i]) : slope_;
    baseline_.push_back(baseline_.back() + cv::Point2f(1, slope) * (figures[i]->middle() - baseline_.back().x));
  }
}

float Leveller::height(const Mark& mark) const {
  const cv::Point2f at = centre_of(mark.box);
  const auto next = std::ranges::upper_bound(baseline_, at.x, {}, &cv::Point2f::x);
  const bool is_within = next != baseline_.begin() && next != baseline_.end();
  const cv::Point2f from = next == baseline_.begin() ? *next : next[-1];
  const float slope = is_within ? (next->y - from.y) / (next->x - from.x) : slope_;
  return at.y - from.y - slope * (at.x - from.x);
}

float Leveller::offset(const Mark& mark, const Row& row) const {
  float sum = 0;
  float weights = 0;
  for (const Mark* member : row.marks) {
    const float distance = std::abs(member->middle() - mark.middle()) / member->size();
    const float weight = member->size() / std::pow(1 + distance, 3.0F);
    sum += weight * height(*member);
    weights += weight;
  }
  return height(mark) - sum / weights;
}

}  // namespace shapelang::vision
