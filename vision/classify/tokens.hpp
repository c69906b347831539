#pragma once

#include <map>
#include <opencv2/core/mat.hpp>
#include <span>
#include <string>

namespace shapelang::vision {

/// The weights are relative to a digit's.
struct TokenOptions {
  float letter_weight = 0.4F;        ///< Training shows each letter far more often than a program does.
  float or_equal_weight = 0.6F;      ///< The same for `<=` and `>=`, beside `<` and `>`.
  float foreign_weight = 0.33F;      ///< Pupils write foreign signs less often than the training pages do.
  float letter_is_foreign = 0.001F;  ///< Of the signs that training never showed, most are taken for letters.
  float least_probability = 1e-4F;   ///< Now and then a person's glyph is the very picture of another.
  /// The exponent of each of two looks. A half would suit two that always err together, and one two that never do.
  float look_weight = 0.7F;
};

/// The probability of each token, `kUnknownToken` among them. They sum to one.
using TokenProbabilities = std::map<std::string, float, std::less<>>;

/// What the inscription network makes of a crop.
struct InscriptionScores {
  std::span<const std::string> classes;  ///< Tokens, and the lengths of numbers as `kAnyDigit` names them.
  std::span<const float> probabilities;  ///< Of each class.
  /// The probability of each digit. The first row is for a text of one symbol, the next two for one of two, and so on.
  cv::Mat1f digits;
};

TokenProbabilities token_probabilities(const InscriptionScores& scores, const TokenOptions& options = {});

/// Of two looks at one inscription. Each seldom rules out the right token, so a rival that only one of them sees fades.
TokenProbabilities geometric_mean(const TokenProbabilities& first, const TokenProbabilities& second,
                                  const TokenOptions& options = {});

/// Their geometric mean, with more for `kUnknownToken` where both looks are spread over many tokens. The outline and
/// the grammar would otherwise make a token of a blot.
TokenProbabilities combined(const TokenProbabilities& first, const TokenProbabilities& second);

}  // namespace shapelang::vision
