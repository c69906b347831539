// What a scanner or a decoder can lose.
#include <csignal>

#include "tests/grading/grade_fixture.hpp"

namespace shapelang::cli {
namespace {

cv::Mat3b in_one_bit(const cv::Mat3b& paper, bool dithered) {
  cv::Mat1b gray;
  cv::cvtColor(paper, gray, cv::COLOR_BGR2GRAY);
  cv::Mat1f levels;
  gray.convertTo(levels, CV_32F, 0.96);
  // Floyd and Steinberg's.
  for (int y = 0; y < gray.rows; ++y) {
    for (int x = 0; x < gray.cols; ++x) {
      gray(y, x) = levels(y, x) > 128 ? 255 : 0;
      if (!dithered || x == 0 || x + 1 == gray.cols || y + 1 == gray.rows) continue;
      const float error = (levels(y, x) - gray(y, x)) / 16;
      levels(y, x + 1) += 7 * error;
      levels(y + 1, x - 1) += 3 * error;
      levels(y + 1, x) += 5 * error;
      levels(y + 1, x + 1) += error;
    }
  }
  cv::Mat3b result;
  cv::cvtColor(gray, result, cv::COLOR_GRAY2BGR);
  return result;
}

TEST_F(Grade, TrustsAOneBitScanOnlyWhereTheAnswerIsRight) {
  const ClassSet set = class_set();
  put("a.png", vision::encode_png(in_one_bit(filled(set, 0, {Five, Nothing}), false)));
  cv::Mat3b smoothed;
  cv::resize(in_one_bit(filled(set, 1, {Two, Two}), false), smoothed, {}, 1.5, 1.5);
  put("b.png", vision::encode_png(smoothed));
  cv::Mat1b gray;
  cv::cvtColor(filled(set, 2, {Two, Nothing}), gray, cv::COLOR_BGR2GRAY);
  put("c.png", vision::encode_png(gray));
  const Reply reply = grade({"a.png", "b.png", "c.png", "--roster", "class.csv"});
  EXPECT_EQ(verdicts(reply), "correct review review correct wrong blank");
  EXPECT_THAT(reply.err, HasSubstr("scan in colour or grey:\n  a.png\n  b.png\n"));
}

TEST_F(Grade, ReadsADitheredScanLikeAGreyOne) {
  put("a.png", vision::encode_png(in_one_bit(filled(class_set(), 0, {Two, Two}), true)));
  put("b.png", vision::encode_png(in_one_bit(free_page(Nothing), true)));
  const Reply reply = grade({"a.png", "b.png"});
  EXPECT_EQ(verdicts(reply), "wrong correct");
  EXPECT_THAT(reply.err, HasSubstr("Blank backs: 1."));
}

TEST_F(Grade, ReviewsABoxWithOnlyFaintWorkOrANoteBesideTheAnswer) {
  recognize = [](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
    vision::Reading reading{.figures = {{.token = "5", .box = {0, 0, 110, picture.rows}}}};
    vision::spell_out(reading);
    return reading;
  };
  const ClassSet set = class_set();
  cv::Mat3b paper = filled(set, 0, {Nothing, Five});
  const auto at = [&](int box, cv::Point2f offset) {
    return (set.pages[0].boxes[box].place.tl() + offset) * classroom::scale_of(paper);
  };
  cv::circle(paper, at(0, {20, 15}), 40, cv::Scalar::all(228), 4);
  cv::rectangle(paper, at(1, {60, 4}), at(1, {110, 34}), {160, 252, 255}, cv::FILLED);
  scan("a.jpg", paper);
  EXPECT_EQ(plain(grade({"a.jpg"}).at("/reason")),
            "All of the drawing is faint, and may have been rubbed out. Part of the box is covered, cut off or lost in "
            "glare.");
}

TEST_F(Grade, PassesOverAPageThatCrashedTheRunBefore) {
  const ClassSet set = class_set();
  scan_all("a.pdf", {filled(set, 0, {Five, Two}), filled(set, 1, {Scribble, Two}), filled(set, 2, {Five, Two})});
  int fatal = SIGKILL;
  recognize = [&](const cv::Mat& picture, const vision::ReadOptions& /*options*/) {
    vision::Reading reading = reading_of_dots(picture);
    if (reading.figures.empty()) raise(fatal);
    return reading;
  };
  const Words words{"a.pdf", "--roster", "class.csv", "--jobs", "2"};
  EXPECT_EXIT(grade(words), testing::KilledBySignal(SIGKILL), "");
  fatal = SIGABRT;
  EXPECT_EXIT(grade(words), testing::KilledBySignal(SIGABRT), "") << "a run that was killed blames no page";
  const Reply reply = grade(words);
  EXPECT_EQ(verdicts(reply), "correct correct missing missing correct correct");
  EXPECT_THAT(reply.err, HasSubstr("a.pdf, page 2: Reading this crashed an earlier run"));
}

}  // namespace
}  // namespace shapelang::cli
