#include "datasets/generator/ink.hpp"

#include <cairo.h>

#include <algorithm>
#include <memory>
#include <opencv2/imgproc.hpp>

namespace shapelang::datasets {
namespace {

constexpr float kThinnestLine = 0.8F;  // Pixels.

cv::Mat1b coverage(const Layer& layer, const cv::Rect& area, Random& random) {
  const cv::Mat1b mask(area.height, cairo_format_stride_for_width(CAIRO_FORMAT_A8, area.width), uchar{0});
  const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface(
      cairo_image_surface_create_for_data(mask.data, CAIRO_FORMAT_A8, area.width, area.height, mask.cols),
      cairo_surface_destroy);
  const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> owner(cairo_create(surface.get()), cairo_destroy);
  cairo_t* context = owner.get();
  cairo_translate(context, -area.x, -area.y);
  cairo_set_tolerance(context, 0.3);
  for (const Stroke& stroke : layer.sketch) {
    cairo_new_sub_path(context);
    for (const cv::Point2f point : stroke) cairo_line_to(context, point.x, point.y);
    if (stroke.size() == 1) cairo_close_path(context);
  }
  if (layer.kind == Layer::Kind::Line) {
    cairo_set_line_width(context, std::max(layer.pen.width, kThinnestLine));
    if (layer.pen.nib < 1 && layer.pen.width > 3 * kThinnestLine) {
      // The path is already laid down, so this shapes the pen alone.
      cairo_rotate(context, random.between(0, kPi));
      cairo_scale(context, 1 / std::sqrt(layer.pen.nib), std::sqrt(layer.pen.nib));
    }
    cairo_set_line_cap(context, CAIRO_LINE_CAP_ROUND);
    // An even pen is a printer's, whose corners are sharp; round joins on dense strokes would only cost time.
    cairo_set_line_join(context, CAIRO_LINE_JOIN_MITER);
    cairo_set_miter_limit(context, layer.pen.grain == 0 ? 2.5 : 1.2);
    cairo_stroke(context);
  } else {
    cairo_fill(context);
  }
  cairo_surface_flush(surface.get());
  return mask.colRange(0, area.width);
}

void paint_cutout(cv::Mat3b& paper, const Layer& layer, const cv::Rect& area) {
  const cv::Rect2f& box = layer.cutout->box;
  const Stroke from{box.tl(), {box.br().x, box.y}, box.br()};
  const Stroke to = moved(layer.sketch, -cv::Point2f(area.tl())).front();
  cv::Mat3b light;
  cv::warpAffine(layer.cutout->picture, light, cv::getAffineTransform(from.data(), to.data()), area.size(),
                 cv::INTER_LINEAR, cv::BORDER_CONSTANT, cv::Scalar::all(255));
  if (layer.blur > 0) cv::GaussianBlur(light, light, {}, layer.blur);
  light.convertTo(light, -1, layer.opacity, 255 * (1 - layer.opacity));
  cv::multiply(paper(area), light, paper(area), 1.0 / 255);
}

void paint_layer(cv::Mat3b& paper, const Layer& layer, Random& random) {
  const cv::Rect2f box = bounds_of(layer.sketch);
  const float margin = (layer.cutout != nullptr ? 0.15F * box.height : 1.5F * layer.pen.width) + 2 * layer.blur + 2;
  const cv::Rect area =
      cv::Rect(cv::Rect2f(box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin)) &
      cv::Rect({}, paper.size());
  if (area.empty()) return;
  if (layer.cutout != nullptr) {
    paint_cutout(paper, layer, area);
    return;
  }
  cv::Mat1b mask = coverage(layer, area, random);
  if (layer.pen.skips > 0) {
    const float cell = std::max(1.0F, layer.pen.skips);
    const cv::Mat1f left = cv::min(cv::max(0.7 + 0.4 * random.clouds(area.size(), {cell, cell}), 0.1), 1);
    cv::multiply(mask, left, mask, 1, CV_8U);
  }
  if (layer.blur > 0) cv::GaussianBlur(mask.clone(), mask, {}, layer.blur);
  const float stretch = std::max(8.0F, std::min(box.width, box.height) / 3);
  const cv::Mat1f pressure = random.clouds(area.size(), {stretch, stretch});
  for (int y = 0; y < area.height; ++y) {
    for (int x = 0; x < area.width; ++x) {
      if (mask(y, x) == 0) continue;
      const float skip = layer.pen.grain * (0.25F + 0.22F * pressure(y, x) + random.between(-0.3F, 0.3F));
      const float alpha = layer.opacity * mask(y, x) / 255 * std::clamp(1 - skip, 0.0F, 1.0F);
      cv::Vec3b& pixel = paper(area.y + y, area.x + x);
      for (int channel = 0; channel < 3; ++channel) {
        const float under = pixel[channel];
        const float inked = layer.pen.tint[channel] * (layer.kind == Layer::Kind::Cover ? 255 : under);
        pixel[channel] = cv::saturate_cast<uchar>(under + alpha * (inked - under));
      }
    }
  }
}

}  // namespace

Tint tint_from(float hue_degrees, float saturation, float value) {
  cv::Mat3f pixel(1, 1, {std::fmod(hue_degrees, 360.0F), saturation, value});
  cv::cvtColor(pixel, pixel, cv::COLOR_HSV2BGR);
  return pixel(0, 0);
}

Tint random_tint(vision::Color color, Random& random) {
  const auto within = [&](cv::Vec2f hue, cv::Vec2f saturation, cv::Vec2f value) {
    const Tint drawn{random.between(hue[0], hue[1]), random.between(saturation[0], saturation[1]),
                     random.between(value[0], value[1])};
    return tint_from(drawn[0], drawn[1], drawn[2]);
  };
  if (color == vision::Color::Green) return within({92, 162}, {0.5F, 0.95F}, {0.36F, 0.75F});
  if (color == vision::Color::Purple) {
    return random.chance(0.85F) ? within({263, 318}, {0.45F, 0.92F}, {0.4F, 0.9F})
                                : within({312, 334}, {0.45F, 0.85F}, {0.7F, 0.95F});
  }
  if (random.chance(0.3F)) return within({212, 238}, {0.5F, 0.92F}, {0.3F, 0.75F});
  return within({0, 360}, {0, 0.1F}, random.chance(0.5F) ? cv::Vec2f(0.25F, 0.6F) : cv::Vec2f(0.03F, 0.25F));
}

Tint any_tint(Random& random) {
  const float hue = random.chance(0.35F) ? random.between(350, 400) : random.between(0, 360);
  const float saturation = random.between(0.6F, 0.95F);
  return tint_from(hue, saturation, random.between(0.45F, hue > 40 && hue < 190 ? 0.78F : 0.96F));
}

Tint teachers_red(Random& random) {
  const float hue = random.between(354, 378);
  const float saturation = random.between(0.7F, 0.95F);
  return tint_from(hue, saturation, random.between(0.7F, 0.95F));
}

Artwork placed(Artwork artwork, float scale, float radians, cv::Point2f at) {
  for (Layer& layer : artwork) {
    layer.sketch = moved(turned(scaled(std::move(layer.sketch), scale, scale), radians), at);
    layer.pen.width *= scale;
    layer.pen.skips *= scale;
    layer.blur *= scale;
  }
  return artwork;
}

Stroke extent_of(const Artwork& artwork) {
  Sketch parts;
  for (const Layer& layer : artwork) {
    if (layer.sketch.empty()) continue;
    const Sketch hull{hull_of(layer.sketch)};
    const float reach = layer.kind == Layer::Kind::Line && layer.cutout == nullptr ? layer.pen.width / 2 : 0;
    for (int side = 0; side < 4; ++side) append(parts, moved(hull, direction(side * kPi / 2) * reach));
  }
  return hull_of(parts);
}

void paint(cv::Mat3b& paper, const Artwork& artwork, Random& random) {
  for (const Layer& layer : artwork) paint_layer(paper, layer, random);
}

}  // namespace shapelang::datasets
