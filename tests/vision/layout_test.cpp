#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "vision/layout/decoder.hpp"
#include "vision/layout/page.hpp"
#include "vision/layout/presence.hpp"
#include "vision/layout/rows.hpp"

namespace shapelang::vision {
namespace {

using testing::ElementsAre;

Decoding decode_row(std::initializer_list<Choices> row) {
  std::vector<Slot> slots;
  for (const Choices& choices : row) slots.push_back({choices});
  return decode(slots);
}

Choices sure(std::string_view token) { return {{token, 1}}; }

/// A clear figure, 100 pixels across.
Mark mark_of(std::string_view token, float x, float y, Alphabet alphabet = Alphabet::Inscribed) {
  const Design& design = *find_design(token, alphabet);
  Mark mark{{{x, y, 100, 100}, 1, 0}, {x, y, 100, 100}, {}, 1};
  mark.evidence.content.at(alphabet == Alphabet::Plain ? kPlainClass : &design - designs().data()) = 1;
  mark.evidence.shape.at(static_cast<std::size_t>(design.shape)) = 1;
  mark.evidence.color.at(static_cast<std::size_t>(design.color)) = 1;
  mark.evidence.filled.at(design.fill == Fill::Filled ? 1 : 0) = 1;
  return mark;
}

Mark writing_at(const cv::Rect2f& box) {
  Mark mark{{box, 0, 1}, box, {}, 0};
  mark.evidence.content[kWritingClass] = 1;
  return mark;
}

Reading read(const std::vector<Mark>& marks) { return read_marks(marks, {4000, 4000}, false).reading; }

TEST(Decoder, TheGrammarPicksACloseRival) {
  const Decoding decoding = decode_row({sure("3"), sure("+"), {{">", 0.6}, {"7", 0.4}}});
  EXPECT_EQ(decoding.choices[2][0].token, "7");
  EXPECT_GT(decoding.choices[2][0].probability, 0.95);
}

TEST(Decoder, ItMendsTwoFiguresAtOnce) {
  const Decoding decoding = decode_row({{{")", 0.6}, {"(", 0.4}}, sure("3"), {{"(", 0.6}, {")", 0.4}}});
  EXPECT_EQ(decoding.choices[0][0].token, "(");
  EXPECT_EQ(decoding.choices[2][0].token, ")");
}

TEST(Decoder, AClearFigureKeepsItsSyntaxError) {
  const Decoding decoding = decode_row({sure("3"), sure("+"), {{">", 0.99}, {"7", 0.01}}});
  EXPECT_EQ(decoding.choices[2][0].token, ">");
  EXPECT_LT(decoding.choices[2][0].probability, 0.5);
}

TEST(Decoder, RivalsThatBothFitStayClose) {
  EXPECT_NEAR(decode_row({sure("3"), sure("+"), {{"8", 0.6}, {"9", 0.4}}}).choices[2][0].probability, 0.6, 1e-6);
}

TEST(Decoder, AnUnsetVariableCountsAgainstAReadingUnlessItIsPreset) {
  const std::vector<Slot> slots{{sure("X")}, {{{"%", 0.7}, {"=", 0.3}}}, {sure("5")}};
  EXPECT_EQ(decode(slots).choices[1][0].token, "=");
  EXPECT_EQ(decode(slots, std::vector<std::string>{"X"}).choices[1][0].token, "%");
}

TEST(Decoder, AConditionIsSeldomJustANumber) {
  const Decoding decoding =
      decode_row({sure("IF"), sure("6"), {{"7", 0.8}, {">", 0.2}}, sure("5"), sure("DO"), sure("END")});
  EXPECT_EQ(decoding.choices[2][0].token, ">");
}

/// `3 + 4 * x`, where x stands in a pentagon and its glyph is a 6 with this probability, and otherwise a 5.
std::vector<Mark> with_a_six_in_a_pentagon(float six) {
  std::vector marks{mark_of("3", 100, 100), mark_of("+", 220, 100), mark_of("4", 340, 100), mark_of("*", 460, 100),
                    mark_of("5", 580, 100)};
  marks.back().evidence.content[5] = 1 - six;
  marks.back().evidence.content[6] = six;
  return marks;
}

TEST(Conformity, TheOutlineSettlesAnUnclearGlyphAndYieldsToAClearOne) {
  EXPECT_EQ(read(with_a_six_in_a_pentagon(0.7F)).program, "3 + 4 * 5");
  const Reading clear = read(with_a_six_in_a_pentagon(0.9999F));
  EXPECT_EQ(clear.program, "3 + 4 * 6");
  EXPECT_EQ(clear.status, Status::Ok);
}

TEST(Conformity, OutlinesHaveNoSayOnAPageThatIgnoresTheKey) {
  std::vector<Mark> marks = with_a_six_in_a_pentagon(0.9F);
  for (Mark& mark : marks) mark.evidence.shape = marks.back().evidence.shape;
  EXPECT_EQ(read(marks).program, "3 + 4 * 6");
}

TEST(Presence, ALoneFigureOnAPageOfWritingIsNeverSure) {
  std::vector marks{mark_of("2", 100, 100)};
  weigh_presence(marks);
  EXPECT_EQ(read(marks).status, Status::Ok);
  for (int line = 0; line < 12; ++line) marks.push_back(writing_at({100, 400.0F + 150 * line, 400, 80}));
  weigh_presence(marks);
  EXPECT_EQ(read(marks).status, Status::Unsure);
}

TEST(Rows, MaySlopeAndSag) {
  std::vector<Mark> marks;
  for (int i = 0; i < 9; ++i) {
    const float y = 200 + 12 * i + 2.5F * (i - 4) * (i - 4);
    marks.push_back(mark_of(i % 2 == 0 ? "5" : "*", 100 + 120 * i, y + 150));
    marks.push_back(mark_of(i % 2 == 0 ? "1" : "+", 100 + 120 * i, y));
  }
  EXPECT_EQ(read(marks).program, "1 + 1 + 1 + 1 + 1\n5 * 5 * 5 * 5 * 5");
}

TEST(Rows, AnUnreadableMarkCountsOnlyInARow) {
  std::vector marks{mark_of("3", 100, 400), mark_of("4", 340, 400), writing_at({100, 100, 400, 80})};
  EXPECT_EQ(read(marks).status, Status::Ok);
  marks.push_back(writing_at({225, 410, 90, 80}));
  const Reading reading = read(marks);
  EXPECT_EQ(reading.program, "3 ? 4");
  ASSERT_EQ(reading.doubts.size(), 1U);
  EXPECT_EQ(reading.doubts[0].figure, 1U);
}

TEST(Rows, TheLetterOInATitleIsNoFigure) {
  EXPECT_EQ(read({writing_at({100, 100, 150, 100}), mark_of(">", 260, 100, Alphabet::Plain),
                  writing_at({370, 100, 150, 100}), mark_of("7", 100, 400)})
                .program,
            "7");
}

TEST(Rows, DigitsPartAtAGapThatIsWideForTheirRow) {
  const auto gaps = [](std::initializer_list<std::pair<float, bool>> figures) {
    std::vector<Placed> row;
    for (const auto& [x, digit] : figures) row.push_back({{x, 0, 100, 100}, digit});
    return wide_gaps(row);
  };
  EXPECT_THAT(gaps({{0, true}, {190, true}}), ElementsAre(false, false));
  EXPECT_THAT(gaps({{0, true}, {210, true}, {420, true}}), ElementsAre(false, true, true));
  EXPECT_THAT(gaps({{0, true}, {210, true}, {330, false}}), ElementsAre(false, true, false));
  EXPECT_THAT(gaps({{0, true}, {210, true}, {420, false}}), ElementsAre(false, false, false));
}

TEST(Choices, ARingFarThickerThanTheOtherStrokesIsAOne) {
  std::vector marks{mark_of("0", 100, 100, Alphabet::Plain), mark_of("0", 220, 100, Alphabet::Plain),
                    mark_of(">", 340, 100, Alphabet::Plain), mark_of("0", 460, 100, Alphabet::Plain)};
  for (Mark& mark : marks) {
    mark.evidence.geometry.pixels = 100;
    mark.evidence.geometry.stroke = 0.03F;
  }
  marks[0].evidence.geometry.stroke = 0.12F;
  EXPECT_EQ(read(marks).program, "10 > 0");
}

TEST(Choices, AFigureThatMeansNothingIsUnreadable) {
  std::vector marks{mark_of("3", 100, 100, Alphabet::Plain), mark_of("8", 220, 100, Alphabet::Plain)};
  marks[1].evidence.color = {0, 0, 1};
  EXPECT_EQ(read(marks).program, "3 ?");
}

}  // namespace
}  // namespace shapelang::vision
