#include "vision/sheet/frame.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "vision/sheet/stamp.hpp"

namespace shapelang::vision::sheet {
namespace {

// Dark enough to outlast a black-and-white scan, and light enough that a pencil shows on top of it.
constexpr scene::Rgb kLineColor = 0x555555;

// In millimetres.
constexpr float kLineWidth = 0.3F;
constexpr float kStretchLength = 6;
constexpr float kSearchReach = 4.5F;  // Short of the prompt above the box.
constexpr float kHalfBand = 0.65F;    // From the line's middle to clean paper, in a soft photo too.

constexpr float kLeastContrast = 0.07F;  // As a share of the paper's light.
constexpr float kBendCost = 0.06F;       // In contrast, for each pixel that the line moves between stretches.
constexpr int kMostBendPixels = 3;
constexpr float kNoiseLevels = 14;  // How far a pixel of the line strays from its usual grey.
constexpr int kStretchesUnderCover = 2;

/// The page as one edge sees it: along the line, and across it.
template <typename Page>
auto& pixel_at(Page& page, const Edge& edge, int along, int across) {
  const cv::Point point = edge.upright ? cv::Point(across, along) : cv::Point(along, across);
  return page(std::clamp(point.y, 0, page.rows - 1), std::clamp(point.x, 0, page.cols - 1));
}

int light_of(const cv::Vec3b& pixel) { return pixel[0] + pixel[1] + pixel[2]; }

float quantile_of(std::vector<float>& values, float share) {
  const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<float>(values.size()));
  std::ranges::nth_element(values, place);
  return *place;
}

/// For each stretch, how much darker than both its sides each row is. A row counts by its lighter pixels, so that only
/// something that runs the whole stretch shows.
cv::Mat1f ridges_of(const cv::Mat3b& page, const Edge& edge, int stretches, int first_row, int rows, int half_band) {
  constexpr int kSamples = 9;
  cv::Mat1f ridges(stretches, rows);
  std::vector<float> profile(rows + 2 * half_band);
  std::vector<float> samples(kSamples);
  const float step = (edge.to - edge.from) / static_cast<float>(stretches * kSamples);
  for (int stretch = 0; stretch < stretches; ++stretch) {
    for (int row = 0; row < std::ssize(profile); ++row) {
      for (int sample = 0; sample < kSamples; ++sample) {
        const int along = cvFloor(edge.from + (stretch * kSamples + sample + 0.5F) * step);
        samples[sample] = light_of(pixel_at(page, edge, along, first_row - half_band + row));
      }
      profile[row] = quantile_of(samples, 0.6F);
    }
    for (int row = 0; row < rows; ++row) {
      const float sides = std::min(profile[row], profile[row + 2 * half_band]);
      ridges(stretch, row) = std::max(0.0F, 1 - profile[row + half_band] / std::max(sides, 1.0F));
    }
  }
  return ridges;
}

/// The row in each stretch of the smooth path with the most contrast. A figure's straight side is too short to draw it
/// away, and where there is no line it stays in the middle.
std::vector<int> best_path(const cv::Mat1f& ridges) {
  constexpr float kDriftCost = 0.001F;
  cv::Mat1f scores = ridges.clone();
  cv::Mat1i before(ridges.size(), 0);
  for (int stretch = 0; stretch < ridges.rows; ++stretch) {
    for (int row = 0; row < ridges.cols; ++row) {
      scores(stretch, row) -= kDriftCost * std::abs(row - ridges.cols / 2);
      if (stretch == 0) continue;
      const auto score_from = [&](int other) { return scores(stretch - 1, other) - kBendCost * std::abs(other - row); };
      int best = row;
      for (int other = std::max(0, row - kMostBendPixels); other <= std::min(ridges.cols - 1, row + kMostBendPixels);
           ++other) {
        if (score_from(other) > score_from(best)) best = other;
      }
      scores(stretch, row) += score_from(best);
      before(stretch, row) = best;
    }
  }
  std::vector<int> path(ridges.rows);
  const float* last = scores[ridges.rows - 1];
  path.back() = static_cast<int>(std::max_element(last, last + ridges.cols) - last);
  for (int stretch = ridges.rows - 1; stretch > 0; --stretch) path[stretch - 1] = before(stretch, path[stretch]);
  return path;
}

Edge trace(const cv::Mat3b& page, float scale, bool upright, float from, float to, float expected) {
  Edge edge{.upright = upright, .from = from * scale, .to = to * scale};
  const int reach = cvRound(kSearchReach * scale);
  const int first_row = cvFloor(expected * scale) - reach;
  const int stretches = std::max(1, cvRound((to - from) / kStretchLength));
  const cv::Mat1f ridges = ridges_of(page, edge, stretches, first_row, 2 * reach + 1, cvCeil(kHalfBand * scale));
  const std::vector<int> path = best_path(ridges);
  for (int stretch = 0; stretch < stretches; ++stretch) {
    float weight = 0;
    float moment = 0;
    float contrast = 0;
    for (int row = std::max(0, path[stretch] - 2); row <= std::min(ridges.cols - 1, path[stretch] + 2); ++row) {
      weight += ridges(stretch, row);
      moment += ridges(stretch, row) * row;
      contrast = std::max(contrast, ridges(stretch, row));
    }
    edge.seen.push_back(contrast >= kLeastContrast);
    edge.across.push_back(first_row + 0.5F + (edge.seen.back() ? moment / weight : path[stretch]));
  }
  return edge;
}

/// What lies under the line at one pixel: a stroke if one comes out on both sides, straight or aslant, or else paper.
cv::Vec3b under_line(const cv::Mat3b& page, const Edge& edge, int along, int across, int low, int high) {
  const auto lighter_end = [&](int slope) {
    const cv::Vec3b& one = pixel_at(page, edge, along + slope * (low - across), low);
    const cv::Vec3b& other = pixel_at(page, edge, along + slope * (high - across), high);
    return light_of(one) > light_of(other) ? one : other;
  };
  return std::ranges::min({lighter_end(0), lighter_end(1), lighter_end(-1)}, {}, light_of);
}

/// The pixels across the line at one place along it. Those at `low` and `high` are clear of it.
struct Section {
  Section(const Edge& edge, float scale, int at)
      : along(at),
        middle(edge.across_at(at + 0.5F)),
        low(cvFloor(middle - kHalfBand * scale)),
        high(cvFloor(middle + kHalfBand * scale)) {}

  int along;
  float middle;
  int low;
  int high;
};

/// The share of the paper's light that the line lets through at each distance from its middle, as this printer and this
/// camera have made it. It errs on the dark side, so that dividing by it leaves nothing of the line.
class Profile {
 public:
  Profile(const cv::Mat3b& page, const Edge& edge, std::span<const Section> sections, float scale)
      : half_band_(kHalfBand * scale + 1) {
    std::vector<std::vector<float>> bins(bin_of(half_band_) + 1);
    for (const auto& [along, middle, low, high] : sections) {
      const int paper =
          std::max({light_of(pixel_at(page, edge, along, low)), light_of(pixel_at(page, edge, along, high)), 1});
      for (int across = low + 1; across < high; ++across) {
        bins[bin_of(across + 0.5F - middle)].push_back(
            static_cast<float>(light_of(pixel_at(page, edge, along, across))) / paper);
      }
    }
    shares_.resize(bins.size(), 1);
    for (std::size_t bin = 1; bin + 1 < bins.size(); ++bin) {
      if (bins[bin].empty()) continue;
      const float share = std::max(quantile_of(bins[bin], 0.4F), 0.01F);
      for (const std::size_t near : {bin - 1, bin, bin + 1}) shares_[near] = std::min(shares_[near], share);
    }
  }

  float at(float distance) const { return shares_[bin_of(distance)]; }

 private:
  static constexpr float kBinsPerPixel = 3;

  std::size_t bin_of(float distance) const { return cvFloor((distance + half_band_) * kBinsPerPixel); }

  float half_band_;
  std::vector<float> shares_;
};

/// Inks multiply, so dividing by the line leaves whatever was drawn on it: the bar of a minus sign, too.
void erase(cv::Mat3b& page, float scale, const Edge& edge, float from, float to) {
  const float reach = kHalfBand * scale;
  std::vector<Section> sections;
  for (int along = cvFloor(from - reach); along <= cvCeil(to + reach); ++along)
    sections.emplace_back(edge, scale, along);
  const Profile profile(page, edge, sections, scale);
  std::vector<std::pair<cv::Vec3b*, cv::Vec3b>> changes;
  for (const auto& [along, middle, low, high] : sections) {
    for (int across = low + 1; across < high; ++across) {
      cv::Vec3b& pixel = pixel_at(page, edge, along, across);
      const float share = profile.at(across + 0.5F - middle);
      const cv::Vec3b divided = (cv::Vec3f(pixel) + cv::Vec3f::all(kNoiseLevels * (1 - share))) / share;
      // Never lighter than what lies on both sides, which is all there is to go by where the line is quite black.
      const cv::Vec3b color = std::ranges::min(divided, under_line(page, edge, along, across, low, high), {}, light_of);
      if (light_of(color) > light_of(pixel)) changes.emplace_back(&pixel, color);
    }
  }
  for (const auto& [pixel, color] : changes) *pixel = color;
}

}  // namespace

cv::Rect2f line_round(const cv::Rect2f& box) {
  return box - cv::Point2f(kLineWidth / 2, kLineWidth / 2) + cv::Size2f(kLineWidth, kLineWidth);
}

void add_frame(scene::Scene& page, const cv::Rect2f& box) {
  const double width = in_points({0, 0, kLineWidth, 0}).width;
  page.items.emplace_back(scene::RoundedBox{in_points(line_round(box)), 0, {scene::kClear, kLineColor, width}});
}

float Edge::across_at(float along) const {
  const auto last = static_cast<int>(across.size()) - 1;
  const float place = std::clamp((along - from) / (to - from) * (last + 1) - 0.5F, 0.0F, static_cast<float>(last));
  const int stretch = cvFloor(place);
  return std::lerp(across[stretch], across[std::min(stretch + 1, last)], place - stretch);
}

bool Edge::is_mostly_seen() const { return 2 * std::ranges::count(seen, true) > std::ssize(seen); }

std::array<cv::Point2f, 4> Frame::corners() const {
  const auto meeting = [](const Edge& level, const Edge& upright, float near_y) {
    const float x = upright.across_at(near_y);
    return cv::Point2f(x, level.across_at(x));
  };
  return {meeting(top, left, left.from), meeting(top, right, right.from), meeting(bottom, right, right.to),
          meeting(bottom, left, left.to)};
}

std::vector<cv::Point2f> Frame::outline() const {
  constexpr int kPointsPerEdge = 12;
  const std::array<cv::Point2f, 4> ends = corners();
  std::vector<cv::Point2f> points;
  for (std::size_t side = 0; side < ends.size(); ++side) {
    const Edge& edge = *edges().at(side);
    for (int step = 0; step < kPointsPerEdge; ++step) {
      const cv::Point2f at = ends.at(side) + (ends.at((side + 1) % 4) - ends.at(side)) * step / kPointsPerEdge;
      points.push_back(edge.upright ? cv::Point2f(edge.across_at(at.y), at.y)
                                    : cv::Point2f(at.x, edge.across_at(at.x)));
    }
  }
  return points;
}

bool Frame::is_interrupted() const {
  int run = 0;
  for (std::size_t stretch = 0; stretch < top.seen.size() && run <= kStretchesUnderCover; ++stretch) {
    run = top.seen[stretch] || bottom.seen[stretch] ? 0 : run + 1;
  }
  return run > kStretchesUnderCover;
}

Frame trace_frame(const cv::Mat3b& page, float scale, const cv::Rect2f& box) {
  const cv::Rect2f line = line_round(box);
  const cv::Point2f end = line.br();
  return {trace(page, scale, false, line.x, end.x, line.y), trace(page, scale, true, line.y, end.y, end.x),
          trace(page, scale, false, line.x, end.x, end.y), trace(page, scale, true, line.y, end.y, line.x)};
}

void erase_frame(cv::Mat3b& page, float scale, const Frame& frame) {
  const auto [top_left, top_right, bottom_right, bottom_left] = frame.corners();
  erase(page, scale, frame.top, top_left.x, top_right.x);
  erase(page, scale, frame.bottom, bottom_left.x, bottom_right.x);
  erase(page, scale, frame.left, top_left.y, bottom_left.y);
  erase(page, scale, frame.right, top_right.y, bottom_right.y);
}

}  // namespace shapelang::vision::sheet
