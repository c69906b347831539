#include "vision/classify/geometry.hpp"

#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "vision/segment/ruling.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::vision {
namespace {

Geometry measure_polygon(int sides, double squash, const cv::Scalar& ink, bool filled,
                         const cv::Scalar& light = {1, 1, 1}) {
  std::vector<cv::Point> corners;
  for (int i = 0; i < sides; ++i) {
    const double angle = 0.3 + 2 * CV_PI * i / sides;
    corners.emplace_back(cvRound(250 + 100 * std::cos(angle)), cvRound(250 + 100 * squash * std::sin(angle)));
  }
  cv::Mat3b picture(500, 500, cv::Vec3b::all(240));
  if (filled) cv::fillConvexPoly(picture, corners, ink);
  cv::polylines(picture, corners, true, ink, 4, cv::LINE_AA);
  cv::multiply(picture, light, picture);
  return measure(cut_patch(picture, make_view(picture, 0.2).paper, cv::boundingRect(corners)));
}

TEST(Geometry, TheFitErrorDropsMostAtTheTrueNumberOfSides) {
  for (int sides = 4; sides <= 9; ++sides) {
    for (const double squash : {1.0, 0.7}) {
      const auto errors = measure_polygon(sides, squash, {30, 30, 30}, sides % 2 == 0).polygon_errors;
      std::vector<float> drops;
      for (std::size_t i = 1; i < errors.size(); ++i) drops.push_back(errors.at(i - 1) / errors.at(i));
      EXPECT_EQ(kFewestSides + 1 + (std::ranges::max_element(drops) - drops.begin()), sides) << squash;
    }
  }
}

TEST(Geometry, TellsFilledFromHollow) {
  EXPECT_LT(measure_polygon(6, 1, {30, 30, 30}, false).fill, 0.05F);
  EXPECT_GT(measure_polygon(6, 1, {30, 30, 30}, true).fill, 0.9F);
}

TEST(Geometry, InkHasTheSameChromaUnderAnyLamp) {
  const cv::Scalar purple(170, 40, 120);
  const cv::Vec2f daylight = measure_polygon(5, 1, purple, false).chroma;
  EXPECT_GT(daylight[0], 0.3F);
  EXPECT_LT(cv::norm(measure_polygon(5, 1, purple, false, {0.5, 0.75, 0.95}).chroma - daylight), 0.05);
  EXPECT_LT(cv::norm(measure_polygon(5, 1, {70, 70, 70}, false, {0.9, 0.5, 0.7}).chroma), 0.05);
}

TEST(View, AHardShadowIsNotInk) {
  cv::Mat3b picture(400, 600, cv::Vec3b(200, 230, 245));
  picture.colRange(300, 600) = cv::Vec3b(120, 90, 80);
  cv::circle(picture, {450, 200}, 30, {40, 30, 25}, cv::FILLED);
  const View view = make_view(picture, 1);
  EXPECT_EQ(view.ink(200, 280), cv::Vec3b());
  EXPECT_EQ(view.ink(200, 320), cv::Vec3b());
  EXPECT_GT(view.ink(200, 450)[1], 150);
}

TEST(Ruling, SlantedLinesGoAndAStrokeAlongOneStays) {
  cv::Mat1b darkness = cv::Mat1b::zeros(176, 176);
  for (int at = 40; at < 150; at += 30) {
    cv::line(darkness, {0, at - 6}, {175, at + 6}, 90, 2, cv::LINE_AA);
    cv::line(darkness, {at + 6, 0}, {at - 6, 175}, 90, 2, cv::LINE_AA);
  }
  EXPECT_LT(cv::norm(without_ruling(darkness), cv::NORM_INF), 20);
  cv::line(darkness, {44, 97}, {132, 103}, 200, 2, cv::LINE_AA);
  EXPECT_GT(without_ruling(darkness)(100, 85), 120);
}

TEST(Ruling, AStrokeIsWholeAcrossAnOpaqueLineAndAWideGapStays) {
  for (const Pose pose : {Pose{0}, Pose{1}}) {
    const cv::Mat1b darkness = cv::Mat1b::zeros(Patch::kSide, Patch::kSide);
    darkness(cv::Rect(50, 60, 76, 4)) = 160;
    for (const int x : {50, 100}) darkness(cv::Rect(x, 110, 26, 4)) = 160;
    darkness.colRange(86, 91) = 230;
    const cv::Mat1b ink = pose.inverse().applied_to(without_ruling(pose.applied_to(darkness)));
    EXPECT_GT(ink(61, 88), 120);
    EXPECT_LT(ink(111, 88), 20);
    EXPECT_LT(ink(30, 88), 20);
  }
}

}  // namespace
}  // namespace shapelang::vision
