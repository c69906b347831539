// Work that is outside the key. It may be read or sent back, but never run as something else.

#include <gtest/gtest.h>

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/page.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

using datasets::PageOptions;

constexpr int kPages = 24;

/// The readings that were sure and wrong. A `?` is never right.
std::string misread(const std::string& program, PageOptions options) {
  options.unit = 80;
  options.legible = true;
  Reader reader;
  std::string wrong;
  for (int index = 0; index < kPages; ++index) {
    datasets::Random random(5000 + index);
    const Reading reading =
        reader.read(make_page(datasets::figures_of(program, Alphabet::Inscribed), options, {}, random).picture);
    if (reading.status == Status::Ok && reading.program != program)
      wrong += std::to_string(index) + ": " + reading.program + "\n";
  }
  return wrong;
}

// One to a page, or a doubt about one would cover for the loss of another.
TEST(DoubtfulWork, AnOperatorWithNoOutlineIsNotDropped) {
  for (const char* program : {"7 - 4", "7 + 4", "7 * 4", "7 > 4"}) EXPECT_EQ(misread(program, {.bare_glyphs = 1}), "");
}

TEST(DoubtfulWork, AKeywordWithNoOutlineIsNotDropped) { EXPECT_EQ(misread("1010 PRINT", {.bare_glyphs = 1}), ""); }

// A dense scribble. A single slash or a loose zigzag can still be missed.
TEST(DoubtfulWork, ADigitThatWasScribbledOutIsNoPartOfItsNumber) {
  const PageOptions options{.unit = 80, .legible = true, .habits = {datasets::Habit::WholeNumbers}};
  Reader reader;
  for (int index = 0; index < kPages; ++index) {
    datasets::Random random(5000 + index);
    datasets::Page page = make_page(datasets::figures_of("57 + 3 PRINT", Alphabet::Inscribed), options, {}, random);
    const cv::Rect2f number = std::ranges::find(page.truths, "57", &datasets::Truth::token)->inscription_box;
    std::vector<cv::Point> scribble;
    for (int pass = 0; pass <= 16; ++pass)
      scribble.emplace_back(number.tl() + cv::Point2f(0.45F * (pass % 2) * number.width, pass * number.height / 16));
    cv::Mat3b light(page.picture.size(), cv::Vec3b::all(255));
    cv::polylines(light, scribble, false, cv::Scalar::all(60), 2, cv::LINE_AA);
    cv::multiply(page.picture, light, page.picture, 1.0 / 255);
    const Reading reading = reader.read(page.picture);
    EXPECT_TRUE(reading.status != Status::Ok || reading.program == "7 + 3 PRINT") << index << ": " << reading.program;
  }
}

TEST(DoubtfulWork, RowNumbersAndArrowsAreNoTokens) {
  for (const datasets::Habit habit : {datasets::Habit::RowNumbers, datasets::Habit::Arrows})
    EXPECT_EQ(misread("A = 6 + 17\nA * 3 PRINT", {.habits = {habit}}), "");
}

TEST(DoubtfulWork, AFigureOfHalfOrTwiceTheSizeIsNotDropped) {
  EXPECT_EQ(misread("A = ( 6 + 17 )\nA * 3 PRINT", {.habits = {datasets::Habit::UnevenSizes}}), "");
}

TEST(DoubtfulWork, AFigureOverACrossedOutOneIsNoRowOfItsOwn) {
  EXPECT_EQ(misread("A = 6 + 17\nA * 3 PRINT", {.replacements = 0.15F}), "");
}

}  // namespace
}  // namespace shapelang::vision
