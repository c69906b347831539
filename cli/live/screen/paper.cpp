#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "cli/live/screen/parts.hpp"
#include "cli/live/screen/zoom.hpp"
#include "vision/image/quantile.hpp"

namespace shapelang::cli::live {
namespace {

constexpr Rgb kLetterbox = 0x232936;
constexpr double kWidth = kVideoBox.width;
constexpr double kHeight = kVideoBox.height;
constexpr double kEdge = 10;

Box padded(const Box& box, double pad) { return {box.x - pad, box.y - pad, box.width + 2 * pad, box.height + 2 * pad}; }

Box kept_inside(Box box) {
  box.x = std::max(std::min(box.x, kWidth - box.width), 0.0);
  box.y = std::max(std::min(box.y, kHeight - box.height), 0.0);
  return box;
}

class PaperPainter {
 public:
  PaperPainter(const View& view, cv::Mat canvas)
      : view_(view),
        canvas_(std::move(canvas)),
        board_(canvas_.cols / kWidth),
        area_(view.area.empty() ? area_round(cv::Rect(0, 0, std::max(view.frame.cols, 1), view.frame.rows))
                                : view.area),
        zoom_(kWidth / area_.width) {
    std::vector<float> sizes;
    sizes.reserve(view.labels.size());
    for (const View::Label& label : view.labels) sizes.push_back(std::max(label.box.width, label.box.height) * zoom_);
    // In steps, or the labels would tremble with the boxes.
    label_height_ = std::clamp(4 * std::round(0.105 * vision::median(sizes)), 16.0, 44.0);
  }

  void paint() {
    paste_video();
    for (const cv::Rect& mark : view_.ignored) fade(mark);
    if (view_.spotlight) light_up(*view_.spotlight);
    for (const View::Label& label : view_.labels) add_outline(label);
    for (const View::Label& label : view_.labels) add_name(label);
    add_badges();
    if (view_.callout) add_callout(*view_.callout);
    // Rounds the video's corners.
    board_.outline(padded({0, 0, kWidth, kHeight}, kCorner / 2), 1.5 * kCorner, kBackdrop, kCorner);
    board_.paint(canvas_);
  }

 private:
  Box on_screen(const cv::Rect& box) const {
    const double left = view_.mirrored ? area_.br().x - box.br().x : box.x - area_.x;
    return {left * zoom_, (box.y - area_.y) * zoom_, box.width * zoom_, box.height * zoom_};
  }

  Box place_of(const cv::Rect& box) const { return padded(on_screen(box), 0.2 * label_height_); }

  cv::Mat part_of_canvas(const Box& box) const { return canvas_(board_.pixels_of(box) & cv::Rect({}, canvas_.size())); }

  void paste_video() {
    const cv::Rect seen = cv::Rect(area_) & cv::Rect({}, view_.frame.size());
    // Half a pixel more, so that the rounding leaves no gap.
    cv::Mat area = seen.empty() ? cv::Mat() : part_of_canvas(padded(on_screen(seen), zoom_ / 2));
    if (area.size() != canvas_.size()) canvas_ = scalar_of(kLetterbox);
    if (area.empty()) return;
    cv::Mat picture = view_.frame(seen);
    // Halving first keeps thin strokes, at a fraction of the cost of INTER_AREA.
    while (picture.cols >= 2 * area.cols && picture.rows >= 2 * area.rows) cv::pyrDown(cv::Mat(picture), picture);
    cv::Mat sized;
    cv::resize(picture, sized, area.size());
    cv::cvtColor(sized, area, cv::COLOR_BGR2BGRA);
    if (view_.mirrored) cv::flip(area, area, 1);
  }

  /// As a highlighter pen would: the paper turns yellow, and the ink stays.
  void light_up(const cv::Rect& figures) {
    const Box box = padded(place_of(figures), 0.12 * label_height_);
    if (cv::Mat paper = part_of_canvas(box); !paper.empty())
      cv::multiply(paper, cv::Scalar(0.45, 1.12, 1.25, 1), paper);
    board_.outline(box, 0.3 * label_height_, kHighlight, 0.3 * label_height_);
  }

  /// A mark that is no part of the program goes pale, and has no label.
  void fade(const cv::Rect& mark) {
    const Box box = place_of(mark);
    if (cv::Mat paper = part_of_canvas(box); !paper.empty()) paper.convertTo(paper, -1, 0.55, 0.45 * 255);
    board_.outline(box, 0.25 * label_height_, kQuietInk, 0.06 * label_height_, 0.2 * label_height_);
  }

  bool is_lit(const View::Label& label) const {
    return view_.spotlight && view_.spotlight->contains((label.box.tl() + label.box.br()) / 2);
  }

  void add_outline(const View::Label& label) {
    if (is_lit(label) && label.tone == Tone::Plain) return;
    board_.outline(place_of(label.box), 0.25 * label_height_, color_of(label.tone),
                   label_height_ * (label.tone == Tone::Plain ? 0.08 : 0.18),
                   label.tone == Tone::Doubt ? 0.4 * label_height_ : 0);
  }

  void add_name(const View::Label& label) {
    const Box figure = place_of(label.box);
    const double size = 0.72 * label_height_;
    const double width = std::max(width_of_text(label.text, size) + 0.5 * label_height_, label_height_);
    const Box tag = kept_inside(
        Box::around({figure.center().x, figure.y + figure.height + 0.45 * label_height_}, width, label_height_));
    const bool lit = is_lit(label) && label.tone == Tone::Plain;
    board_.box(tag, 0.3 * label_height_, lit ? kHighlight : color_of(label.tone));
    board_.text(label.text, padded(tag, -0.15 * label_height_), Fit::Sign, size, lit ? kInk : kCard, true);
  }

  void add_badges() {
    constexpr double kSize = 19;
    double left = kEdge;
    for (const View::Remark& badge : view_.badges) {
      const Box box{left, kEdge, std::min(width_of_text(badge.text, kSize) + 28, kWidth - kEdge - left), 34};
      board_.box(box, box.height / 2, badge.tone == Tone::Plain ? kInk : color_of(badge.tone));
      board_.text(badge.text, {box.x + 13, box.y, box.width - 26, box.height}, Fit::Line, kSize, kCard, true);
      left += box.width + kEdge;
    }
  }

  /// A speech bubble, on the side of the figure where it hides fewer others.
  void add_callout(const View::Label& callout) {
    constexpr double kSize = 21;
    constexpr double kWidest = 470;
    constexpr double kPointer = 16;
    const Box figure = place_of(callout.box);
    const double length = 1.05 * width_of_text(callout.text, kSize);
    const double width = std::min(length, kWidest) + 28;
    const double height = std::min(std::ceil(length / kWidest), 4.0) * 1.2 * kSize + 20;
    const double x = std::clamp(figure.center().x, 2 * kCorner, kWidth - 2 * kCorner);
    const double top = figure.y - 4;
    const double bottom = figure.y + figure.height + label_height_;
    const Box above = Box::around({x, top - kPointer - height / 2}, width, height);
    const Box below = Box::around({x, bottom + kPointer + height / 2}, width, height);
    const bool goes_above = cost_of(above) <= cost_of(below);
    const Box bubble = kept_inside(goes_above ? above : below);
    const double base = goes_above ? bubble.y + bubble.height - 1 : bubble.y + 1;
    const Rgb color = color_of(callout.tone);
    board_.triangle({x - 12, base}, {x + 12, base}, {x, goes_above ? top : bottom}, color);
    board_.box(bubble, 10, color);
    board_.text(callout.text, {bubble.x + 14, bubble.y + 10, width - 24, height - 16}, Fit::Paragraph, kSize, kCard,
                true);
  }

  std::size_t cost_of(const Box& bubble) const {
    if (bubble.y < 0 || bubble.y + bubble.height > kHeight) return view_.labels.size() + 1;
    const cv::Rect hidden = board_.pixels_of(bubble);
    return std::ranges::count_if(view_.labels, [&](const View::Label& label) {
      return !(board_.pixels_of(place_of(label.box)) & hidden).empty();
    });
  }

  const View& view_;
  cv::Mat canvas_;
  Board board_;
  cv::Rect2d area_;
  double zoom_;
  double label_height_ = 0;
};

}  // namespace

void paint_paper(const View& view, cv::Mat canvas) { PaperPainter(view, std::move(canvas)).paint(); }

}  // namespace shapelang::cli::live
