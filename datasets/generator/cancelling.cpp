#include "datasets/generator/cancelling.hpp"

#include "datasets/generator/outlines.hpp"

namespace shapelang::datasets {

Sketch cross_out(const cv::Rect2f& box, const Materials& materials, Random& random) {
  const cv::Rect2f area = vision::with_min_aspect(box, 0.5F);
  const auto diagonal = [&](float lean, float shift) {
    const cv::Point2f reach = cv::Point2f(lean * area.width, area.height) * random.between(0.47F, 0.68F);
    const cv::Point2f middle = centre_of(area) + cv::Point2f(shift, 0);
    const cv::Point2f from = middle - reach + random.offset(0.05F);
    const cv::Point2f to = middle + reach + random.offset(0.05F);
    return draw_line(from, to, materials, random);
  };
  const float lean = random.chance(0.7F) ? -1 : 1;
  const float kind = random.between(0, 1);
  if (kind < 0.38F) return {diagonal(1, 0), diagonal(-1, 0)};
  if (kind < 0.54F) return {diagonal(lean, 0)};
  if (kind < 0.64F) {
    Sketch slashes{diagonal(lean, -0.1F), diagonal(lean, 0.1F)};
    if (random.chance(0.4F)) slashes.push_back(diagonal(lean, 0.25F));
    return slashes;
  }
  const cv::Size2f size = area.size() * random.between(0.9F, 1.2F);
  Stroke scribble;
  if (kind < 0.9F) {
    const int passes = cvRound(random.log_between(5, 30));
    for (int i = 0; i <= passes; ++i)
      scribble.push_back(cv::Point2f(i % 2, static_cast<float>(i) / passes) + random.offset(0.04F));
    const float angle = random.one_of({0.0F, 0.0F, kPi / 2, random.between(0, kPi)});
    scribble = turned({scribble}, angle + random.normal(0.2F)).front();
  } else {
    const int steps = 6 * random.integer(4, 10);
    for (int i = 0; i < steps; ++i)
      scribble.push_back(direction(i * kPi / 3) * 0.5F + cv::Point2f(0.7F * i / steps, 0) + random.offset(0.1F));
    scribble = smoothed(std::move(scribble), 2);
  }
  return moved(stretched({scribble}, size), centre_of(area));
}

Sketch strike_through(cv::Point2f from, cv::Point2f to, const Materials& materials, Random& random) {
  const auto line = [&](float left, float right) {
    // A recorded stroke bends with its length, and would leave a long row.
    Stroke stroke = scaled({draw_line({0, 0}, {1, 0}, materials, random)}, to.x - from.x, random.between(0.5F, 3))[0];
    for (cv::Point2f& point : stroke) {
      const float along = point.x / (to.x - from.x);
      point += cv::Point2f(from.x, std::lerp(from.y + left, to.y + right, along));
    }
    return stroke;
  };
  const float kind = random.between(0, 1);
  if (kind < 0.14F) {
    const float rise = random.between(0.25F, 0.5F);
    return {line(-rise, rise), line(rise, -rise)};
  }
  if (kind < 0.26F) {
    Stroke wave = subdivided({from, to}, random.between(0.12F, 0.45F));
    const float swing = random.between(0.12F, 0.45F);
    for (std::size_t i = 0; i < wave.size(); ++i) wave[i].y += (i % 2 == 0 ? swing : -swing) + random.normal(0.04F);
    return {smoothed(std::move(wave), random.integer(0, 2))};
  }
  Sketch lines;
  for (int count = random.one_of({1, 1, 1, 2, 2, 3}); count > 0; --count) {
    const cv::Point2f slip = random.offset(0.09F);
    lines.push_back(line(slip.x, slip.y));
  }
  return lines;
}

Artwork rubbed_out(Artwork artwork, float trace, Random& random) {
  const float smear = random.chance(0.75F) ? random.between(0.006F, 0.025F) : 0;
  for (Layer& layer : artwork) {
    layer.opacity *= trace * random.between(0.8F, 1.2F);
    layer.blur = smear;
  }
  return artwork;
}

}  // namespace shapelang::datasets
