#include "vision/classify/tokens.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "vision/classify/labels.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {
namespace {

/// The likely numbers of one length, which share `probability`.
TokenProbabilities numbers_of(int length, float probability, const cv::Mat1f& digits, float least) {
  TokenProbabilities numbers{{"", probability}};
  const int first_row = length * (length - 1) / 2;
  for (int row = first_row; row < first_row + length; ++row) {
    for (const auto& [start, share] : std::exchange(numbers, {})) {
      for (int digit = 0; digit < digits.cols; ++digit) {
        if (share * digits(row, digit) >= least) numbers[start + std::to_string(digit)] = share * digits(row, digit);
      }
    }
  }
  return numbers;
}

TokenProbabilities normalised(TokenProbabilities weights) {
  float total = 0;
  for (const auto& [token, weight] : weights) total += weight;
  for (auto& [token, weight] : weights) weight /= total;
  return weights;
}

/// The probability that is left after the two likeliest tokens.
float beyond_favourites(const TokenProbabilities& look) {
  float best = 0;
  float second = 0;
  for (const auto& [token, probability] : look) {
    second = std::max(second, std::min(best, probability));
    best = std::max(best, probability);
  }
  return std::max(0.0F, 1 - best - second);
}

}  // namespace

TokenProbabilities token_probabilities(const InscriptionScores& scores, const TokenOptions& options) {
  TokenProbabilities tokens;
  float& unknown = tokens[std::string(kUnknownToken)];
  const auto weight_of = [&](float probability) { return std::max(probability, options.least_probability); };
  for (std::size_t i = 0; i < scores.classes.size(); ++i) {
    const std::string& name = scores.classes[i];
    const float weight = weight_of(scores.probabilities[i]);
    if (name.front() == kAnyDigit) {
      for (const auto& [number, probability] :
           numbers_of(static_cast<int>(name.size()), scores.probabilities[i], scores.digits, options.least_probability))
        tokens[number] = weight_of(probability);
    } else if (name == kUnknownToken) {
      unknown += weight_of(scores.probabilities[i] * options.foreign_weight);
    } else if (name == "X") {  // A times sign is the same ink.
      tokens["X"] += weight;
      tokens["*"] += weight;
    } else if (is_variable(name)) {
      tokens[name] += weight * options.letter_weight;
      unknown += scores.probabilities[i] * options.letter_is_foreign;
    } else {
      tokens[name] += weight * (name == "<=" || name == ">=" ? options.or_equal_weight : 1);
    }
  }
  return normalised(std::move(tokens));
}

TokenProbabilities geometric_mean(const TokenProbabilities& first, const TokenProbabilities& second,
                                  const TokenOptions& options) {
  const auto weight_in = [&](const TokenProbabilities& look, const std::string& token) {
    const auto found = look.find(token);
    return std::max(found != look.end() ? found->second : 0, options.least_probability);
  };
  TokenProbabilities mean = first;
  mean.insert(second.begin(), second.end());
  for (auto& [token, weight] : mean)
    weight = std::pow(weight_in(first, token) * weight_in(second, token), options.look_weight);
  return normalised(std::move(mean));
}

TokenProbabilities combined(const TokenProbabilities& first, const TokenProbabilities& second) {
  TokenProbabilities tokens = geometric_mean(first, second);
  tokens[std::string(kUnknownToken)] += beyond_favourites(first) * beyond_favourites(second);
  return normalised(std::move(tokens));
}

}  // namespace shapelang::vision
