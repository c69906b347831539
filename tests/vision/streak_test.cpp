#include "vision/segment/streaks.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "datasets/generator/page.hpp"
#include "vision/image/pose.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

using datasets::Page;
using testing::IsEmpty;

const cv::Scalar kGrey = cv::Scalar::all(70);

/// Without its second row it is still a program.
constexpr std::string_view kProgram = "A = 7\nA = A + 5\nA PRINT";

Page handwritten(int seed) {
  datasets::Random random(seed);
  const datasets::PageOptions options{
      .unit = 80, .margin = 3, .wrong_outlines = 0, .clutter = false, .photographed = false, .legible = true};
  return make_page(datasets::figures_of(std::string(kProgram), Alphabet::Inscribed), options, {}, random);
}

/// Through the second row, and this far past each end of it.
void rule_through_row(Page& page, float overshoot) {
  const cv::Rect2f row = page.truths.at(3).box | page.truths.at(7).box;
  const float y = centre_of(row).y;
  cv::line(page.picture, cv::Point2f(row.x - overshoot, y), cv::Point2f(row.br().x + overshoot, y), kGrey, 2);
}

TEST(Streaks, ARowUnderOneIsNotTakenBack) {
  Reader reader;
  for (int seed = 0; seed < 8; ++seed) {
    Page page = handwritten(seed);
    rule_through_row(page, static_cast<float>(page.picture.cols));
    const Reading reading = reader.read(Pose{seed % 4}.applied_to(page.picture));
    EXPECT_EQ(reading.figures.size(), page.truths.size()) << seed;
    EXPECT_TRUE(reading.status == Status::Unsure || reading.program == kProgram) << seed << ": " << reading.program;
  }
}

TEST(Streaks, ALineThatEndsWithItsRowTakesItBack) {
  Reader reader;
  for (int seed = 0; seed < 8; ++seed) {
    Page page = handwritten(seed);
    rule_through_row(page, page.unit / 3);
    EXPECT_EQ(reader.read(page.picture).program, "A = 7\nA PRINT") << seed;
  }
}

TEST(Streaks, ASlantingFoldCrossesNoFigureOut) {
  Reader reader;
  for (int seed = 0; seed < 8; ++seed) {
    Page page = handwritten(seed);
    const cv::Point2f through = centre_of(page.truths.at(7).box);
    const cv::Point2f reach(seed % 2 == 0 ? 1000 : -1000, 1000);
    cv::line(page.picture, through - reach, through + reach, kGrey, 2, cv::LINE_AA);
    EXPECT_THAT(reader.read(page.picture).ignored, IsEmpty()) << seed;
  }
}

/// Whether the ring in the middle of a page with level lines at these heights has a streak through it.
bool ring_is_streaked(const std::vector<int>& heights) {
  const cv::Rect2f box(180, 130, 40, 40);
  cv::Mat3b picture(300, 400, cv::Vec3b::all(240));
  cv::circle(picture, centre_of(box), 19, kGrey, 2);
  for (const int y : heights) cv::line(picture, {0, y}, {picture.cols, y}, kGrey);
  Segmentation found{.picture = picture, .view = make_view(picture, 1), .confident = {box}};
  found.detection.candidates = {{box, 1}};
  return StreakFinder(found).crosses(box);
}

TEST(StreakFinder, TellsALoneLineFromRuling) {
  EXPECT_TRUE(ring_is_streaked({150}));
  EXPECT_FALSE(ring_is_streaked({90, 120, 150, 180, 210}));
}

TEST(StreakFinder, PassesOverALineThatMissesTheMark) {
  EXPECT_FALSE(ring_is_streaked({}));
  EXPECT_FALSE(ring_is_streaked({174}));
}

}  // namespace
}  // namespace shapelang::vision
