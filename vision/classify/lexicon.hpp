#pragma once

#include <map>
#include <opencv2/core/mat.hpp>
#include <string>
#include <vector>

namespace shapelang::vision {

/// The weights are relative to a token's.
struct LexiconOptions {
  /// Training dwells on hard crops, which leaves the network too modest about a legible one.
  float sharpness = 1.2F;
  float rare_spelling_weight = 0.5F;  ///< For `÷`, `:`, `≤` and `≥`, which training shows as often as any.
  float letter_weight = 0.5F;         ///< Training shows each letter far more often than a program does.
  float double_slash_weight = 7;  ///< Two ways to spell the same two strokes leave much of their weight on one stroke.
  float foreign_weight = 0.28F;   ///< Pupils write foreign signs less often than the training pages do.
  float misspelling_weight = 0.012F;  ///< A spelling that is no token is mostly a token, badly seen.
  float same_ink_weight = 0.04F;      ///< However clear an S is, it may be a 5.
  float letter_is_foreign = 0.001F;   ///< Of the signs that training never showed, most are taken for letters.
  float least_token = 1e-4F;          ///< Now and then a person's glyph is the very picture of another.
  float least_probability = 1e-7F;
};

/// The probability of each token, `kUnknownToken` among them. They sum to one.
using TokenProbabilities = std::map<std::string, float, std::less<>>;

/// Every way to spell a token, and a CTC prefix search over them.
class Lexicon {
 public:
  /// `symbols` name the columns of what `read` takes.
  explicit Lexicon(std::vector<std::string> symbols, const LexiconOptions& options = {});

  /// Takes the probability of each symbol, with a row for each place from left to right.
  [[nodiscard]] TokenProbabilities read(const cv::Mat1f& places) const;

 private:
  struct Prefix;
  void extend(const Prefix& prefix, const cv::Mat1f& places, std::map<std::string, float>& spellings) const;

  std::vector<std::string> symbols_;
  int blank_;
  LexiconOptions options_;
  std::map<std::string, std::string, std::less<>> tokens_;  // By spelling.
};

}  // namespace shapelang::vision
