#include "cli/grading/scans/near_miss.hpp"

#include <gtest/gtest.h>

#include "cli/grading/formats/spec.hpp"
#include "cli/grading/settings.hpp"

namespace shapelang::cli::grading {
namespace {

/// `#` is a crossed-out mark.
vision::Reading reading_of(std::initializer_list<std::string> tokens) {
  vision::Reading reading;
  cv::Rect box(0, 0, 50, 50);
  for (const std::string& token : tokens) {
    if (token == "#") {
      reading.ignored.push_back({box});
    } else {
      reading.figures.push_back({.token = token, .box = box, .glyph = token});
    }
    box.x += 60;
  }
  vision::spell_out(reading);
  return reading;
}

std::optional<NearMiss> near_twelve(std::initializer_list<std::string> tokens) {
  const Spec spec = parse_spec("[[exercise]]\nprompt = 'A'\noutput = [12]\n", {kAnswerSteps});
  return near_miss_of(reading_of(tokens), spec.exercises.front());
}

TEST(NearMiss, ABracketBesideAWordMayBeItsSide) {
  const vision::Fix fix = near_twelve({"3", "*", "4", ")", "PRINT"}).value_or(NearMiss()).fix.value_or(vision::Fix());
  EXPECT_EQ(fix.figure, 3U);
  EXPECT_EQ(fix.token, vision::kNoToken);
  EXPECT_FALSE(near_twelve({"(", "3", "*", "4", "PRINT"}));
  EXPECT_FALSE(near_twelve({"3", "*", "5", ")", "PRINT"}));
}

TEST(NearMiss, ACrossingOutMayBeATimesSignWhereItStands) {
  EXPECT_TRUE(near_twelve({"3", "#", "4", "PRINT"}));
  EXPECT_FALSE(near_twelve({"#", "3", "4", "PRINT"}));
  EXPECT_FALSE(near_twelve({"3", "#", "5", "PRINT"}));
  EXPECT_FALSE(near_twelve({"3", "#", "*", "4", "PRINT"}));
  EXPECT_FALSE(near_twelve({"#"}));
}

TEST(NearMiss, ALetterOnTheFrameMayBeTheOneThatIsGiven) {
  const Spec spec = parse_spec("[[exercise]]\nprompt = 'A'\n[[exercise.case]]\nN = 4\noutput = [8]\n", {kAnswerSteps});
  const auto near_eight = [&](const char* factor, float left) {
    const std::vector<cv::Point2f> frame{{left, -40}, {900, -40}, {900, 200}, {left, 200}};
    return near_miss_of(reading_of({"V", "*", factor, "PRINT"}), spec.exercises.front(), frame);
  };
  EXPECT_EQ(near_eight("2", 15).value_or(NearMiss()).fix.value_or(vision::Fix()).token, "N");
  EXPECT_FALSE(near_eight("2", -10));
  EXPECT_FALSE(near_eight("3", 15));
}

}  // namespace
}  // namespace shapelang::cli::grading
