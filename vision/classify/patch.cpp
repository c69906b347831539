#include "vision/classify/patch.hpp"

#include <algorithm>
#include <array>
#include <opencv2/imgproc.hpp>

#include "vision/boxes.hpp"
#include "vision/segment/ruling.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::vision {
namespace {

// A box is stretched towards a square, which gives long words more pixels, but not so far that a bar looks like one.
constexpr float kLeastAspect = 0.55F;
// Bare paper is not amplified past this, or its grain would look like ink.
constexpr float kLeastStrength = 0.12F;

/// The level that this share of a sparse sample of the pixels does not exceed.
int level_at(const cv::Mat1b& image, int step, float share) {
  std::array<int, 256> counts{};
  int total = 0;
  for (int y = 0; y < image.rows; y += step) {
    for (int x = 0; x < image.cols; x += step, ++total) ++counts.at(image(y, x));
  }
  int level = 0;
  for (int seen = counts[0]; seen < share * total && level < 255;) seen += counts.at(++level);
  return level;
}

cv::Mat3b flattened(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect& area) {
  const cv::Rect seen = area & cv::Rect({}, picture.size());
  const cv::Point2d zoom(1.0 * Patch::kSide / area.width, 1.0 * Patch::kSide / area.height);
  const auto in_patch = [&](cv::Point at) {
    return cv::Point(cvRound((at.x - area.x) * zoom.x), cvRound((at.y - area.y) * zoom.y));
  };
  const cv::Rect target(in_patch(seen.tl()), in_patch(seen.br()));
  if (seen.empty() || target.empty()) return cv::Mat(Patch::kSide, Patch::kSide, CV_8UC3, cv::Scalar::all(255));

  // The light changes slowly, so it is sampled coarsely and then enlarged, which is much the cheaper.
  const cv::Size coarse(target.width / 4 + 1, target.height / 4 + 1);
  const cv::Point2d shrink(1.0 * paper.cols / picture.cols, 1.0 * paper.rows / picture.rows);
  const cv::Point2d step(shrink.x * seen.width / coarse.width, shrink.y * seen.height / coarse.height);
  const cv::Matx23d to_paper(step.x, 0, seen.x * shrink.x + (step.x - 1) / 2, 0, step.y,
                             seen.y * shrink.y + (step.y - 1) / 2);
  cv::Mat3b light;
  cv::warpAffine(paper, light, to_paper, coarse, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
  // Leaves headroom for paper that is brighter than its estimate.
  cv::Mat3b inside;
  cv::divide(resized(picture(seen), target.size()), resized(light, target.size()), inside, 230);
  if (target.size() == cv::Size(Patch::kSide, Patch::kSide)) return inside;
  cv::Mat3b flat;
  cv::copyMakeBorder(inside, flat, target.y, Patch::kSide - target.br().y, target.x, Patch::kSide - target.br().x,
                     cv::BORDER_CONSTANT, cv::Scalar::all(226));
  return flat;
}

/// The colour of the lighter pixels, short of the very lightest, which may be glare.
cv::Scalar bare_paper(const cv::Mat3b& flat) {
  cv::Mat3b sample;
  cv::resize(flat, sample, {}, 0.25, 0.25, cv::INTER_NEAREST);
  cv::Mat1b grey;
  cv::cvtColor(sample, grey, cv::COLOR_BGR2GRAY);
  cv::Mat1b lighter;
  cv::inRange(grey, level_at(grey, 1, 0.5F), level_at(grey, 1, 0.9F), lighter);
  return cv::mean(sample, lighter);
}

}  // namespace

Patch cut_patch(const cv::Mat3b& picture, const cv::Mat3b& paper, const cv::Rect2f& box, int quarter_turns) {
  const cv::Size2f framed = plumped(box, kLeastAspect).size();
  const cv::Size2f context = framed * (static_cast<float>(Patch::kSide) / Patch::kFigureSide);
  const cv::Rect area = box_around(centre_of(box), {std::max(context.width, 2.0F), std::max(context.height, 2.0F)});
  cv::Mat3b flat = flattened(picture, paper, area);

  Patch patch;
  patch.size = box.size();
  cv::Size2f inner(Patch::kFigureSide * box.width / framed.width, Patch::kFigureSide * box.height / framed.height);
  if (quarter_turns != 0) cv::rotate(flat.clone(), flat, cv::ROTATE_90_CLOCKWISE + quarter_turns - 1);
  if (quarter_turns % 2 == 1) {
    std::swap(patch.size.width, patch.size.height);
    std::swap(inner.width, inner.height);
  }
  // The detector's boxes are a few per cent out.
  patch.box = box_around({Patch::kSide / 2.0F, Patch::kSide / 2.0F}, inner + cv::Size2f(10, 10));

  const cv::Scalar white = bare_paper(flat);
  cv::Mat3b to_darkness(1, 256);
  for (int channel = 0; channel < 3; ++channel) {
    const double gain = 255 / std::max(white[channel], 16.0);
    for (int level = 0; level < 256; ++level)
      to_darkness(level)[channel] = cv::saturate_cast<uchar>(255 - gain * level);
  }
  cv::LUT(flat, to_darkness, patch.darkness);
  cv::cvtColor(patch.darkness, patch.grey, cv::COLOR_BGR2GRAY);
  patch.ink = without_ruling(patch.grey);
  patch.strength = std::max(kLeastStrength, level_at(patch.ink(patch.box), 1, 0.985F) / 255.0F);
  return patch;
}

cv::Mat4b crop_of(const Patch& patch, float zoom) {
  const int reach = cvRound(kCropSide / zoom);
  const cv::Rect middle(Patch::kSide / 2 - reach, Patch::kSide / 2 - reach, 2 * reach, 2 * reach);
  cv::Mat3b darkness;
  cv::Mat1b ink;
  cv::resize(patch.darkness(middle), darkness, {kCropSide, kCropSide}, 0, 0, cv::INTER_AREA);
  cv::resize(patch.ink(middle), ink, {kCropSide, kCropSide}, 0, 0, cv::INTER_AREA);
  const float gain = 0.75F / patch.strength;
  cv::Mat4b crop(kCropSide, kCropSide);
  for (int y = 0; y < kCropSide; ++y) {
    for (int x = 0; x < kCropSide; ++x) {
      const cv::Vec3f dark = cv::Vec3f(darkness(y, x)) * gain;
      crop(y, x) = cv::Vec4f(0.2F * dark[0] + 0.5F * dark[1] + 0.3F * dark[2], ink(y, x) * gain,
                             128 + 0.8F * (dark[1] - dark[2]), 128 + 0.8F * (dark[1] - dark[0]));
    }
  }
  return crop;
}

}  // namespace shapelang::vision
