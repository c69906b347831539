#include "datasets/generator/separation.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/records.hpp"
#include "vision/image/boxes.hpp"
#include "vision/image/resize.hpp"

namespace shapelang::datasets {
namespace {

using vision::kFigureArea;
using vision::Patch;

constexpr uchar kFullInk = 254;
constexpr uchar kUnknownInk = 255;

/// Nobody has marked a photographed figure's sign. It is in the middle, and somewhere before the edge it ends.
void keep_the_middle(cv::Mat1b& mask, const cv::Rect2f& box) {
  const float pixel = 2.0F * kFigureArea.width / Patch::kSide / mask.cols;
  for (int y = 0; y < mask.rows; ++y) {
    for (int x = 0; x < mask.cols; ++x) {
      const cv::Point2f at =
          cv::Point2f(x - (mask.cols - 1) / 2.0F, y - (mask.rows - 1) / 2.0F) * pixel - centre_of(box);
      const float outward = 2 * (std::abs(at.x) / box.width + std::abs(at.y) / box.height);
      if (outward > 0.42F && mask(y, x) > 0) mask(y, x) = outward < 0.8F ? kUnknownInk : 0;
    }
  }
}

}  // namespace

cv::Mat1b mask_of(Artwork artwork, const Patch& patch, Random& random) {
  const cv::Size2f zoom(Patch::kSide / patch.area.width, Patch::kSide / patch.area.height);
  for (Layer& layer : artwork) {
    layer.sketch = scaled(moved(std::move(layer.sketch), -patch.area.tl()), zoom.width, zoom.height);
    layer.sketch = moved(std::move(layer.sketch), -kFigureArea.tl());
    layer.pen = {Tint::all(0), std::clamp(layer.pen.width * zoom.height, 2.6F, 5.0F), 0.01F};
    layer.opacity = 1;
    layer.blur = 0;
  }
  cv::Mat3b canvas(kFigureArea.size(), cv::Vec3b::all(255));
  paint(canvas, artwork, random);
  cv::Mat1b ink;
  cv::cvtColor(~canvas, ink, cv::COLOR_BGR2GRAY);
  if (artwork.front().cutout != nullptr) {  // Real ink is grey, and has some of its paper's ruling with it.
    double darkest = 0;
    cv::minMaxLoc(ink, nullptr, &darkest);
    ink.convertTo(ink, -1, 255 / (0.4 * darkest + 1), -0.25 * 255 / 0.4);
  }
  return patch.pose.applied_to(vision::halved(ink));
}

void write_mask(std::ostream& stream, const Truth& figure, const Patch& patch, Random& random) {
  const bool is_photographed = !figure.written.front().is_inscription;
  const bool is_diamond = figure.look && figure.look->shape == vision::Shape::Quadrilateral;
  if (is_photographed && !is_diamond) return;
  cv::Mat1b mask = cv::min(mask_of(figure.written, patch, random), kFullInk);
  if (is_photographed) keep_the_middle(mask, patch.from_picture(figure.box));
  write_pixels(stream, vision::shape_crop(patch));
  write_pixels(stream, mask);
}

}  // namespace shapelang::datasets
