#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "vision/image/pose.hpp"
#include "vision/segment/deskew.hpp"
#include "vision/segment/polarity.hpp"
#include "vision/segment/unexplained.hpp"

namespace shapelang::vision {
namespace {

/// Two rows of figures 100 pixels across.
std::vector<cv::Rect2f> rows_at(int degrees) {
  const cv::Matx23d turn = cv::getRotationMatrix2D({500, 500}, -degrees, 1);
  std::vector<cv::Rect2f> boxes;
  boxes.reserve(9);
  for (int i = 0; i < 9; ++i)
    boxes.push_back(box_around(cv::Point2d(turn * cv::Vec3d(250 + 120 * (i % 5), i < 5 ? 420 : 580, 1)), {100, 100}));
  return boxes;
}

TEST(Skew, IsFoundUpToAQuarterTurnAndLeftWhenSlight) {
  for (const int degrees : {-40, -15, 22, 44}) {
    EXPECT_EQ(skew_degrees(rows_at(degrees), 100), degrees);
    EXPECT_EQ(skew_degrees(rows_at(degrees + 90), 100), degrees);
  }
  EXPECT_EQ(skew_degrees(rows_at(6), 100), 0);
}

TEST(Skew, ABoxOfTheLevelPictureLeadsBackToItsInk) {
  const std::vector<cv::Rect2f> boxes = rows_at(30);
  cv::Mat3b picture(1000, 1000, cv::Vec3b::all(255));
  cv::circle(picture, centre_of(boxes[3]), 50, {0, 0, 0}, cv::FILLED);
  for (const float unit : {100.0F, 200.0F}) {
    const Deskewed level(picture, boxes, unit, 30);
    cv::Mat1b ink;
    cv::inRange(level.picture(), cv::Scalar::all(0), cv::Scalar::all(128), ink);
    EXPECT_GT(overlap(level.in_original(cv::boundingRect(ink)), boxes[3]), 0.9F) << unit;
  }
}

TEST(Skew, NoRulingIsDrawnOutPastThePicturesEdge) {
  const cv::Mat3b paper(256, 256, cv::Vec3b::all(230));
  for (int y = 0; y < paper.rows; y += 16) paper.rowRange(y, y + 2) = cv::Vec3b::all(70);
  const std::vector<cv::Rect2f> boxes{{88, 88, 80, 80}};
  const cv::Mat3b level = Deskewed(paper, boxes, 80, 45).picture();
  const cv::Mat beyond = level(cv::Rect(0, 0, 100, level.rows));
  EXPECT_LT(cv::norm(beyond, cv::Mat3b(beyond.size(), cv::Vec3b::all(210)), cv::NORM_INF), 5);
  EXPECT_GT(cv::norm(level, cv::Mat3b(level.size(), cv::Vec3b::all(210)), cv::NORM_INF), 100);
}

TEST(Polarity, ChalkIsLightInkAndASheetOnADarkDeskIsNot) {
  cv::Mat3b board(300, 400, cv::Vec3b(50, 75, 45));
  cv::circle(board, {200, 150}, 40, {220, 220, 220}, 2);
  EXPECT_TRUE(may_have_light_ink(board));
  board(cv::Rect(100, 60, 200, 180)) = cv::Vec3b::all(240);
  cv::circle(board, {200, 150}, 40, {40, 40, 40}, 2);
  EXPECT_FALSE(may_have_light_ink(board));
}

TEST(Polarity, ACardOnADarkTableHasDarkInk) {
  cv::Mat3b table(300, 400, cv::Vec3b::all(40));
  const cv::Rect card(120, 80, 130, 130);
  table(card) = cv::Vec3b::all(235);
  cv::circle(table, {185, 145}, 45, cv::Scalar::all(20), 4);
  const std::vector<cv::Rect2f> boxes{{115, 75, 140, 140}, {500, 0, 50, 50}};
  EXPECT_FALSE(has_light_ink(table, boxes));
  EXPECT_TRUE(has_light_ink(with_lightness_inverted(table), boxes));
}

TEST(Polarity, InvertingKeepsTheHue) {
  const cv::Mat3b purple(1, 1, cv::Vec3b(240, 150, 210));
  EXPECT_EQ(with_lightness_inverted(purple)(0, 0), cv::Vec3b(105, 15, 75));
}

TEST(Pose, BoxesFollowTheirPixelsAndTheInverseUndoesIt) {
  const cv::Mat picture = cv::Mat1b::zeros(30, 50);
  const cv::Rect mark(4, 7, 10, 3);
  picture(mark) = 255;
  for (int index = 0; index < Pose::kCount; ++index) {
    const Pose pose = Pose::at(index);
    const cv::Point2f origin = pose.applied_to(cv::Rect2f(0, 0, 50, 30)).tl();
    EXPECT_EQ(cv::boundingRect(pose.applied_to(picture)), cv::Rect(pose.applied_to(cv::Rect2f(mark)) - origin));
    EXPECT_EQ(cv::norm(pose.inverse().applied_to(pose.applied_to(picture)), picture), 0) << index;
  }
}

TEST(UnexplainedInk, IsWhatNoBoxHoldsAndIsNoSpeck) {
  Segmentation found;
  const cv::Mat1f& ink = found.detection.program_ink = cv::Mat1f(30, 60, -5.0F);
  ink(cv::Rect(5, 5, 10, 10)) = 3;
  ink(cv::Rect(25, 5, 3, 10)) = 3;
  ink(cv::Rect(40, 5, 2, 2)) = 3;
  const std::vector<UnexplainedInk> left = unexplained_ink(found, std::vector<cv::Rect2f>{{20, 20, 40, 40}}, 40);
  ASSERT_EQ(left.size(), 1U);
  EXPECT_EQ(centre_of(left[0].box), cv::Point2f(106, 40));
  EXPECT_NEAR(left[0].probability, 0.953, 1e-3);
}

}  // namespace
}  // namespace shapelang::vision
