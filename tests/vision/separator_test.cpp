#include "vision/classify/separator.hpp"

#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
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

cv::Mat1b inked(const Patch& patch) {
  cv::Mat1b darkness;
  cv::extractChannel(shape_crop(patch), darkness, 1);
  return darkness > 0.4 * 255 * 0.75;
}

cv::Rect2f box_in_picture(const cv::Mat1b& mask, const Patch& patch) {
  cv::Mat1b enlarged;
  cv::resize(mask, enlarged, kFigureArea.size());
  const cv::Rect2f box = cv::boundingRect(enlarged > 0.4 * 255) + kFigureArea.tl();
  constexpr float kHalfSide = Patch::kSide / 2.0F;
  return patch.to_picture({box.tl() / kHalfSide - cv::Point2f(1, 1), box.size() / kHalfSide});
}

TEST(Separator, KeepsTheInscriptionAndNothingElse) {
  cv::Mat3b sign = blank_paper();
  write_sign(sign);
  cv::Mat3b figure = sign.clone();
  draw_outline(figure);
  Separator separator(built_in_weights("separator.onnx"));
  for (const Pose pose : {Pose{}, Pose{1}, Pose{2, true}}) {
    const Patch patch = patch_of(figure, pose);
    const cv::Mat1b mask = separator.mask(patch);
    EXPECT_TRUE(mask_crop(mask, patch).has_value()) << pose.index();
    EXPECT_GT(overlap(box_in_picture(mask, patch), {170, 175, 50, 36}), 0.8F) << pose.index();

    const cv::Mat1b wanted = inked(patch_of(sign, pose));
    const cv::Mat1b kept = mask > 127;
    cv::Mat1b near_wanted;
    cv::dilate(wanted, near_wanted, {});
    EXPECT_EQ(cv::countNonZero(kept & ~near_wanted), 0) << pose.index();
    EXPECT_GT(cv::countNonZero(kept & wanted), 0.7 * cv::countNonZero(wanted)) << pose.index();
  }
}

TEST(Separator, FindsNothingOnBarePaper) {
  const Patch patch = patch_of(blank_paper());
  EXPECT_FALSE(mask_crop(Separator(built_in_weights("separator.onnx")).mask(patch), patch).has_value());
}

TEST(MaskCrop, CentresTheInkAndGivesItBackItsProportions) {
  cv::Mat1b mask = cv::Mat1b::zeros(kShapeCrop);
  mask(cv::Rect(2, 30, 12, 24)) = 255;  // So near the edge that the crop reaches beyond it.
  const auto ink_in_crop = [&](cv::Size2f area, Pose pose) {
    return cv::Rect2f(cv::boundingRect(mask_crop(mask, {.area = {{}, area}, .pose = pose}).value_or(mask) > 127));
  };
  const cv::Rect2f square = ink_in_crop({100, 100}, {});
  EXPECT_NEAR(square.size().aspectRatio(), 0.5, 0.06);
  EXPECT_LT(cv::norm(centre_of(square) - cv::Point2f(24, 16)), 1.5);
  EXPECT_NEAR(ink_in_crop({200, 100}, {}).size().aspectRatio(), 1, 0.1);
  EXPECT_NEAR(ink_in_crop({100, 200}, Pose{1}).size().aspectRatio(), 1, 0.1);
}

}  // namespace
}  // namespace shapelang::vision
