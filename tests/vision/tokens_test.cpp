#include "vision/classify/tokens.hpp"

#include <gtest/gtest.h>

#include "vision/alphabet.hpp"
#include "vision/inference/network.hpp"
#include "vision/inference/weights.hpp"

namespace shapelang::vision {
namespace {

using Digit = std::map<int, float>;

/// `digits` spell a number of their length.
TokenProbabilities tokens_for(const std::map<std::string, float>& classes, const std::vector<Digit>& digits = {}) {
  std::vector<std::string> names;
  std::vector<float> probabilities;
  for (const auto& [name, probability] : classes) {
    names.push_back(name);
    probabilities.push_back(probability);
  }
  cv::Mat1f places = cv::Mat1f::zeros(10, 10);
  int row = static_cast<int>(digits.size() * (digits.size() - 1) / 2);
  for (const Digit& place : digits) {
    for (const auto& [digit, probability] : place) places(row, digit) = probability;
    ++row;
  }
  return token_probabilities({names, probabilities, places}, {.foreign_weight = 1, .least_probability = 0});
}

TEST(Tokens, ANumberIsItsLengthAndEachOfItsDigits) {
  const auto tokens = tokens_for({{"7", 0.2F}, {"##", 0.8F}}, {{{1, 0.75F}, {7, 0.25F}}, {{0, 1}}});
  EXPECT_NEAR(tokens.at("7"), 0.2, 1e-4);
  EXPECT_NEAR(tokens.at("10"), 0.6, 1e-4);
  EXPECT_NEAR(tokens.at("70"), 0.2, 1e-4);
  EXPECT_NEAR(tokens_for({{"####", 1}}, {{{1, 1}}, {{1, 1}}, {{3, 1}}, {{4, 1}}}).at("1134"), 1, 1e-4);
}

TEST(Tokens, TwoLooksKeepTheRivalsThatBothSee) {
  const auto mean = geometric_mean({{"2", 0.6F}, {"7", 0.3F}, {"Z", 0.1F}}, {{"2", 0.6F}, {"3", 0.1F}, {"7", 0.3F}},
                                   {.look_weight = 0.5F});
  EXPECT_NEAR(mean.at("2"), 0.662, 1e-3);
  EXPECT_NEAR(mean.at("7"), 0.331, 1e-3);
  EXPECT_NEAR(mean.at("Z"), 0.0035, 1e-4);
  EXPECT_NEAR(mean.at("3"), 0.0035, 1e-4);
}

TEST(Tokens, TwoLooksThatAgreeAreSurerThanOne) {
  const TokenProbabilities look{{"2", 0.8F}, {"7", 0.2F}};
  EXPECT_NEAR(geometric_mean(look, look, {.look_weight = 0.56F}).at("2"), 0.825, 1e-3);
  EXPECT_NEAR(geometric_mean(look, look).at("2"), 0.874, 1e-3);
}

TEST(Tokens, TwoSureLooksThatDisagreeAreAnEvenDoubt) {
  const auto mean = geometric_mean({{"10", 1}}, {{"16", 1}});
  EXPECT_NEAR(mean.at("10"), 0.5, 1e-4);
  EXPECT_NEAR(mean.at("16"), 0.5, 1e-4);
}

TEST(Tokens, WhatIsALittleLikeManyTokensMayBeNone) {
  const TokenProbabilities blot{{"*", 0.25F}, {"-", 0.25F}, {"/", 0.25F}, {"4", 0.25F}};
  EXPECT_NEAR(combined(blot, blot).at("?"), 0.2, 1e-4);
  EXPECT_NEAR(combined(blot, {{"-", 0.5F}, {"/", 0.5F}}).at("?"), 0, 1e-4);
}

TEST(Tokens, WhatIsNoTokenIsUnknownAndNeverTheNearest) {
  EXPECT_NEAR(tokens_for({{"?", 0.9F}, {"7", 0.1F}}).at("?"), 0.9, 1e-4);
}

TEST(Tokens, ACrossIsAsMuchASignAsALetter) {
  const TokenProbabilities tokens = tokens_for({{"X", 1}});
  EXPECT_NEAR(tokens.at("X"), 0.5, 1e-4);
  EXPECT_NEAR(tokens.at("*"), 0.5, 1e-4);
}

TEST(Tokens, TheWeightsKnowEveryOne) {
  const Network network(built_in_weights("inscriptions.onnx"));
  for (const Design& design : designs()) EXPECT_NO_THROW(static_cast<void>(network.place_of("token", design.token)));
}

TEST(Network, AClassThatTheWeightsLackIsAnError) {
  const Network network(built_in_weights("shapes.onnx"));
  EXPECT_EQ(network.labels("fill"), (std::vector<std::string>{"hollow", "filled"}));
  EXPECT_THROW(static_cast<void>(network.place_of("shape", "decagon")), std::logic_error);
  EXPECT_THROW(static_cast<void>(network.labels("symbols")), std::logic_error);
}

}  // namespace
}  // namespace shapelang::vision
