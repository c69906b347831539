#include "vision/reading.hpp"

#include <gtest/gtest.h>

namespace shapelang::vision {
namespace {

Reading reading_of(std::initializer_list<std::pair<const char*, int>> tokens_and_rows) {
  Reading reading;
  for (const auto& [token, row] : tokens_and_rows) reading.figures.push_back({token, row});
  spell_out(reading);
  return reading;
}

TEST(Alphabet, ATokenIsADesignOrANumberOfUpToFourDigits) {
  for (const char* token : {"0", "9999", "W", "<=", "DEF"}) EXPECT_TRUE(is_token(token)) << token;
  for (const char* other : {"", "12345", "I", "O", "w", "?"}) EXPECT_FALSE(is_token(other)) << other;
}

TEST(Alphabet, ReleasedDesignsKeepTheirPlaces) {
  EXPECT_EQ(designs()[38].token, ";");
  EXPECT_EQ(&designs()[39], find_design("0", Alphabet::Plain));
  EXPECT_EQ(&designs()[73], find_design("X", Alphabet::Plain));
}

TEST(Alphabet, EachPlainLookHasOneMeaning) {
  for (const Design& design : designs()) {
    if (design.alphabet != Alphabet::Plain) continue;
    EXPECT_EQ(find_plain_design(design.shape, design.color, design.fill == Fill::Filled), &design) << design.token;
    EXPECT_EQ(find_plain_design(design.shape, design.color, design.fill != Fill::Hollow), &design) << design.token;
  }
  EXPECT_EQ(find_plain_design(Shape::Octagon, Color::Green, false), nullptr);
}

TEST(Reading, DigitsJoinWithinARowUnlessApart) {
  Reading reading = reading_of({{"1", 0}, {"2", 0}, {"3", 0}, {"+", 0}, {"4", 0}, {"5", 1}});
  EXPECT_EQ(reading.program, "123 + 4\n5");
  reading.figures[2].apart = true;
  spell_out(reading);
  EXPECT_EQ(reading.program, "12 3 + 4\n5");
  EXPECT_EQ(figure_at(reading, 1), 1U);
  EXPECT_EQ(figure_at(reading, 5), 3U);
  EXPECT_EQ(figure_at(reading, 99), 5U);
}

TEST(Reading, AWholeNumberIsOneFigureAndJoinsItsNeighbours) {
  const Reading reading = reading_of({{"91", 0}, {"7", 0}, {"<=", 0}, {"1000", 0}});
  EXPECT_EQ(reading.program, "917 <= 1000");
  EXPECT_EQ(figure_at(reading, 1), 0U);
  EXPECT_EQ(figure_at(reading, 2), 1U);
}

TEST(Reading, AFixSettlesOnlyItsOwnDoubt) {
  Reading reading = reading_of({{"?", 0}, {"1", 1}, {"?", 1}, {"3", 1}});
  reading.doubts = {{Doubt::Kind::UnreadableMark, 0}, {Doubt::Kind::UnreadableMark, 2}};
  apply_fixes(reading, std::vector<Fix>{{0, "none"}});
  EXPECT_EQ(reading.status, Status::Unsure);
  ASSERT_EQ(reading.doubts.size(), 1U);
  EXPECT_EQ(reading.doubts[0].figure, 1U);
  EXPECT_EQ(reading.figures[0].row, 0);
  apply_fixes(reading, std::vector<Fix>{{1, "7"}});
  EXPECT_EQ(reading.status, Status::Ok);
  EXPECT_EQ(reading.program, "173");
}

TEST(Reading, AWrongFixChangesNothing) {
  Reading reading = reading_of({{"1", 0}});
  EXPECT_THROW(apply_fixes(reading, std::vector<Fix>{{0, "2"}, {1, "2"}}), std::invalid_argument);
  EXPECT_THROW(apply_fixes(reading, std::vector<Fix>{{0, "O"}}), std::invalid_argument);
  EXPECT_EQ(reading.figures[0].token, "1");
}

}  // namespace
}  // namespace shapelang::vision
