#include "datasets/generator/sheet.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/camera.hpp"
#include "datasets/generator/clutter.hpp"
#include "datasets/generator/paper.hpp"
#include "datasets/generator/wear.hpp"

namespace shapelang::datasets {
namespace {

cv::Mat3b blank_sheet(cv::Size pixels, const PageOptions& options, const Materials& materials, Random& random) {
  const bool is_bare = options.habits.contains(Habit::Chalk) || options.habits.contains(Habit::Copier);
  if (options.photographed && !is_bare) {
    cv::Mat3b paper = options.habits.contains(Habit::PatternedPaper)
                          ? make_patterned_paper(pixels, options.unit, random)
                          : make_paper(pixels, options.unit, materials, random);
    if (options.legible) paper.convertTo(paper, -1, 0.5, 120);
    if (!options.legible && random.chance(0.1F)) add_dark_lines(paper, options.unit, random);
    return paper;
  }
  const float hue = random.between(20, 70);
  return {pixels,
          random.chance(0.5F) ? cv::Vec3b::all(255) : cv::Vec3b(tint_from(hue, random.between(0, 0.2F), 0.95F) * 255)};
}

/// Writing or figures on the back of the sheet.
void show_through(cv::Mat3b& sheet, float unit, const Style& style, const Materials& materials, Random& random) {
  constexpr float kShrink = 0.4F;  // Painting small is quick, and blurs as the paper does.
  cv::Mat3b back(cvCeil(sheet.rows * kShrink), cvCeil(sheet.cols * kShrink), cv::Vec3b::all(255));
  const bool figures = random.chance(0.35F);
  const float size = unit * kShrink * (figures ? 1 : random.between(0.2F, 0.5F));
  for (int count = figures ? 8 : 30; count > 0; --count) {
    const Artwork artwork = figures ? draw_figure(random.pick(vision::designs()), style, materials, random).artwork
                                    : Clutter(materials, random).word(style);
    paint(back, placed(artwork, size, 0, random.point_in(back.size())), random);
  }
  cv::flip(back, back, 1);
  cv::GaussianBlur(back, back, {}, 0.7);
  const double strength = random.between(0.06F, figures ? 0.14F : 0.3F);
  back.convertTo(back, -1, strength, 255 * (1 - strength));
  cv::resize(back, back, sheet.size());
  cv::multiply(sheet, back, sheet, 1.0 / 255);
}

void scatter(cv::Mat3b& sheet, std::vector<Truth>& truths, const PageOptions& options, Clutter clutter,
             Random& random) {
  const auto drop = [&](const Artwork& artwork, float size) {
    for (int attempt = 0; attempt < 6; ++attempt) {
      const Artwork there = placed(artwork, size * options.unit, 0, random.point_in(sheet.size()));
      Truth truth{.kind = Truth::Kind::Clutter, .extent = extent_of(there)};
      const float room = options.legible ? options.unit : 0;
      const auto is_clear = [&](const Truth& other) {
        return vision::gap_between(bounds_of(truth.extent), bounds_of(other.extent)) > room;
      };
      if (std::ranges::all_of(truths, is_clear)) {
        paint(sheet, there, random);
        truths.push_back(std::move(truth));
        return;
      }
    }
  };
  const auto times = [&](float probability, int most) {
    return random.chance(probability) ? random.integer(1, most) : 0;
  };
  const auto drop_sized = [&](const Artwork& artwork, float least, float most) {
    drop(artwork, random.between(least, most));
  };
  for (int i = times(0.2F, 3); i > 0; --i) drop_sized(clutter.teachers_mark(), 0.5F, 1.2F);
  for (int i = times(0.35F, 3); i > 0; --i) drop_sized(clutter.punch_hole(), 0.2F, 0.55F);
  for (int i = times(0.25F, 2); i > 0; --i) drop_sized(clutter.object(), 0.7F, 2.2F);
  for (int i = options.legible ? 0 : times(0.4F, 5); i > 0; --i) {
    const Artwork blemish = clutter.blemish();
    paint(sheet, placed(blemish, options.unit, 0, random.point_in(sheet.size())), random);
  }
}

/// As `Truth::written`.
Artwork written_in(const Artwork& figure) {
  Artwork written;
  std::ranges::copy_if(figure, std::back_inserter(written), &Layer::is_inscription);
  return written.empty() ? figure : written;
}

/// The convex outline of an inscription. A photographed figure has it in the middle.
Stroke inscription_in(const Artwork& written) {
  if (written.front().is_inscription) return extent_of(written);
  const Sketch whole{extent_of(written)};
  const cv::Point2f middle = centre_of(bounds_of(whole));
  return moved(scaled(moved(whole, -middle), 0.55F, 0.55F), middle).front();
}

}  // namespace

Page render(const Composition& composition, const PageOptions& options, const Materials& materials, Random& random) {
  Artwork everything = composition.beneath;
  for (const Item& item : composition.items) append(everything, item.artwork);
  append(everything, composition.above);
  const cv::Rect2f content = bounds_of(extent_of(everything));
  const cv::Point2f before{options.margin + random.between(0, 0.9F), options.margin + random.between(0, 0.4F)};
  const cv::Size2f size(content.width + before.x + options.margin, content.height + before.y + options.margin);
  const float unit = options.unit;
  const cv::Point2f origin = (before - content.tl()) * unit;
  const cv::Size pixels(cvCeil(size.width * unit), cvCeil(size.height * unit));

  cv::Mat3b sheet = composition.on_table ? make_desk(pixels, random) : blank_sheet(pixels, options, materials, random);
  const bool cluttered = options.clutter && options.photographed;
  if (cluttered && !options.legible && random.chance(composition.show_through_chance))
    show_through(sheet, unit, composition.style, materials, random);
  paint(sheet, placed(everything, unit, 0, origin), random);
  if (options.habits.contains(Habit::Creased)) add_wear(sheet, unit, random);
  Page page{.unit = unit};
  for (const Item& item : composition.items) {
    const Artwork there = placed(item.artwork, unit, 0, origin);
    page.truths.push_back(item.truth);
    page.truths.back().extent = extent_of(there);
    if (!item.truth.inscription.empty()) page.truths.back().written = written_in(there);
    if (item.truth.kind != Truth::Kind::Figure && item.truth.kind != Truth::Kind::Unreadable) continue;
    for (const Layer& layer : there) append(page.ink, layer.sketch);
  }
  if (cluttered) scatter(sheet, page.truths, options, {materials, random}, random);

  const Photograph shot =
      options.photographed ? photograph(sheet, unit, random, options.habits) : Photograph{sheet, cv::Matx33f::eye()};
  page.picture = shot.picture;
  const auto seen = [&](Sketch sketch) {
    std::erase_if(sketch, [](const Stroke& stroke) { return stroke.empty(); });
    for (Stroke& stroke : sketch) cv::perspectiveTransform(stroke, stroke, shot.from_sheet);
    return sketch;
  };
  page.ink = seen(std::move(page.ink));
  for (Truth& truth : page.truths) {
    cv::perspectiveTransform(truth.extent, truth.extent, shot.from_sheet);
    truth.box = bounds_of(truth.extent);
    if (truth.written.empty()) continue;
    truth.inscription_box = bounds_of(seen({inscription_in(truth.written)}));
    for (Layer& layer : truth.written) layer.sketch = seen(std::move(layer.sketch));
  }
  return page;
}

}  // namespace shapelang::datasets
