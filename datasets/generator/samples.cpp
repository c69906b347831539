#include "datasets/generator/samples.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/boxes.hpp"
#include "vision/classify/classes.hpp"
#include "vision/classify/geometry.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;

constexpr std::int8_t kUnlabelled = -1;
constexpr float kMatchOverlap = 0.62F;
constexpr float kMissOverlap = 0.4F;  // Between the two, a crop is neither clearly the figure nor clearly not.

struct Labels {
  std::int8_t content = vision::kNothingClass;
  std::int8_t shape = kUnlabelled;
  std::int8_t color = kUnlabelled;
  std::int8_t filled = kUnlabelled;
};

template <typename T>
void write(std::ostream& stream, const T& value) {
  stream.write(reinterpret_cast<const char*>(&value), sizeof value);
}

void write_pixels(std::ostream& stream, const cv::Mat& image) {
  stream.write(image.ptr<char>(), static_cast<std::streamsize>(image.total() * image.elemSize()));
}

Labels labels_of(const Truth& truth) {
  if (!truth.look) return {vision::kWritingClass, static_cast<std::int8_t>(vision::Shape::Other)};
  const vision::Design& look = *truth.look;
  const bool plain = look.alphabet == Alphabet::Plain;
  const auto content =
      plain ? vision::kPlainClass : vision::find_design(look.token, look.alphabet) - vision::designs().data();
  return {static_cast<std::int8_t>(content), static_cast<std::int8_t>(look.shape), static_cast<std::int8_t>(look.color),
          static_cast<std::int8_t>(look.fill == vision::Fill::Filled)};
}

std::optional<Labels> labels_for(const cv::Rect2f& box, const Page& page) {
  for (const Truth& truth : page.truths) {
    if (truth.look && vision::overlap(box, truth.box) > kMatchOverlap) return labels_of(truth);
  }
  for (const Truth& truth : page.truths) {
    if (truth.look && vision::overlap(box, truth.box) > kMissOverlap) return std::nullopt;
  }
  for (const Truth& truth : page.truths) {
    if (!truth.look &&
        (vision::share_inside(box, truth.box) > 0.6F || vision::overlap(box, truth.box) > kMissOverlap)) {
      return labels_of(truth);
    }
  }
  return Labels{};
}

cv::Rect2f jittered(const cv::Rect2f& box, float amount, Random& random) {
  const float sigma = amount * vision::long_side(box);
  const cv::Point2f corner = box.tl() + random.offset(sigma);
  const cv::Point2f opposite = box.br() + random.offset(sigma);
  return {corner, cv::Size2f(std::max(2.0F, opposite.x - corner.x), std::max(2.0F, opposite.y - corner.y))};
}

}  // namespace

Page make_training_page(float smallest_unit, float largest_unit, const Materials& materials, Random& random) {
  PageOptions options;
  options.unit = random.log_between(smallest_unit, largest_unit);
  if (random.chance(0.1F)) return make_page_without_program(options.unit, materials, random);
  options.alphabet = random.chance(0.6F) ? Alphabet::Inscribed : Alphabet::Plain;
  options.tool = random_tool(options.alphabet, random);
  options.margin = random.chance(0.85F) ? random.between(0.25F, 0.7F) : random.between(1, 2);
  options.stray_marks = 0.035F;
  // Far more often than pupils do it, so that the network cannot tell a glyph by its outline.
  if (random.chance(0.5F)) options.wrong_outlines = 0.8F;
  options.photographed = options.tool != Tool::Printer || random.chance(0.75F);
  Page page = make_page(random_figures(options.alphabet, random), options, materials, random);
  if (options.alphabet == Alphabet::Inscribed && random.chance(0.06F)) {
    cv::Mat1b grey;
    cv::cvtColor(page.picture, grey, cv::COLOR_BGR2GRAY);
    if (options.tool != Tool::Printer && random.chance(0.3F)) {
      cv::adaptiveThreshold(grey, grey, 255, cv::ADAPTIVE_THRESH_MEAN_C, cv::THRESH_BINARY, 51, 10);
    }
    cv::cvtColor(grey, page.picture, cv::COLOR_GRAY2BGR);
    for (Truth& truth : page.truths) {
      if (truth.look) truth.look->color = vision::Color::Black;
    }
  }
  return page;
}

void write_view(std::ostream& stream, const Page& page, Random& random) {
  const float seen_unit = random.chance(0.85F) ? random.log_between(19, 56) : random.log_between(14, 95);
  const float scale = std::min(1.0F, seen_unit / page.unit);
  const vision::View view = vision::make_view(page.picture, scale);
  write(stream, cv::Vec3i(view.ink.rows, view.ink.cols, static_cast<int>(page.truths.size())));
  write_pixels(stream, view.ink);
  for (const Truth& truth : page.truths) {
    const cv::Point2f centre = centre_of(truth.box) * scale;
    write(stream,
          std::array{centre.x, centre.y, truth.box.width * scale, truth.box.height * scale, truth.look ? 0.0F : 1.0F});
  }
}

void write_crops(std::ostream& stream, const Page& page, vision::Detector& detector, Random& random) {
  const vision::View view = vision::make_view(page.picture, random.log_between(24, 50) / page.unit);
  const auto write_crop = [&](const cv::Rect2f& box) {
    const std::optional<Labels> labels = labels_for(box, page);
    if (!labels) return;
    const vision::Patch patch = vision::cut_patch(page.picture, view.paper, box);
    write(stream, *labels);
    write(stream, vision::features_of(vision::measure(patch)));
    write_pixels(stream, vision::crop_of(patch));
  };
  // Text and faint candidates would otherwise outnumber the figures.
  int writing_left = 3;
  int faint_left = 4;
  for (const vision::Candidate& candidate : detector.detect(view)) {
    int& left = candidate.writing_score > candidate.figure_score ? writing_left : faint_left;
    if (candidate.figure_score > 0.35F || left-- > 0) write_crop(candidate.box);
  }
  // The detector errs more often on real pages than on these, so some of its errors are made up.
  const cv::Size2f size = cv::Size2f(random.log_between(0.3F, 1.3F), random.log_between(0.3F, 1.3F)) * page.unit;
  write_crop(vision::box_around(random.point_in(page.picture.size()), size));
  if (!page.truths.empty()) write_crop(jittered(random.pick(page.truths).box, 0.04F, random));
}

}  // namespace shapelang::datasets
