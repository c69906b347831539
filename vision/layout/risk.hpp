#pragma once

#include <map>
#include <string>
#include <string_view>

namespace shapelang::vision {

/// What is known of a reading that bears on whether it is wrong.
struct RiskFactors {
  double doubt = 0;           ///< The negative logarithm of the program's probability, given looks and grammar.
  double doubt_by_looks = 0;  ///< The same without the grammar.
  double errors = 0;          ///< As `Implausibility::errors`.
  double weakest_score = 1;   ///< The detector's, for any figure.

  /// Adds to `doubt`.
  void add_figure(double confidence);

  /// As the model takes them, by name.
  [[nodiscard]] std::map<std::string, double> features() const;
};

/// A logistic model of the probability that a reading is wrong. models/risk.py fits it.
class RiskModel {
 public:
  /// Each line is a feature's name and its weight.
  explicit RiskModel(std::string_view weights);

  [[nodiscard]] double risk(const RiskFactors& factors) const;

 private:
  std::map<std::string, double> weights_;
};

}  // namespace shapelang::vision
