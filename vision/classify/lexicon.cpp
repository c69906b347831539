#include "vision/classify/lexicon.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "vision/classify/labels.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {

/// For each number of places, the probability that they spell the text and end in its last symbol, or in a blank.
struct Lexicon::Prefix {
  std::string text;
  int last = -1;
  std::vector<float> in_symbol;
  std::vector<float> in_blank;
};

Lexicon::Lexicon(std::vector<std::string> symbols, const LexiconOptions& options)
    : symbols_(std::move(symbols)),
      blank_(static_cast<int>(std::ranges::find(symbols_, kBlankSymbol) - symbols_.begin())),
      options_(options),
      tokens_{{"÷", "/"}, {":", "/"}, {"∥", "//"}, {"≠", "!="}, {"O", "0"}, {"I", "1"}, {"?", "?"}} {
  for (const Design& design : designs()) {
    if (design.alphabet != Alphabet::Inscribed) continue;
    tokens_.emplace(design.token, design.token);
    tokens_.emplace(design.glyph, design.token);
  }
}

void Lexicon::extend(const Prefix& prefix, const cv::Mat1f& places, std::map<std::string, float>& spellings) const {
  Prefix next{.in_symbol = std::vector<float>(places.rows + 1), .in_blank = std::vector<float>(places.rows + 1)};
  for (next.last = 0; next.last < places.cols; ++next.last) {
    next.text = prefix.text + symbols_[next.last];
    const auto longer = tokens_.lower_bound(next.text);
    const bool is_a_start = longer != tokens_.end() && longer->first.starts_with(next.text);
    if (next.last == blank_ || (!is_a_start && !is_number(next.text))) continue;
    float reached = 0;
    for (int place = 0; place < places.rows; ++place) {
      // A symbol that follows itself needs a blank between.
      const float before = prefix.in_blank[place] + (prefix.last == next.last ? 0 : prefix.in_symbol[place]);
      reached += before * places(place, next.last);
      next.in_symbol[place + 1] = (next.in_symbol[place] + before) * places(place, next.last);
      next.in_blank[place + 1] = (next.in_blank[place] + next.in_symbol[place]) * places(place, blank_);
    }
    if (reached < options_.least_probability) continue;
    if (is_number(next.text) || tokens_.contains(next.text))
      spellings[next.text] = next.in_symbol.back() + next.in_blank.back();
    extend(next, places, spellings);
  }
}

TokenProbabilities Lexicon::read(const cv::Mat1f& places) const {
  Prefix empty{.in_symbol = std::vector<float>(places.rows + 1), .in_blank = {1}};
  for (int place = 0; place < places.rows; ++place)
    empty.in_blank.push_back(empty.in_blank.back() * places(place, blank_));
  std::map<std::string, float> spellings;
  extend(empty, places, spellings);

  // What else the same ink may be.
  static const std::map<std::string_view, std::string> like_digits{
      {"S", "5"}, {"Z", "2"}, {"G", "9"}, {"Q", "9"}, {"L", "1"}};
  TokenProbabilities tokens;
  float& unknown = tokens[std::string(kUnknownToken)];
  float misspelt = 1;
  std::map<std::string_view, float> seen;
  for (const auto& [spelling, probability] : spellings) {
    const bool is_rare = spelling == "÷" || spelling == ":" || spelling == "≤" || spelling == "≥";
    seen[is_number(spelling) ? spelling : tokens_.at(spelling)] +=
        probability * (is_rare ? options_.rare_spelling_weight : 1);
    misspelt -= probability;
  }
  seen[kUnknownToken] = seen[kUnknownToken] * options_.foreign_weight +
                        std::max(misspelt, options_.least_probability) * options_.misspelling_weight;
  for (const auto& [token, weight] : seen) {
    const float probability = std::pow(weight, options_.sharpness);
    float prior = is_variable(token) && token != "X" ? options_.letter_weight : 1;
    if (token == "//") prior = options_.double_slash_weight;
    tokens[std::string(token)] += probability * prior;
    if (token == "X") tokens["*"] += probability;
    if (const auto digit = like_digits.find(token); digit != like_digits.end())
      tokens[digit->second] += probability * options_.same_ink_weight;
    if (is_variable(token) && token != "X") unknown += probability * options_.letter_is_foreign;
  }
  const float least = options_.least_token * std::ranges::max(tokens | std::views::values);
  for (const auto& [spelling, token] : tokens_) tokens[token] = std::max(tokens[token], least);
  float total = 1e-30F;
  for (const auto& [token, weight] : tokens) total += weight;
  for (auto& [token, weight] : tokens) weight /= total;
  return tokens;
}

}  // namespace shapelang::vision
