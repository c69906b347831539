#include "datasets/clips/hand.hpp"

#include <array>
#include <opencv2/imgproc.hpp>

namespace shapelang::datasets {
namespace {

/// A rounded stroke, in lengths of the hand from the tip of its middle finger.
struct Limb {
  float from_x, from_y, to_x, to_y, width;
};

constexpr std::array kLimbs{
    Limb{0.10F, 1.00F, 0.55F, 4.00F, 0.36F},    // The arm.
    Limb{0.04F, 0.62F, 0.08F, 0.80F, 0.47F},    // The palm.
    Limb{-0.10F, 0.85F, -0.34F, 0.52F, 0.13F},  // The thumb, and then the fingers.
    Limb{-0.12F, 0.55F, -0.13F, 0.11F, 0.115F}, Limb{-0.01F, 0.52F, -0.01F, 0.05F, 0.115F},
    Limb{0.10F, 0.52F, 0.11F, 0.10F, 0.11F},    Limb{0.21F, 0.58F, 0.23F, 0.22F, 0.10F},
};

constexpr int kShadowShrink = 8;  // A shadow that is drawn small comes out soft.

void stroke(cv::Mat& picture, const Limb& limb, cv::Point2f tip, float length, float girth, const cv::Scalar& color) {
  cv::line(picture, tip + cv::Point2f(limb.from_x, limb.from_y) * length,
           tip + cv::Point2f(limb.to_x, limb.to_y) * length, color, std::max(cvRound(girth * limb.width * length), 1),
           cv::LINE_AA);
}

}  // namespace

void paint_hand(cv::Mat3b& picture, cv::Point2f tip, float length) {
  cv::Mat light(picture.size() / kShadowShrink, CV_8UC3, cv::Scalar::all(255));
  const cv::Point2f shadow_tip = (tip + cv::Point2f(0.07F, 0.05F) * length) / kShadowShrink;
  for (const Limb& limb : kLimbs) stroke(light, limb, shadow_tip, length / kShadowShrink, 1, cv::Scalar::all(190));
  cv::GaussianBlur(light, light, {}, 1.5);
  cv::resize(light, light, picture.size());
  cv::multiply(picture, light, picture, 1.0 / 255);

  // Darker at the edges, which rounds each finger.
  const cv::Scalar skin(128, 160, 212);
  for (const auto& [girth, shade] : {std::pair(1.0F, 0.8), {0.88F, 0.9}, {0.74F, 0.96}, {0.55F, 1.0}}) {
    for (const Limb& limb : kLimbs) stroke(picture, limb, tip, length, girth, skin * shade);
  }
}

}  // namespace shapelang::datasets
