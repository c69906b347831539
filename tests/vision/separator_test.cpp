#include "vision/classify/separator.hpp"

#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "vision/inference/weights.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::vision {
namespace {

const cv::Rect kFigure(147, 147, 106, 106);
const cv::Scalar kPencil = cv::Scalar::all(50);

cv::Mat3b blank_paper() { return {cv::Size(400, 400), cv::Vec3b::all(240)}; }

/// An `!=` that is off the middle, so that a box in the wrong pose would miss it.
void write_sign(cv::Mat3b& paper) {
  cv::line(paper, {172, 176}, {172, 198}, kPencil, 2, cv::LINE_AA);
  cv::circle(paper, {172, 208}, 2, kPencil, cv::FILLED, cv::LINE_AA);
  for (const int y : {186, 199}) cv::line(paper, {185, y}, {218, y}, kPencil, 2, cv::LINE_AA);
}

/// With a stub on the outline, and a ruled line through it.
void draw_outline(cv::Mat3b& paper) {
  cv::line(paper, {0, 228}, {399, 228}, cv::Scalar::all(130), 1, cv::LINE_AA);
  cv::circle(paper, {200, 200}, 50, kPencil, 3, cv::LINE_AA);
  cv::line(paper, {235, 235}, {250, 250}, kPencil, 3, cv::LINE_AA);
}

Patch patch_of(const cv::Mat3b& paper, Pose pose = {}) {
  return cut_patch(paper, make_view(paper, 0.3).paper, kFigure, pose);
}

cv::Mat1b inked(const cv::Mat1b& plane, const Patch& patch) { return plane > 0.4 * 255 * patch.strength; }

TEST(Separator, KeepsTheInscriptionAndNothingElse) {
  cv::Mat3b sign = blank_paper();
  write_sign(sign);
  cv::Mat3b figure = sign.clone();
  draw_outline(figure);
  Separator separator(built_in_weights("separator.onnx"));
  for (const Pose pose : {Pose{}, Pose{1}, Pose{2, true}}) {
    const Patch patch = patch_of(figure, pose);
    const std::optional<Separation> found = separator.separate(patch);
    if (!found) FAIL() << pose.index();
    EXPECT_GT(overlap(patch.to_picture(found->inscription), {170, 175, 50, 36}), 0.8F) << pose.index();

    const cv::Mat1b wanted = inked(patch_of(sign, pose).grey, patch);
    const cv::Mat1b kept = inked(found->patch.ink, patch);
    cv::Mat1b near_wanted;
    cv::dilate(wanted, near_wanted, {}, {-1, -1}, 2);
    EXPECT_EQ(cv::countNonZero(kept & ~near_wanted), 0) << pose.index();
    EXPECT_GT(cv::countNonZero(kept & wanted), 0.7 * cv::countNonZero(wanted)) << pose.index();
  }
}

TEST(Separator, LeavesItsPatchAsItWas) {
  cv::Mat3b figure = blank_paper();
  write_sign(figure);
  draw_outline(figure);
  const Patch patch = patch_of(figure);
  EXPECT_TRUE(Separator(built_in_weights("separator.onnx")).separate(patch).has_value());
  EXPECT_EQ(cv::norm(patch.ink, patch_of(figure).ink, cv::NORM_INF), 0);
}

TEST(Separator, FindsNothingOnBarePaper) {
  EXPECT_FALSE(Separator(built_in_weights("separator.onnx")).separate(patch_of(blank_paper())).has_value());
}

}  // namespace
}  // namespace shapelang::vision
