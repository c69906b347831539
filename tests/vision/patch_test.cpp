#include "vision/classify/patch.hpp"

#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "vision/classify/geometry.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::vision {
namespace {

const cv::Rect kFigure(150, 160, 180, 110);
const cv::Rect kBlot(170, 175, 40, 24);

Patch patch_in(Pose pose) {
  const cv::Mat3b picture(500, 500, cv::Vec3b::all(240));
  picture(kBlot) = cv::Vec3b::all(30);
  return cut_patch(picture, make_view(picture, 0.2).paper, kFigure, pose);
}

TEST(Patch, ABoxOfThePictureIsWhereItsInkIsInEveryPose) {
  for (int index = 0; index < Pose::kCount; ++index) {
    const Patch patch = patch_in(Pose::at(index));
    const cv::Rect2f box = patch.from_picture(kBlot);
    const float half = Patch::kSide / 2.0F;
    const cv::Rect2f in_pixels((box.tl() + cv::Point2f(1, 1)) * half, box.size() * half);
    EXPECT_GT(overlap(in_pixels, cv::boundingRect(patch.grey > 110)), 0.85F) << index;
    EXPECT_GT(overlap(patch.to_picture(box), kBlot), 0.999F) << index;
  }
}

TEST(Patch, ASmallMarkIsShownWithWhatLiesRoundItAndIsMeasuredAlike) {
  cv::Mat3b paper(500, 500, cv::Vec3b::all(240));
  cv::circle(paper, {250, 250}, 20, {}, 4, cv::LINE_AA);
  const cv::Rect2f ring(228, 228, 44, 44);
  const cv::Point2f above(250, 195);
  const auto patch_among = [&](float unit) { return cut_patch(paper, make_view(paper, 0.2).paper, ring, {}, unit); };
  EXPECT_EQ(patch_among(44).area, patch_among(0).area);
  EXPECT_FALSE(patch_among(44).area.contains(above));
  EXPECT_TRUE(patch_among(100).area.contains(above));
  EXPECT_NEAR(measure(patch_among(100)).stroke, measure(patch_among(44)).stroke, 0.01);
}

TEST(Patch, AnInscriptionIsInTheMiddleOfItsCrop) {
  const Patch patch = patch_in({});
  cv::Mat1b darkness;
  cv::extractChannel(inscription_crop(patch, patch.from_picture(kBlot)), darkness, 0);
  const cv::Point2f middle = centre_of(cv::boundingRect(darkness > 100));
  EXPECT_NEAR(middle.x, kInscriptionCrop.width / 2.0, 1);
  EXPECT_NEAR(middle.y, kInscriptionCrop.height / 2.0, 1);
}

}  // namespace
}  // namespace shapelang::vision
