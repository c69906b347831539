#include <gtest/gtest.h>

#include "cli/evaluator/tally.hpp"
#include "tests/evaluator/reading_of.hpp"

namespace shapelang::evaluator {
namespace {

using vision::reading_of;

Truth program(const std::string& text) {
  return parse_truths(R"({"file": "a.jpg", "tags": ["pencil"], "program": ")" + text + "\"}").at(0);
}

vision::Reading unsure(const std::string& figures) { return reading_of(figures, {{vision::Doubt::Kind::Blurred}}); }

std::size_t line_of_error(const std::string& text) {
  try {
    parse_truths(text);
  } catch (const TruthError& error) {
    return error.line;
  }
  return 0;
}

TEST(Truth, MayBeTypedInAnySpelling) {
  const Truth truth = program(R"(12×3\n\n  print )");
  EXPECT_EQ(truth.program, "12 * 3\nPRINT");
  EXPECT_EQ(truth.tokens, (std::vector<std::string>{"1", "2", "*", "3", "PRINT"}));
}

TEST(Truth, NamesTheLineThatIsWrong) {
  const std::string good = R"({"file": "a", "program": ""})";
  EXPECT_EQ(line_of_error(good + "\n\n" + good + "\n"), 0);
  for (const std::string bad : {"{", "[]", R"({"file": "a"})", R"({"file": 1, "program": ""})",
                                R"({"file": "a", "shapes": [{"shape": "star", "centre": [1, 1]}]})"}) {
    EXPECT_EQ(line_of_error(std::string(good).append("\n\n").append(bad)), 3) << bad;
  }
  EXPECT_EQ(line_of_error(R"({"file": "a", "program": ")" + std::string(10'001, '1') + "\"}"), 1);
}

TEST(Judge, AProgramIsRightOnlyIfSureAndTheSameRowForRow) {
  EXPECT_EQ(judge(program("12 + 3"), reading_of("1 2 + 3")).right, 1);
  EXPECT_EQ(judge(program("12 + 3"), unsure("1 2 + 3")).flagged, 1);
  EXPECT_EQ(judge(program("12 + 3"), std::nullopt).flagged, 1);
  EXPECT_EQ(judge(program("12 + 3"), reading_of("1 2 + | 3")).silent, 1);
  EXPECT_EQ(judge(program("1 2"), reading_of("1 2")).silent, 1);
}

TEST(Judge, ANegativeIsRightIfItOpensAndIsNotSure) {
  EXPECT_EQ(judge(program(""), reading_of("")).right, 1);
  EXPECT_EQ(judge(program(""), unsure("?")).right, 1);
  EXPECT_EQ(judge(program(""), reading_of("7")).silent, 1);
  EXPECT_EQ(judge(program(""), std::nullopt).flagged, 1);
}

TEST(Judge, AProgramWithAForeignMarkIsRightIfItOpensAndIsNotSure) {
  EXPECT_EQ(judge(program("2 ? 3"), unsure("2 ? 3")).right, 1);
  EXPECT_EQ(judge(program("2 ? 3"), unsure("2 + 3")).right, 1);
  EXPECT_EQ(judge(program("2 ? 3"), reading_of("")).right, 1);
  EXPECT_EQ(judge(program("2 ? 3"), reading_of("2 + 3")).silent, 1);
  EXPECT_EQ(judge(program("2 ? 3"), reading_of("2 ? 3")).silent, 1);
  EXPECT_EQ(judge(program("2 ? 3"), std::nullopt).flagged, 1);
}

TEST(Judge, ANumberInOneOutlineIsItsDigits) {
  const Tally tally = judge(program("912 ≤ w"), reading_of("91 2 <= W"));
  EXPECT_EQ(tally.right, 1);
  EXPECT_EQ(tally.figure_errors, 0);
  EXPECT_EQ(judge(program("912"), reading_of("97 2")).figure_errors, 1);
}

TEST(Judge, AlignsFiguresToFindConfusions) {
  Tally tally = judge(program("( 7 + 3 ) PRINT"), reading_of("8 + 3 ) PRINT ;"));
  EXPECT_EQ(tally.figure_errors, 3);
  tally = judge(program("7 + 3 PRINT"), reading_of("8 + 3"));
  tally += judge(program("7 - 1 * 2"), reading_of("8 - 1 * 2 ;"));
  tally += judge(program("5"), reading_of("5"));
  const std::vector<std::pair<Confusion, std::size_t>> expected{
      {{"7", "8"}, 2}, {{std::nullopt, ";"}, 1}, {{"PRINT", std::nullopt}, 1}};
  EXPECT_EQ(commonest_first(tally.confusions), expected);
  EXPECT_DOUBLE_EQ(tally.figure_accuracy(), 0.6);
  EXPECT_EQ(tally.programs(), 3);
  EXPECT_EQ(tally.failed_tags.at("pencil"), 2);
}

TEST(Judge, AShapeIsFoundInsideABoxOfItsKind) {
  const Truth truth = parse_truths(R"({"file": "a", "shapes": [{"shape": "circle", "centre": [5, 5]},)"
                                   R"({"shape": "quadrilateral", "centre": [25, 2]}]})")
                          .at(0);
  vision::Reading reading = reading_of("0 2 ? 0");
  EXPECT_EQ(judge(truth, reading).shapes_found, 1);
  EXPECT_EQ(judge(truth, reading).shapes_extra, 1);
  reading.figures[1].shape = vision::Shape::Bar;
  reading.figures[1].box.height = 3;
  EXPECT_EQ(judge(truth, reading).shapes_found, 2);
}

}  // namespace
}  // namespace shapelang::evaluator
