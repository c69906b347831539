#include "vision/draw/program.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "vision/draw/figure.hpp"
#include "vision/draw/inset.hpp"
#include "vision/draw/render.hpp"
#include "vision/draw/wrap.hpp"

namespace shapelang::vision {
namespace {

// In figure widths. Digits join below a gap of 1, and both sides of that keep a wide margin for a tilted photo.
constexpr double kGapInNumber = 0.22;
constexpr double kGap = 0.4;
constexpr double kGapBetweenNumbers = 1.8;
constexpr double kRowPitch = 1.75;
constexpr double kMargin = 0.7;

constexpr double kPaperMargin = 8 * kMillimeter;
constexpr double kLargestPrintedFigure = 24 * kMillimeter;
// A phone's photo of the whole sheet then still gives a figure about 40 pixels.
constexpr double kSmallestPrintedFigure = 6 * kMillimeter;

constexpr double kMaxSide = 32'767;  // Many viewers stop here.
constexpr double kMaxPixels = 100'000'000;

struct Placement {
  const Design* design;
  scene::Point center;
};

/// Where the figures go, in figure widths, margins included.
struct Arrangement {
  std::vector<Placement> figures;
  double width = 0;
  double height = 0;
};

const Design& design_of(std::string_view token, Alphabet alphabet) {
  const Design* design = find_design(token, alphabet);
  if (design == nullptr) throw std::invalid_argument("no figure stands for " + std::string(token));
  return *design;
}

void add_row(const Transcript::Row& row, Alphabet alphabet, double y, Arrangement& arrangement) {
  double x = kMargin;
  const auto place = [&](std::string_view token, double gap) {
    const Design& design = design_of(token, alphabet);
    arrangement.figures.push_back({&design, {x + gap + width_of(design) / 2, y}});
    x += gap + width_of(design);
  };
  std::string_view previous;
  for (const std::string_view token : row) {
    const double gap = is_numeral(previous) && is_numeral(token) ? kGapBetweenNumbers : kGap;
    place(is_numeral(token) ? token.substr(0, 1) : token, previous.empty() ? 0 : gap);
    for (std::size_t digit = 1; digit < figure_count(token); ++digit) place(token.substr(digit, 1), kGapInNumber);
    previous = token;
  }
  arrangement.width = std::max(arrangement.width, x + kMargin);
}

Arrangement arrange(const Transcript& transcript) {
  Arrangement arrangement;
  double y = kMargin + 0.5;
  for (const Transcript::Row& row : transcript.rows) {
    add_row(row, transcript.alphabet, y, arrangement);
    arrangement.height = y + 0.5 + kMargin;
    y += kRowPitch;
  }
  if (arrangement.figures.empty()) throw DrawError(DrawError::Kind::NothingToDraw, "the program is empty");
  return arrangement;
}

void add_figures(scene::Scene& scene, const Arrangement& arrangement, scene::Point origin, double size) {
  for (const auto& [design, center] : arrangement.figures) {
    add_figure(scene, *design, {origin.x + center.x * size, origin.y + center.y * size}, size);
  }
}

scene::Scene as_picture(const Arrangement& arrangement, int size) {
  if (size < 1) throw std::invalid_argument("figure_size must be positive");
  scene::Scene scene{std::ceil(arrangement.width * size), std::ceil(arrangement.height * size)};
  scene.items.emplace_back(scene::RoundedBox{{0, 0, scene.width, scene.height}, 0, {.fill = scene::kWhite}});
  add_figures(scene, arrangement, {}, size);
  return scene;
}

// The sheet lies on its side where that gives larger figures, and grows where they would be too small to read.
scene::Scene as_page(const Arrangement& arrangement, Paper paper) {
  scene::Scene page = blank_page(paper);
  const auto size_on = [&](double width, double height) {
    return std::min({(width - 2 * kPaperMargin) / arrangement.width, (height - 2 * kPaperMargin) / arrangement.height,
                     kLargestPrintedFigure});
  };
  if (size_on(page.height, page.width) > size_on(page.width, page.height)) std::swap(page.width, page.height);
  const double size = std::max(size_on(page.width, page.height), kSmallestPrintedFigure);
  page.width = std::max(page.width, arrangement.width * size + 2 * kPaperMargin);
  page.height = std::max(page.height, arrangement.height * size + 2 * kPaperMargin);
  add_figures(page, arrangement, {kPaperMargin, kPaperMargin}, size);
  return page;
}

}  // namespace

void add_program(scene::Scene& scene, const Transcript& transcript, const scene::Box& box, double largest_figure) {
  const Arrangement arrangement = arrange(transcript);
  const double size = std::min({box.width / arrangement.width, box.height / arrangement.height, largest_figure});
  add_figures(scene, arrangement, {box.x, box.center().y - arrangement.height * size / 2}, size);
}

scene::Scene page_of(const Transcript& transcript, Paper paper) { return as_page(arrange(transcript), paper); }

cv::Mat draw_program(const Transcript& transcript, const DrawOptions& options) {
  const scene::Scene scene = as_picture(arrange(transcript), options.figure_size);
  const auto [short_side, long_side] = std::minmax(scene.width, scene.height);
  const double longest = std::min(kMaxSide, kMaxPixels / short_side);
  if (long_side > longest) {
    throw DrawError(DrawError::Kind::TooLarge, "too many pixels", static_cast<std::size_t>(long_side),
                    static_cast<std::size_t>(longest));
  }
  return paint(scene, blank_canvas(scene));
}

std::string draw_program(const Transcript& transcript, OutputFormat format, const DrawOptions& options) {
  if (format == OutputFormat::Png) return encode_png(draw_program(transcript, options));
  if (format == OutputFormat::Svg) return renderer().svg(as_picture(arrange(transcript), options.figure_size));
  const scene::Scene page = page_of(transcript, options.paper);
  return renderer().pdf({&page, 1});
}

}  // namespace shapelang::vision
