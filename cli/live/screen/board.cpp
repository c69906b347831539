#include "cli/live/screen/board.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "cli/core/printable.hpp"
#include "vision/draw/render.hpp"

namespace shapelang::cli::live {

namespace scene = vision::scene;

Rgb color_of(Tone tone) {
  constexpr std::array<Rgb, 4> kColors{0x0B6BCB, 0x12793D, 0xC25E00, 0xD0122B};
  return kColors.at(static_cast<std::size_t>(tone));
}

double width_of_text(const std::string& text, double size) {
  const auto capitals = std::ranges::count_if(text, [](char letter) { return letter >= 'A' && letter <= 'Z'; });
  return size * (0.6 * static_cast<double>(width_of(text)) + 0.14 * static_cast<double>(capitals));
}

cv::Scalar scalar_of(Rgb color) {
  const auto channel = [&](unsigned shift) { return static_cast<double>((color >> shift) & 0xFFU); };
  return {channel(0), channel(8), channel(16), 255};
}

void Board::box(const Box& box, double radius, Rgb fill) {
  fingerprint_ += std::to_string(fill);
  scene_.items.emplace_back(scene::RoundedBox{scaled(box), radius * scale_, {fill}});
}

void Board::outline(const Box& box, double radius, Rgb color, double thickness, double dash) {
  fingerprint_ += std::to_string(color);
  scene_.items.emplace_back(
      scene::RoundedBox{scaled(box), radius * scale_, {scene::kClear, color, thickness * scale_, dash * scale_}});
}

void Board::triangle(scene::Point one, scene::Point two, scene::Point three, Rgb fill) {
  scene::Polygon polygon{{}, {fill}};
  for (const scene::Point& corner : {one, two, three}) polygon.corners.push_back(scaled({corner.x, corner.y}).center());
  scene_.items.emplace_back(std::move(polygon));
}

void Board::text(const std::string& text, const Box& box, Fit fit, double size, Rgb color, bool bold) {
  fingerprint_ += text + std::to_string(color);
  scene_.items.emplace_back(scene::Text{text, scaled(box), fit, size * scale_, bold, color});
}

cv::Rect Board::pixels_of(const Box& box) const {
  return {cv::Point(cv::Point2d(box.x, box.y) * scale_),
          cv::Point(cv::Point2d(box.x + box.width, box.y + box.height) * scale_)};
}

void Board::paint(cv::Mat canvas) {
  scene_.width = canvas.cols;
  scene_.height = canvas.rows;
  vision::renderer().paint(scene_, canvas.data, static_cast<int>(canvas.step[0]));
}

Box Board::scaled(const Box& box) {
  const Box pixels{box.x * scale_, box.y * scale_, box.width * scale_, box.height * scale_};
  fingerprint_ += fmt::format("[{} {} {} {}]", pixels.x, pixels.y, pixels.width, pixels.height);
  return pixels;
}

}  // namespace shapelang::cli::live
