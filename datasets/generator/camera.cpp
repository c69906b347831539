#include "datasets/generator/camera.hpp"

#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/ink.hpp"
#include "datasets/generator/paper.hpp"

namespace shapelang::datasets {
namespace {

Photograph lay_on_desk(const cv::Mat3b& sheet, float unit, const Habits& habits, Random& random) {
  const cv::Size2f size = sheet.size();
  const Stroke corners{{0, 0}, {size.width, 0}, {size.width, size.height}, {0, size.height}};
  Stroke seen = corners;
  if (habits.contains(Habit::Steep)) {
    const float lean = random.between(0.08F, 0.3F) * std::min(size.width, size.height);
    seen[0].x += lean;
    seen[1].x -= lean;
    seen = transformed({seen}, {1, random.normal(0.13F), 0, random.between(0.55F, 0.78F)}).front();
  } else if (random.chance(0.4F)) {
    const float lean = random.between(-0.05F, 0.25F) * std::min(size.width, size.height);
    seen[0].x += lean * random.between(0.4F, 1);
    seen[1].x -= lean * random.between(0.4F, 1);
    for (cv::Point2f& corner : seen) corner += random.offset(0.025F * std::min(size.width, size.height));
    seen = scaled({seen}, 1, random.between(0.75F, 1.1F)).front();
  }
  seen = turned({seen}, random.normal(random.chance(0.15F) ? 0.12F : 0.025F)).front();
  if (habits.contains(Habit::Askew)) seen = turned({seen}, random.between(0, 2 * kPi)).front();
  if (habits.contains(Habit::Mirrored)) seen = scaled({seen}, -1, 1).front();
  const cv::Rect2f box = bounds_of(seen);
  const float border = unit * (random.chance(0.5F) ? random.between(-0.2F, 0.1F) : random.between(0.1F, 0.6F));
  seen = moved({seen}, cv::Point2f(border, border) - box.tl()).front();
  const cv::Size frame(cvRound(box.width + 2 * border), cvRound(box.height + 2 * border));
  Photograph result{random.chance(0.1F) ? make_jumble(frame, random) : make_desk(frame, random),
                    cv::getPerspectiveTransform(corners, seen)};
  cv::warpPerspective(sheet, result.picture, result.from_sheet, frame, cv::INTER_LINEAR, cv::BORDER_TRANSPARENT);
  return result;
}

/// The shadow of a hand or a phone, with an edge from hard to soft.
cv::Mat1f shadow_mask(cv::Size size, Random& random) {
  cv::Mat1f mask(size, 0.0F);
  const auto across = static_cast<float>(std::min(size.width, size.height));
  const cv::Size2f extent(across * random.log_between(0.25F, 2), across * random.between(0.8F, 3));
  const Sketch outline{rounded_rectangle(extent, std::min(extent.width, extent.height) * random.between(0.05F, 0.5F))};
  const Stroke corners = moved(turned(outline, random.between(0, kPi)), random.point_in(size)).front();
  cv::fillConvexPoly(mask, std::vector<cv::Point>(corners.begin(), corners.end()), 1);
  cv::GaussianBlur(mask, mask, {}, random.log_between(0.6F, 10));
  return mask;
}

void light(cv::Mat3b& picture, Random& random) {
  const cv::Size coarse(picture.cols / 3 + 1, picture.rows / 3 + 1);
  const float span = coarse.width * random.between(0.2F, 1);
  const cv::Mat1f falloff = 1 + random.clouds(coarse, {span, span}) * random.between(0.01F, 0.13F);
  const cv::Mat1f shadow = random.chance(0.35F) ? shadow_mask(coarse, random) : cv::Mat1f(coarse, 0.0F);
  const float cast_hue = random.between(0, 360);
  const float cast = random.chance(0.6F) ? random.between(0, 0.1F) : random.between(0.1F, 0.36F);
  const Tint lamp =
      tint_from(cast_hue, cast, random.chance(0.7F) ? random.between(0.7F, 1.08F) : random.between(0.35F, 0.7F));
  const float shadow_hue = random.one_of({220.0F, 220.0F, 35.0F});
  const float shadow_cast = random.between(0, 0.35F);
  const Tint in_shadow = tint_from(shadow_hue, shadow_cast, random.between(0.5F, 0.95F));
  std::vector<cv::Mat> gains;
  gains.reserve(3);
  for (int channel = 0; channel < 3; ++channel) {
    gains.emplace_back(falloff.mul(1 - shadow * (1 - in_shadow[channel])) * lamp[channel]);
  }
  cv::Mat gain;
  cv::merge(gains, gain);
  cv::resize(gain, gain, picture.size());
  cv::multiply(picture, gain, picture, 1, CV_8U);
  // Stray light in the lens tints the ink differently from the paper.
  const float veil = random.between(0, 14);
  picture += cv::Scalar(veil * random.between(0.6F, 1), veil * random.between(0.6F, 1), veil * random.between(0.6F, 1));
}

void record(cv::Mat3b& picture, float unit, Random& random) {
  if (random.chance(0.65F)) {
    const float sigma = std::max(0.4F, unit * random.log_between(0.003F, 0.017F));
    cv::GaussianBlur(picture, picture, {}, sigma * random.between(0.7F, 1.3F), sigma);
  }
  if (random.chance(0.15F)) {
    cv::Mat3b soft;
    cv::GaussianBlur(picture, soft, {}, 1.5);
    cv::addWeighted(picture, 1.8, soft, -0.8, 0, picture);
  }
  if (random.chance(0.7F)) {
    const float grain = random.between(1.2F, 2.5F);
    shade(picture, 1 + random.clouds(picture.size(), {grain, grain}) * random.log_between(0.006F, 0.04F));
  }
  if (random.chance(0.85F)) {
    std::vector<uchar> file;
    cv::imencode(".jpg", picture, file, {cv::IMWRITE_JPEG_QUALITY, random.integer(45, 95)});
    picture = cv::imdecode(file, cv::IMREAD_COLOR);
  }
}

void dim(cv::Mat3b& picture, float unit, Random& random) {
  const float gain = random.between(0.4F, 0.75F);
  cv::multiply(picture, cv::Scalar(gain * random.between(0.65F, 1), gain * 0.9F, gain), picture);
  cv::GaussianBlur(picture, picture, {}, unit * random.between(0.008F, 0.018F));
  for (int channel = 0; channel < 3; ++channel) {
    cv::Mat plane;
    cv::extractChannel(picture, plane, channel);
    cv::add(plane, random.clouds(picture.size(), {1.5F, 1.5F}) * random.between(1, 4), plane, {}, CV_8U);
    cv::insertChannel(plane, picture, channel);
  }
}

cv::Mat1b in_grey(const cv::Mat3b& picture) {
  cv::Mat1b grey;
  cv::cvtColor(picture, grey, cv::COLOR_BGR2GRAY);
  return grey;
}

void copy_in_black_and_white(cv::Mat3b& picture, Random& random) {
  cv::Mat1b grey = in_grey(picture);
  cv::GaussianBlur(grey, grey, {}, random.between(0.4F, 1));
  cv::adaptiveThreshold(grey, grey, 255, cv::ADAPTIVE_THRESH_MEAN_C, cv::THRESH_BINARY, 51, random.between(9, 20));
  cv::cvtColor(grey, picture, cv::COLOR_GRAY2BGR);
}

void chalk_on_a_board(cv::Mat3b& picture, Random& random) {
  const Tint board = random.chance(0.5F) ? tint_from(140, 0.45F, 0.3F) : Tint::all(random.between(0.1F, 0.25F));
  cv::cvtColor(~in_grey(picture), picture, cv::COLOR_GRAY2BGR);
  picture = picture * 0.75 + cv::Scalar(board * 255);
}

}  // namespace

Photograph photograph(const cv::Mat3b& sheet, float unit, Random& random, const Habits& habits) {
  cv::Mat3b surface = sheet.clone();
  if (habits.contains(Habit::Chalk)) chalk_on_a_board(surface, random);
  Photograph result = lay_on_desk(surface, unit, habits, random);
  if (habits.contains(Habit::Copier)) {
    copy_in_black_and_white(result.picture, random);
    return result;
  }
  light(result.picture, random);
  if (habits.contains(Habit::DimWebcam)) dim(result.picture, unit, random);
  record(result.picture, unit, random);
  return result;
}

}  // namespace shapelang::datasets
