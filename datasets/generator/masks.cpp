#include "datasets/generator/masks.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/proposals.hpp"
#include "datasets/generator/records.hpp"
#include "datasets/generator/separation.hpp"
#include "vision/classify/separator.hpp"

namespace shapelang::datasets {
namespace {

constexpr float kFigurePixels = 100;

/// In pixels, and perhaps from low down.
Artwork as_seen(Artwork figure, Random& random) {
  figure = placed(std::move(figure), kFigurePixels, random.normal(0.04F), {});
  if (!random.chance(0.2F)) return figure;
  const cv::Matx22f slant{1, random.normal(0.12F), 0, random.between(0.55F, 1)};
  for (Layer& layer : figure) layer.sketch = transformed(std::move(layer.sketch), slant);
  return figure;
}

/// The separator is unsure of a piece of the outline, above all where that comes near the inscription.
void keep_piece_of(const cv::Mat1b& outline, cv::Mat1b& mask, Random& random) {
  cv::Mat1b piece = cv::Mat1b::zeros(mask.size());
  const cv::Point2f middle = cv::Point2f(mask.cols, mask.rows) / 2;
  const cv::Point at = middle + direction(random.between(0, 2 * kPi)) * random.between(12, 24);
  cv::circle(piece, at, random.integer(4, 11), random.log_between(50, 255), cv::FILLED);
  cv::blur(piece, piece, {5, 5});
  mask = cv::max(mask, outline.mul(piece, 1.0 / 255));
}

/// A speck, or what is left of a ruled line. The longer is the fainter, or it would make a `≥` of a `>`.
void add_stray_line(cv::Mat1b& mask, Random& random) {
  const float reach = random.log_between(0.5F, 12);
  const cv::Point2f centre = cv::Point2f(mask.cols, mask.rows) / 2 + random.offset(10);
  const cv::Point2f end = direction(random.one_of({0.0F, 0.0F, kPi / 2}) + random.normal(0.1F)) * reach;
  cv::Mat1b line = cv::Mat1b::zeros(mask.size());
  cv::line(line, centre - end, centre + end, random.between(40, reach < 2 ? 220 : 120), 1, cv::LINE_AA);
  mask = cv::max(mask, line);
}

void blur_and_fade(cv::Mat1b& mask, Random& random) {
  cv::GaussianBlur(mask, mask, {5, 5}, random.between(0.4F, 1));
  mask *= random.between(1, 1.6F);
  if (!random.chance(0.25F)) return;
  const float cell = random.between(4, 12);
  const cv::Mat1f kept = cv::min(cv::max(0.9 + 0.3 * random.clouds(mask.size(), {cell, cell}), 0.3), 1);
  cv::multiply(mask, kept, mask, 1, CV_8U);
}

}  // namespace

void write_drawn_masks(std::ostream& stream, const Composition& composition, Random& random) {
  for (const auto& [artwork, truth] : composition.items) {
    if (std::ranges::none_of(artwork, &Layer::is_inscription) || !truth.look) continue;
    // Once blurred, a printed `∥` is one fat bar, and would teach doubt about a `1` in a fat pen.
    if (truth.inscription == "∥" && artwork.back().kind == Layer::Kind::Area) continue;
    Labels labels = labels_of(truth);
    const Artwork figure = as_seen(artwork, random);
    const vision::Patch patch{
        .area = vision::area_around(jittered(bounds_of(extent_of(figure)), random), kFigurePixels),
        .pose = random_pose(labels, random)};
    Artwork written;
    Artwork rest;
    std::ranges::partition_copy(figure, std::back_inserter(written), std::back_inserter(rest), &Layer::is_inscription);
    cv::Mat1b mask = mask_of(written, patch, random);
    if (!rest.empty() && random.chance(0.2F)) keep_piece_of(mask_of({rest.back()}, patch, random), mask, random);
    if (random.chance(0.15F)) add_stray_line(mask, random);
    blur_and_fade(mask, random);
    if (const auto crop = vision::mask_crop(mask, patch)) write_crop(stream, labels, *crop);
  }
}

}  // namespace shapelang::datasets
