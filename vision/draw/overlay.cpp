#include "vision/draw/overlay.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <vector>

#include "vision/draw/render.hpp"

namespace shapelang::vision {
namespace {

using scene::Box;
using scene::Text;

// Told apart with any common colour blindness, and by dashes and thickness too.
constexpr scene::Rgb kSure = 0x0B6BCB;
constexpr scene::Rgb kDoubtful = 0xD97400;
constexpr scene::Rgb kFaulty = 0xD0122B;
constexpr scene::Rgb kIgnored = 0x7A8190;

/// One size for every label, so that a thin bar's label is no smaller than its neighbours'.
double label_height(const std::vector<Figure>& figures) {
  std::vector<int> sizes;
  sizes.reserve(figures.size());
  for (const Figure& figure : figures) sizes.push_back(std::max(figure.box.width, figure.box.height));
  std::ranges::sort(sizes);
  return std::max(sizes.empty() ? 0 : 0.27 * sizes[sizes.size() / 2], 13.0);
}

bool is_in_doubt(const Reading& reading, std::size_t index) {
  return std::ranges::any_of(reading.doubts, [&](const Doubt& doubt) { return doubt.figure == index; });
}

std::string label_of(const Figure& figure, bool in_doubt) {
  if (!in_doubt || figure.alternatives.empty()) return figure.token;
  const std::string& other = figure.alternatives.front().token;
  return figure.token + " | " + (other == kNoToken ? "ø" : other);
}

class Annotator {
 public:
  Annotator(scene::Scene& scene, cv::Size picture, double label_height)
      : items_(scene.items), picture_(picture), unit_(label_height) {}

  void add(const cv::Rect& figure, std::size_t number, const std::string& label, scene::Rgb color) {
    const double pad = 0.15 * unit_;
    const Box frame{figure.x - pad, figure.y - pad, figure.width + 2 * pad, figure.height + 2 * pad};
    const double thickness = unit_ * (color == kSure ? 0.08 : 0.16);
    items_.emplace_back(
        scene::RoundedBox{frame, pad, {scene::kClear, color, thickness, color == kDoubtful ? 0.35 * unit_ : 0}});
    add_tag(std::to_string(number), {frame.center().x, frame.y - 0.45 * unit_}, 0.8 * unit_,
            {scene::kWhite, color, 0.05 * unit_}, color);
    add_tag(label, {frame.center().x, frame.y + frame.height + 0.55 * unit_}, unit_, {color}, scene::kWhite);
  }

  /// With no number, since no fix can name it.
  void add_ignored(const cv::Rect& mark) {
    const double pad = 0.15 * unit_;
    const Box frame{mark.x - pad, mark.y - pad, mark.width + 2 * pad, mark.height + 2 * pad};
    items_.emplace_back(scene::RoundedBox{frame, pad, {scene::kClear, kIgnored, 0.08 * unit_, 0.2 * unit_}});
    add_tag("ø", {frame.center().x, frame.y + frame.height + 0.45 * unit_}, 0.8 * unit_,
            {scene::kWhite, kIgnored, 0.05 * unit_}, kIgnored);
  }

 private:
  void add_tag(const std::string& text, scene::Point center, double height, const scene::Style& style, scene::Rgb ink) {
    Box box = Box::around(center, height * (0.6 + 0.5 * static_cast<double>(text.size())), height);
    box.x = std::max(std::min(box.x, picture_.width - box.width), 0.0);
    box.y = std::max(std::min(box.y, picture_.height - box.height), 0.0);
    items_.emplace_back(scene::RoundedBox{box, 0.3 * height, style});
    items_.emplace_back(Text{text, Box::around(box.center(), box.width - 0.4 * height, 0.72 * height), Text::Fit::Sign,
                             0.8 * height, true, ink});
  }

  std::vector<scene::Item>& items_;
  cv::Size picture_;
  double unit_;
};

// Room for the lines of a caption, by a generous guess at the width of a letter.
double caption_height(std::string_view caption, double width, double size) {
  constexpr double kMaxLines = 12;
  const auto breaks = static_cast<double>(std::ranges::count(caption, '\n'));
  const double wraps = std::floor(0.62 * size * static_cast<double>(caption.size()) / std::max(width, 1.0));
  return 1.25 * size * std::min(1 + breaks + wraps, kMaxLines);
}

cv::Mat thumbnail_of(const cv::Mat& picture) {
  const double scale = static_cast<double>(kContactSize) / std::max({picture.cols, picture.rows, 1});
  if (scale >= 1) return picture;
  cv::Mat small;
  const cv::Size size(std::max(cvRound(picture.cols * scale), 1), std::max(cvRound(picture.rows * scale), 1));
  cv::resize(picture, small, size, 0, 0, cv::INTER_AREA);
  return small;
}

}  // namespace

cv::Mat draw_overlay(const cv::Mat& picture, const Reading& reading, const OverlayOptions& options) {
  scene::Scene scene{static_cast<double>(picture.cols), static_cast<double>(picture.rows)};
  Annotator annotator(scene, picture.size(), label_height(reading.figures));
  for (const Ignored& mark : reading.ignored) annotator.add_ignored(mark.box);
  for (std::size_t index = 0; index < reading.figures.size(); ++index) {
    const bool in_doubt = is_in_doubt(reading, index);
    const scene::Rgb color = in_doubt ? kDoubtful : kSure;
    annotator.add(reading.figures[index].box, index + 1, label_of(reading.figures[index], in_doubt),
                  options.error_figure == index ? kFaulty : color);
  }
  if (!options.caption.empty()) {
    const double size = std::max(scene.width / 50, 15.0);
    const double width = scene.width - 2 * size;
    const Box band{size, scene.height + size / 2, width, caption_height(options.caption, width, size)};
    scene.items.emplace_back(
        Text{options.caption, band, Text::Fit::Paragraph, size, false, options.error_figure ? kFaulty : scene::kBlack});
    scene.height += std::ceil(band.height + size);
  }
  cv::Mat canvas = blank_canvas(scene);
  paste(picture, {0, 0}, canvas);
  return paint(scene, canvas);
}

cv::Mat draw_contact_sheet(const std::string& title, std::span<const Contact> contacts) {
  constexpr int kGutter = 24;
  constexpr int kCaptionHeight = 100;
  constexpr int kPitch = kContactSize + kGutter;
  contacts = contacts.first(std::min(contacts.size(), kMaxContacts));
  const std::size_t columns = std::clamp<std::size_t>(contacts.size(), 1, 4);

  scene::Scene scene{static_cast<double>(kGutter + columns * kPitch), 0};
  scene.items.emplace_back(Text{title, {kGutter, kGutter, scene.width - 2 * kGutter, 40}, Text::Fit::Line, 30, true});
  std::vector<std::pair<cv::Mat, cv::Point>> thumbnails;
  int y = 2 * kGutter + 40;
  int next_y = y;
  for (std::size_t index = 0; index < contacts.size(); ++index) {
    if (index % columns == 0) y = next_y;
    const int x = kGutter + static_cast<int>(index % columns) * kPitch;
    const cv::Mat thumbnail = thumbnail_of(contacts[index].picture);
    if (!thumbnail.empty()) thumbnails.emplace_back(thumbnail, cv::Point(x, y));
    const Box caption{static_cast<double>(x), y + thumbnail.rows + 8.0, kContactSize, kCaptionHeight};
    scene.items.emplace_back(Text{contacts[index].caption, caption, Text::Fit::Paragraph, 18});
    next_y = std::max(next_y, y + thumbnail.rows + kCaptionHeight + kGutter);
  }
  scene.height = next_y;
  cv::Mat canvas = blank_canvas(scene);
  for (const auto& [thumbnail, top_left] : thumbnails) paste(thumbnail, top_left, canvas);
  return paint(scene, canvas);
}

}  // namespace shapelang::vision
