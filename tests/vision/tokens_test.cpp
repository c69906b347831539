#include "vision/classify/lexicon.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "vision/inference/network.hpp"
#include "vision/inference/weights.hpp"

namespace shapelang::vision {
namespace {

using Place = std::map<std::string, float>;

/// With the symbols of the weights that are shipped.
TokenProbabilities read_places(const std::vector<Place>& places) {
  static const Network network(inscription_weights());
  cv::Mat1f matrix =
      cv::Mat1f::zeros(static_cast<int>(places.size()), static_cast<int>(network.labels("symbols").size()));
  for (int place = 0; place < matrix.rows; ++place) {
    for (const auto& [symbol, probability] : places[place])
      matrix(place, network.place_of("symbols", symbol)) = probability;
  }
  return Lexicon(network.labels("symbols"), {.sharpness = 1, .least_token = 0}).read(matrix);
}

std::string token_of(std::initializer_list<const char*> symbols) {
  std::vector<Place> places;
  for (const char* symbol : symbols) places.push_back({{symbol, 1}});
  const TokenProbabilities tokens = read_places(places);
  return std::ranges::max_element(tokens, {}, &TokenProbabilities::value_type::second)->first;
}

TEST(Lexicon, ASymbolIsRepeatedOnlyAcrossABlank) {
  EXPECT_EQ(token_of({"blank", "1", "1", "blank"}), "1");
  EXPECT_EQ(token_of({"1", "blank", "1"}), "11");
  EXPECT_EQ(token_of({"=", "blank", "="}), "==");
}

TEST(Lexicon, EverySpellingOfASignIsItsToken) {
  EXPECT_EQ(token_of({"÷"}), "/");
  EXPECT_EQ(token_of({":"}), "/");
  EXPECT_EQ(token_of({"∥"}), "//");
  EXPECT_EQ(token_of({"≠"}), "!=");
  EXPECT_EQ(token_of({"^"}), "**");
  EXPECT_EQ(token_of({"≥"}), ">=");
  EXPECT_EQ(token_of({"<", "="}), "<=");
  EXPECT_EQ(token_of({"D", "E", "F"}), "DEF");
  EXPECT_EQ(token_of({"O"}), "0");
}

TEST(Lexicon, WhatIsNoTokenIsUnknownAndNeverTheNearest) {
  EXPECT_EQ(token_of({"?"}), "?");
  EXPECT_EQ(token_of({"P", "I", "N", "T"}), "?");
  EXPECT_EQ(token_of({"1", "2", "3", "4"}), "1234");
  EXPECT_EQ(token_of({"1", "2", "3", "4", "5"}), "?");
  EXPECT_EQ(token_of({"blank"}), "?");
}

TEST(Lexicon, AllAlignmentsOfASpellingAreSummed) {
  // 7 alone is spelled by 7 7, by 7 blank and by blank 7; 1 7 has one way.
  const TokenProbabilities tokens = read_places({{{"7", 0.5F}, {"blank", 0.3F}, {"1", 0.2F}}, {{"7", 1}}});
  EXPECT_NEAR(tokens.at("7"), 0.8, 1e-4);
  EXPECT_NEAR(tokens.at("17"), 0.2, 1e-4);
}

TEST(Lexicon, ACrossIsAsMuchASignAsALetter) {
  const TokenProbabilities tokens = read_places({{{"X", 1}}});
  EXPECT_NEAR(tokens.at("X"), 0.5, 1e-4);
  EXPECT_NEAR(tokens.at("*"), 0.5, 1e-4);
}

TEST(Network, AClassThatTheWeightsLackIsAnError) {
  const Network network(shape_weights());
  EXPECT_EQ(network.labels("fill"), (std::vector<std::string>{"hollow", "filled"}));
  EXPECT_THROW(static_cast<void>(network.place_of("shape", "decagon")), std::logic_error);
  EXPECT_THROW(static_cast<void>(network.labels("symbols")), std::logic_error);
}

}  // namespace
}  // namespace shapelang::vision
