#include "vision/draw/overlay.hpp"

#include <gtest/gtest.h>

#include <opencv2/core.hpp>

namespace shapelang::vision {
namespace {

const cv::Scalar kPaper = cv::Scalar::all(200);
const cv::Scalar kBlue(0xCB, 0x6B, 0x0B);
const cv::Scalar kOrange(0x00, 0x74, 0xD9);
const cv::Scalar kRed(0x2B, 0x12, 0xD0);

int count(const cv::Mat& picture, const cv::Scalar& color) {
  cv::Mat mask;
  cv::inRange(picture, color, color, mask);
  return cv::countNonZero(mask);
}

Reading three_figures() {
  Reading reading;
  for (int index = 0; index < 3; ++index) {
    reading.figures.push_back({.token = "7", .box = {50 + 200 * index, 50, 100, 100}, .alternatives = {{"1", 0.4}}});
  }
  reading.doubts.push_back({Doubt::Kind::CloseCall, 1});
  return reading;
}

TEST(Overlay, MarksSureDoubtfulAndFaultyFiguresAndCoversNone) {
  const cv::Mat picture(200, 600, CV_8UC3, kPaper);
  const Reading reading = three_figures();
  const cv::Mat overlay = draw_overlay(picture, reading, {.error_figure = 2});
  ASSERT_EQ(overlay.size(), picture.size());
  for (int index = 0; const cv::Scalar& color : {kBlue, kOrange, kRed}) {
    EXPECT_GT(count(overlay, color), 300);
    EXPECT_EQ(count(overlay.colRange(200 * index, 200 * index + 200), color), count(overlay, color));
    EXPECT_EQ(count(overlay(reading.figures[index++].box), kPaper), 100 * 100);
  }
  EXPECT_EQ(count(picture, kPaper), picture.total());
}

TEST(Overlay, FramesAnIgnoredMarkInGrey) {
  const cv::Scalar grey(0x90, 0x81, 0x7A);
  Reading reading = three_figures();
  reading.ignored.push_back({{650, 50, 100, 100}});
  const cv::Mat overlay = draw_overlay(cv::Mat(200, 800, CV_8UC3, kPaper), reading);
  EXPECT_GT(count(overlay.colRange(600, 800), grey), 150);
  EXPECT_EQ(count(overlay.colRange(0, 600), grey), 0);
  EXPECT_EQ(count(overlay.colRange(600, 800), kBlue), 0);
  EXPECT_EQ(count(overlay(reading.ignored[0].box), kPaper), 100 * 100);
}

TEST(Overlay, PutsACaptionBelowAGreyPicture) {
  const cv::Mat overlay = draw_overlay(cv::Mat(200, 600, CV_8UC1, kPaper), {}, {.caption = "Nothing to read"});
  ASSERT_GT(overlay.rows, 200);
  EXPECT_EQ(count(overlay.rowRange(0, 200), kPaper), 200 * 600);
  const cv::Mat band = overlay.rowRange(200, overlay.rows);
  EXPECT_LT(count(band, cv::Scalar::all(255)), band.total() - 100);
}

TEST(Overlay, ReachesTheFarEndOfAVeryWidePicture) {
  Reading reading;
  reading.figures.push_back({.token = "1", .box = {39'000, 20, 60, 60}});
  EXPECT_GT(count(draw_overlay(cv::Mat(100, 40'000, CV_8UC1, kPaper), reading).colRange(38'900, 39'200), kBlue), 50);
}

TEST(ContactSheet, ShowsEachPictureAtMostAtItsOwnSize) {
  const std::vector<Contact> contacts{{cv::Mat(1000, 2000, CV_8UC3, kBlue), "large"},
                                      {cv::Mat(), "a file that did not open"},
                                      {cv::Mat(30, 40, CV_8UC3, kRed), "<small> & \xFF"},
                                      {cv::Mat(30, 40, CV_8UC3, kRed), ""},
                                      {cv::Mat(3000, 1, CV_8UC3, kOrange), "in the second row"}};
  const cv::Mat sheet = draw_contact_sheet("Failures", contacts);
  EXPECT_EQ(count(sheet, kBlue), kContactSize * kContactSize / 2);
  EXPECT_EQ(count(sheet, kRed), 2 * 30 * 40);
  EXPECT_EQ(count(sheet, kOrange), kContactSize);
  EXPECT_FALSE(draw_contact_sheet("No failures", {}).empty());
}

}  // namespace
}  // namespace shapelang::vision
