#include "vision/sheet/cutout.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/image/quantile.hpp"
#include "vision/sheet/cover.hpp"
#include "vision/sheet/ink.hpp"

namespace shapelang::vision::sheet {
namespace {

constexpr int kShrink = 2;  // Ink is sorted at half the page's size.

// In millimetres.
constexpr float kFrameBand = 2;   // Holds whatever is left of the line.
constexpr float kPrintSlack = 2;  // How far curling may move print from its place.
constexpr float kPaperEdge = 6;   // Where the desk or the scanner's lid may show.
constexpr float kSmallestMark = 2.5F;
constexpr float kSmallestStray = 5;
constexpr float kLeastInside = 1.5F;  // Square millimetres of a mark that make it a box's.
constexpr float kWordGap = 3.5F;
constexpr float kReaderMargin = 5;

constexpr double kLeastWithin = 0.8;  // Of the smaller of a patch and a figure that are one thing.

// What each pixel of the page is, unless it is inside a box: then it is kFirstBox plus the box's index.
constexpr uchar kFree = 0;
constexpr uchar kNeutral = 1;
constexpr uchar kPrint = 2;
constexpr uchar kFirstBox = 3;

cv::Rect grown(const cv::Rect& box, int by) {
  return {box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by};
}
cv::Rect enlarged(const cv::Rect& box) { return {box.tl() * kShrink, box.size() * kShrink}; }
cv::Point centre_of(const cv::Rect& box) { return (box.tl() + box.br()) / 2; }

double distance_between(cv::Point point, const cv::Rect& box) {
  return cv::norm(point - cv::Point(std::clamp(point.x, box.x, box.br().x), std::clamp(point.y, box.y, box.br().y)));
}

/// A firm blot, and the zones that it lies in.
struct Mark {
  cv::Rect bounds;
  cv::Rect free_part;
  std::vector<std::size_t> boxes;
  bool in_print = false;
  bool ignored = false;  ///< Red, or a hole.
};

class Sorter {
 public:
  Sorter(const FlatPage& page, std::span<const cv::Rect2f> printed)
      : page_(page), scale_(page.scale / kShrink), clean_(page.pixels.clone()) {
    for (const Frame& frame : page.frames) erase_frame(clean_, page.scale, frame);
    const cv::Size size = clean_.size() / kShrink;
    cv::resize(clean_(cv::Rect({}, size * kShrink)), small_, size, 0, 0, cv::INTER_AREA);
    map_zones(printed);

    const InkMap ink(small_, scale_);
    faint_ = ink.darkness > ink.faint_level;
    firm_ = ink.darkness > ink.firm_level;
    const Blobs blots(firm_);
    for (std::size_t blot = 0; blot < blots.bounds.size(); ++blot) marks_.push_back(mark_of(blots, blot));
  }

  Cutout cut_out(std::size_t box) const {
    Cutout cutout;
    const std::vector<cv::Rect> traces = faint_ink_in(box);
    cv::Rect inside;
    for (const cv::Rect& trace : traces) inside |= trace;
    cv::Rect drawn = inside;
    std::vector<cv::Rect> own;
    for (const Mark& mark : marks_) {
      const bool reaches_in = std::ranges::find(mark.boxes, box) != mark.boxes.end();
      if (!(reaches_in || is_broken_off(mark, box, inside)) || long_side(mark.bounds) < pixels(kSmallestMark)) continue;
      // A teacher's stroke may run down the whole page.
      drawn |= mark.ignored ? mark.bounds & boxes_[box] : mark.bounds;
      if (mark.ignored) continue;
      own.push_back(mark.bounds);
      cutout.overflows = cutout.overflows || mark.boxes.size() > 1 || touches_print(mark);
    }
    std::ranges::transform(own.empty() ? traces : own, std::back_inserter(cutout.marks), enlarged);
    cutout.hidden = is_hidden(box, drawn);
    cutout.is_faint = own.empty() && !traces.empty();
    if (!drawn.empty()) drawn |= faint_ink_beyond(drawn);
    const cv::Rect strays = strays_near(box, own);
    cutout.overflows = cutout.overflows || !strays.empty();
    const cv::Rect whole({}, small_.size());
    cutout.extent = enlarged(grown(boxes_[box] | drawn | strays, pixels(kFrameBand)) & whole);
    if (drawn.empty()) return cutout;

    const cv::Rect area = grown(drawn, pixels(kReaderMargin)) & whole;
    cutout.area = enlarged(area);
    cutout.pixels = without_print(area, own);
    return cutout;
  }

 private:
  int pixels(float millimeters) const { return std::max(1, cvRound(millimeters * scale_)); }

  void map_zones(std::span<const cv::Rect2f> printed) {
    zones_ = cv::Mat1b(small_.size(), kNeutral);
    const cv::Rect whole({}, small_.size());
    zones_(grown(whole, -pixels(kPaperEdge))) = kFree;
    for (const cv::Rect2f& place : printed) {
      zones_(grown(cv::Rect2f(place.tl() * scale_, place.br() * scale_), pixels(kPrintSlack)) & whole) = kPrint;
    }
    for (const Frame& frame : page_.frames) {
      std::vector<cv::Point> outline;
      for (const cv::Point2f& point : frame.outline()) outline.emplace_back(point / kShrink - cv::Point2f(0.5F, 0.5F));
      cv::fillPoly(zones_, outline, kFirstBox + static_cast<double>(boxes_.size()));
      cv::polylines(zones_, outline, true, kNeutral, pixels(kFrameBand));
      boxes_.push_back(cv::boundingRect(outline) & whole);
    }
  }

  Mark mark_of(const Blobs& blots, std::size_t blot) const {
    Mark mark{.bounds = blots.bounds[blot]};
    std::vector<int> counts(kFirstBox + boxes_.size());
    cv::Vec3d color;
    for (int y = mark.bounds.y; y < mark.bounds.br().y; ++y) {
      for (int x = mark.bounds.x; x < mark.bounds.br().x; ++x) {
        if (firm_(y, x) == 0 || blots.labels(y, x) != static_cast<int>(blot) + 1) continue;
        ++counts[zones_(y, x)];
        color += small_(y, x);
        if (zones_(y, x) == kFree) mark.free_part |= cv::Rect(x, y, 1, 1);
      }
    }
    for (std::size_t box = 0; box < boxes_.size(); ++box) {
      if (counts[kFirstBox + box] >= kLeastInside * scale_ * scale_) mark.boxes.push_back(box);
    }
    mark.in_print = counts[kPrint] > 0;
    const bool in_margin = mark.bounds.br().x < boxes_.front().x || mark.bounds.x > boxes_.front().br().x;
    mark.ignored = (in_margin && is_like_a_hole(mark.bounds, blots.areas[blot], scale_)) ||
                   (long_side(mark.bounds) >= pixels(kSmallestMark) && is_red(color, mark.bounds));
    return mark;
  }

  /// Red ink lets red through, and takes blue as it does green. Pink and purple let blue through too.
  bool is_red(const cv::Vec3d& color, const cv::Rect& bounds) const {
    const cv::Rect around = grown(bounds, pixels(kFrameBand)) & cv::Rect({}, small_.size());
    const cv::Scalar paper = cv::mean(small_(around), ~faint_(around));
    const auto [blue, green, red] =
        std::array{color[0] / (paper[0] + 1), color[1] / (paper[1] + 1), color[2] / (paper[2] + 1)};
    return red > 1.25 * green && blue - green < 0.25 * (red - green);
  }

  std::vector<cv::Rect> faint_ink_in(std::size_t box) const {
    const cv::Rect& area = boxes_[box];
    const Blobs blots(faint_(area) & (zones_(area) == kFirstBox + static_cast<double>(box)));
    std::vector<cv::Rect> all;
    for (const cv::Rect& bounds : blots.bounds) {
      if (long_side(bounds) >= pixels(kSmallestMark)) all.push_back(bounds + area.tl());
    }
    return all;
  }

  /// A thin stroke may break where it crosses the frame, and leave the outer part of its figure by itself.
  bool is_broken_off(const Mark& mark, std::size_t box, const cv::Rect& inside) const {
    return mark.boxes.empty() && !mark.ignored && !inside.empty() &&
           2 * long_side(mark.free_part) > long_side(mark.bounds) &&
           (mark.bounds & grown(boxes_[box], pixels(kReaderMargin))) == mark.bounds &&
           !(mark.bounds & grown(inside, pixels(kWordGap))).empty();
  }

  /// The outer part of a figure that is too faint to be followed across the frame.
  cv::Rect faint_ink_beyond(const cv::Rect& drawn) const {
    const cv::Rect area = grown(drawn, pixels(kReaderMargin)) & cv::Rect({}, small_.size());
    const cv::Rect beyond = cv::boundingRect(faint_(area) & (zones_(area) == kFree));
    return beyond.empty() ? beyond : beyond + area.tl();
  }

  /// A letter of a prompt inside a figure could pass for its glyph. The word that it touches has become part of the
  /// mark, so the sign is another word beside it.
  bool touches_print(const Mark& mark) const {
    const cv::Rect reach = mark.bounds - cv::Point(pixels(kWordGap), 0) + cv::Size(2 * pixels(kWordGap), 0);
    return mark.in_print && std::ranges::any_of(marks_, [&](const Mark& other) {
             return other.in_print && other.boxes.empty() && !(other.bounds & reach).empty();
           });
  }

  /// The marks outside every box that are nearest to this one: perhaps the end of an answer that ran out of room.
  cv::Rect strays_near(std::size_t box, std::span<const cv::Rect> own) const {
    cv::Rect all;
    for (const Mark& mark : marks_) {
      if (!mark.boxes.empty() || mark.ignored || long_side(mark.free_part) < pixels(kSmallestStray)) continue;
      const cv::Point centre = centre_of(mark.bounds);
      const auto is_its_glyph = [&](const cv::Rect& figure) { return (figure & mark.bounds) == mark.bounds; };
      const auto distance = [&](const cv::Rect& other) { return distance_between(centre, other); };
      // What lies between two boxes may be meant for either.
      const double nearest = distance(std::ranges::min(boxes_, {}, distance));
      if (distance(boxes_[box]) <= nearest + pixels(kSmallestStray) && std::ranges::none_of(own, is_its_glyph)) {
        all |= mark.bounds;
      }
    }
    return all;
  }

  bool is_hidden(std::size_t box, const cv::Rect& drawn) const {
    const Frame& frame = page_.frames[box];
    const cv::Rect& area = boxes_[box];
    // Cards that are glued across a line hide it, and hide nothing of the answer.
    const std::array crossed{drawn.y<area.y, drawn.br().x> area.br().x, drawn.br().y > area.br().y, drawn.x < area.x};
    for (std::size_t side = 0; side < crossed.size(); ++side) {
      if (!frame.edges().at(side)->is_mostly_seen() && (drawn.empty() || !crossed.at(side))) return true;
    }
    return frame.is_interrupted();
  }

  cv::Mat3b without_print(const cv::Rect& area, std::span<const cv::Rect> own) const {
    cv::Mat3b cut = clean_(enlarged(area)).clone();
    cv::Mat1b print = zones_(area) == kPrint;
    for (const cv::Rect& bounds : own) cv::rectangle(print, grown(bounds, 1) - area.tl(), 0, cv::FILLED);
    if (cv::countNonZero(print) == 0) return cut;
    cv::Mat3b paper;
    const int side = pixels(kSmallestStray) | 1;
    cv::morphologyEx(small_(area), paper, cv::MORPH_CLOSE, cv::Mat1b::ones(side, side));
    cv::resize(paper, paper, cut.size());
    cv::Mat1b letters;
    cv::dilate(faint_(area), letters, cv::Mat());
    cv::resize(letters & print, letters, cut.size(), 0, 0, cv::INTER_NEAREST);
    paper.copyTo(cut, letters);
    return cut;
  }

  const FlatPage& page_;
  float scale_;
  cv::Mat3b clean_;
  cv::Mat3b small_;
  cv::Mat1b zones_;
  cv::Mat1b faint_;
  cv::Mat1b firm_;
  std::vector<cv::Rect> boxes_;
  std::vector<Mark> marks_;
};

}  // namespace

float Cutout::likely_figure_size() const {
  std::vector<float> heights(marks.size());
  std::ranges::transform(marks, heights.begin(), &cv::Rect::height);
  return quantile(heights, 0.8F);
}

bool Cutout::has_mark_left_out_of(const Reading& reading) const {
  if (reading.figures.empty()) return !marks.empty();
  std::vector<int> sizes;
  cv::Mat1b covered(area.size(), 0);
  const auto cover = [&](const cv::Rect& box) {
    covered(grown(box, long_side(box) / 10) & cv::Rect({}, area.size())) = 1;
  };
  for (const Figure& figure : reading.figures) {
    sizes.push_back(long_side(figure.box));
    cover(figure.box);
  }
  for (const Ignored& mark : reading.ignored) {
    // Nothing in an answer's box is a title, so a stray there may be a figure.
    if (mark.reason != Ignored::Reason::Stray) cover(mark.box);
  }
  std::ranges::sort(sizes);
  const int usual = sizes[(sizes.size() - 1) / 2];
  return std::ranges::any_of(marks, [&](const cv::Rect& mark) {
    const cv::Rect inside = (mark & area) - area.tl();
    return 2 * long_side(mark) >= usual && long_side(mark) <= 4 * usual &&
           2 * cv::countNonZero(covered(inside)) < inside.area();
  });
}

bool Cutout::has_patch_left_out_of(const Reading& reading) const {
  std::vector<cv::Rect> drawn;
  drawn.reserve(reading.figures.size() + reading.ignored.size());
  for (const Figure& figure : reading.figures) drawn.push_back(figure.box + area.tl());
  for (const Ignored& mark : reading.ignored) {
    if (mark.reason == Ignored::Reason::CrossedOut) drawn.push_back(mark.box + area.tl());
  }
  return std::ranges::any_of(patches, [&](const cv::Rect& patch) {
    return std::ranges::none_of(drawn, [&](const cv::Rect& figure) {
      return (patch & figure).area() > kLeastWithin * std::min(patch.area(), figure.area());
    });
  });
}

std::vector<Cutout> cut_out(const FlatPage& page, std::span<const cv::Rect2f> printed) {
  std::vector<Cutout> cutouts;
  if (page.frames.empty()) return cutouts;
  const Sorter sorter(page, printed);
  for (Cover& cover : find_covers(page)) {
    Cutout& cutout = cutouts.emplace_back(sorter.cut_out(cutouts.size()));
    cutout.hidden = cutout.hidden || cover.is_burnt_out;
    cutout.patches = std::move(cover.patches);
  }
  return cutouts;
}

}  // namespace shapelang::vision::sheet
