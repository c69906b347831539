#include "datasets/generator/occlusions.hpp"

#include <map>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/mixes.hpp"
#include "datasets/generator/occluders.hpp"
#include "datasets/generator/records.hpp"
#include "vision/classify/occlusion.hpp"
#include "vision/image/crop.hpp"
#include "vision/image/resize.hpp"
#include "vision/segment/polarity.hpp"
#include "vision/segment/segmenter.hpp"

namespace shapelang::datasets {
namespace {

// These mirror models/occlusion.py.
constexpr int kWidth = 160;
constexpr int kHeight = 96;
constexpr int kCell = 4;
enum Label : std::uint8_t { Clear, Unknown, Hidden };

// Shares that are covered. Over those that are much, a figure counts as hidden; under the others, it is in full view.
constexpr float kSlight = 0.03F;
constexpr float kMuchOfALostFigure = 0.08F;
constexpr float kMuchOfAFoundFigure = 0.3F;
constexpr float kSomeOfAnEmptyPlace = 0.5F;
constexpr float kMuchOfAnEmptyPlace = 0.8F;

constexpr int kMostTries = 5;

struct Scene {
  Page page;
  cv::Mat1f opacity;
  cv::Point2f focus;  ///< Where the occluder is, which the record must show.
};

/// Where one more figure would stand, before and after each row.
std::vector<cv::Rect2f> places_beside_rows(const Page& page) {
  std::map<int, std::vector<cv::Rect2f>> rows;
  for (const Truth& truth : page.truths) {
    if (truth.look) rows[truth.row].push_back(truth.box);
  }
  cv::Point2f along(1, 0);  // For a page on which no row has two figures.
  for (const auto& [row, boxes] : rows) along += centre_of(boxes.back()) - centre_of(boxes.front());
  along /= cv::norm(along);
  std::vector<cv::Rect2f> places;
  for (const auto& [row, boxes] : rows) {
    for (const auto& [end, way] : {std::pair(boxes.front(), -along), std::pair(boxes.back(), along)}) {
      const float reach = (std::abs(way.x) * end.width + std::abs(way.y) * end.height) / 2 + 0.8F * page.unit;
      places.push_back(vision::box_around(centre_of(end) + way * reach, cv::Size2f(0.8F, 0.8F) * page.unit));
    }
  }
  return places;
}

/// For each pixel of the page.
cv::Mat1b labels_of(const Page& page, const cv::Mat1f& opacity, std::span<const cv::Rect2f> found) {
  cv::Mat1b labels(opacity.size(), Clear);
  const cv::Rect whole({}, opacity.size());
  std::vector<cv::Rect> hidden;
  // No one can tell whether a figure lies under such a place, so it is a doubt either way.
  for (const cv::Rect2f& place : places_beside_rows(page)) {
    const cv::Rect seen = cv::Rect(place) & whole;
    if (seen.empty()) continue;
    const double share = cv::sum(opacity(seen))[0] / place.area();
    if (share > kSomeOfAnEmptyPlace) labels(cv::Rect(vision::grown(place, page.unit / 2)) & whole) = Unknown;
    if (share > kMuchOfAnEmptyPlace) hidden.push_back(seen);
  }
  for (const Truth& truth : page.truths) {
    const float share = hidden_share(truth, opacity);
    if (truth.kind == Truth::Kind::Writing || truth.kind == Truth::Kind::Clutter || share < kSlight) continue;
    labels(cv::Rect(vision::grown(truth.box, page.unit / 2)) & whole) = Unknown;
    const bool is_found =
        std::ranges::any_of(found, [&](const cv::Rect2f& box) { return vision::overlap(box, truth.box) > 0.6F; });
    if (truth.look && share > (is_found ? kMuchOfAFoundFigure : kMuchOfALostFigure))
      hidden.push_back(cv::Rect(vision::with_min_aspect(truth.box, 0.5F)) & whole);
  }
  for (const cv::Rect& box : hidden) labels(box).setTo(Hidden, opacity(box) > 0.2F);
  return labels;
}

/// Where a window starts that holds a point, and as much as it can of a stretch of this length.
int window_start(float point, int window, int length, Random& random) {
  const int start = cvRound(point - random.between(0.15F, 0.85F) * window);
  return std::clamp(start, std::min(0, length - window), std::max(0, length - window));
}

/// As the reader would give them: a little out, less those that are too hidden, and now and then with a mistake.
std::vector<cv::Rect2f> found_figures(const Page& page, const cv::Mat1f& opacity, cv::Point2f occluder,
                                      Random& random) {
  std::vector<cv::Rect2f> boxes;
  for (const Truth& truth : page.truths) {
    const float chance = truth.look ? 0.98F - 1.8F * hidden_share(truth, opacity) : 0.02F;
    const cv::Point2f centre = centre_of(truth.box) + random.offset(0.025F * page.unit);
    if (random.chance(chance))
      boxes.push_back(vision::box_around(centre, truth.box.size() * random.between(0.92F, 1.08F)));
  }
  if (!boxes.empty() && random.chance(0.12F)) {
    const cv::Size2f size = random.pick(boxes).size();
    boxes.push_back(vision::box_around(occluder + random.offset(0.4F * page.unit), size));
  }
  return boxes;
}

void write_record(std::ostream& stream, const Scene& scene, Random& random) {
  const auto& [page, opacity, focus] = scene;
  const std::vector<cv::Rect2f> figures = found_figures(page, opacity, focus, random);
  if (figures.empty()) return;
  const vision::SegmentOptions sizes;
  const float seen_size = random.log_between(sizes.smallest_good_size, sizes.largest_good_size);
  const auto [planes, area, near] = surroundings_of(vision::make_view(page.picture, seen_size / page.unit), figures);
  const float zoom = planes.cols / area.width;
  const cv::Point2f at = (focus - area.tl()) * zoom;
  const int left = window_start(at.x, kWidth, planes.cols, random);
  const cv::Rect window(left, window_start(at.y, kHeight, planes.rows, random), kWidth, kHeight);
  write_pixels(stream, vision::padded_crop(planes, window));

  const cv::Point2f first = area.tl() + (cv::Point2f(window.tl()) + cv::Point2f(0.5F, 0.5F) * kCell) / zoom;
  const cv::Matx23f to_page(kCell / zoom, 0, first.x, 0, kCell / zoom, first.y);
  const cv::Rect seen = cv::Rect(area) & cv::Rect({}, opacity.size());
  for (const cv::Mat1b& map : {labels_of(page, opacity, figures), cv::Mat1b(opacity > 0.5F)}) {
    const cv::Mat in_area = vision::padded_crop(map(seen), cv::Rect(-seen.tl(), map.size()));
    cv::Mat1b cells;
    cv::warpAffine(in_area, cells, to_page, window.size() / kCell, cv::INTER_NEAREST | cv::WARP_INVERSE_MAP);
    write_pixels(stream, cells);
  }
}

/// A camera or a scanner's program often takes the paper right up to white.
void brighten(cv::Mat3b& picture, Random& random) {
  if (random.chance(0.5F)) {
    const vision::View view = vision::make_view(picture, 0.5);
    cv::divide(picture, vision::resized(view.paper, picture.size()), picture, random.between(250, 285));
  } else {
    picture *= random.between(235, 285) / std::max(cv::mean(picture)[1], 100.0);
  }
}

Page any_page(const Materials& materials, Random& random) {
  PagePlan plan = plan_training_page(Mix::Crowded, random);
  if (random.chance(0.65F)) plan.rows = random_program(plan.options.alphabet, random);
  if (random.chance(0.15F)) shorten(plan.rows, 3, 1, 4, random);
  // Both a crossed-out figure and a thing on one are ink in a row that was not read.
  if (plan.options.tool == Tool::Hand && random.chance(0.3F)) plan.options.habits.insert(Habit::CrossedOut);
  plan.options.unit = random.between(42, 62);
  plan.options.margin = random.log_between(0.4F, 2.5F);
  Page page = make_page(plan.rows, plan.options, materials, random);
  if (plan.options.habits.contains(Habit::Chalk)) page.picture = vision::with_lightness_inverted(page.picture);
  if (random.chance(0.2F)) brighten(page.picture, random);
  return page;
}

}  // namespace

void write_occlusions(std::ostream& stream, const Materials& materials, Random& random) {
  using enum Occluder;
  const Page page = any_page(materials, random);
  const auto any_occluder = [&] {
    return random.one_of({Glare, Glare, Glare, Finger, Finger, Hand, Pen, Pen, Pen, Block, Block});
  };
  const auto attempt = [&](Occluder occluder, float distance) {
    const cv::Point2f away = direction(random.between(0, 2 * kPi)) * distance * page.unit;
    Scene scene{page, {}, point_on_a_figure(page, random) + away};
    scene.opacity = occlude(scene.page, occluder, scene.focus, random);
    return scene;
  };
  write_record(stream, {page, cv::Mat1f::zeros(page.picture.size()), point_on_a_figure(page, random)}, random);
  write_record(stream, attempt(random.one_of({Shadow, Sunlight}), 0), random);
  write_record(stream, attempt(any_occluder(), 0), random);
  if (random.chance(0.4F)) write_record(stream, attempt(random.one_of({Block, Block, Pen}), 0.3F), random);
  // Most things that are put beside one figure reach over another.
  const Occluder beside = any_occluder();
  for (int tries = 0; tries < kMostTries; ++tries) {
    const Scene scene = attempt(beside, random.between(0.8F, 2.5F));
    const bool hides = std::ranges::any_of(
        page.truths, [&](const Truth& truth) { return truth.look && hidden_share(truth, scene.opacity) >= kSlight; });
    if (tries == 0 || !hides) write_record(stream, scene, random);
    if (!hides) break;
  }
}

}  // namespace shapelang::datasets
