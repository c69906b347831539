#include "vision/layout/risk.hpp"

#include <cmath>
#include <locale>
#include <sstream>

#include "vision/image/quantile.hpp"

namespace shapelang::vision {

void RiskFactors::add_figure(double confidence) {
  // The networks leave a trace of doubt on the clearest figure, which would add up over a long page.
  constexpr double kSlight = 0.06;
  const double cost = -std::log(confidence);
  doubt += cost * cost / (cost + kSlight);
}

std::map<std::string, double> RiskFactors::features() const {
  const auto log_odds = [](double cost) { return std::log(std::expm1(std::min(cost, 5.0)) + 0.003); };
  return {{"bias", 1},
          {"doubt", log_odds(doubt)},
          {"doubt_by_looks", log_odds(doubt_by_looks)},
          {"has_error", errors > 0 ? 1 : 0},
          {"weakest_score", weakest_score}};
}

RiskModel::RiskModel(std::string_view weights) {
  std::istringstream lines{std::string(weights)};
  lines.imbue(std::locale::classic());
  for (std::string name; lines >> name;) lines >> weights_[name];
}

double RiskModel::risk(const RiskFactors& factors) const {
  double log_odds = 0;
  for (const auto& [name, value] : factors.features()) log_odds += weights_.at(name) * value;
  return sigmoid(log_odds);
}

}  // namespace shapelang::vision
