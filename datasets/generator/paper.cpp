#include "datasets/generator/paper.hpp"

#include <opencv2/imgproc.hpp>

#include "datasets/generator/ink.hpp"

namespace shapelang::datasets {
namespace {

cv::Mat3b photographed_paper(cv::Size size, float unit, const Materials& materials, Random& random) {
  cv::Mat3b sheet = random.pick(materials.papers());
  if (random.chance(0.5F)) sheet = sheet.t();
  const float zoom = unit / random.log_between(55, 190);
  const cv::Point2f corner = random.point_in(sheet.size());
  const cv::Matx23f to_sheet(1 / zoom, 0, corner.x, 0, 1 / zoom, corner.y);
  cv::Mat3b paper;
  cv::warpAffine(sheet, paper, to_sheet, size, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_REFLECT);
  // The crumpled sheets are lit for drama, with folds as dark as ink.
  cv::Scalar mean;
  cv::Scalar spread;
  cv::meanStdDev(paper, mean, spread);
  const double contrast = std::min(1.0, random.between(14, 34) / (spread[1] + 1));
  paper.convertTo(paper, -1, contrast, std::max(mean[1], 190.0) - contrast * mean[1]);
  return paper;
}

Pen ruling_pen(float unit, Random& random) {
  const float hue = random.chance(0.75F) ? random.between(190, 250) : random.between(0, 360);
  const float saturation = random.chance(0.4F) ? 0 : random.between(0.1F, 0.45F);
  const float value = saturation > 0.25F ? random.between(0.65F, 1) : random.between(0.45F, 0.92F);
  // Some notebooks, and any copier, make the lines as dark as ink.
  const float shade = random.chance(0.32F) ? random.between(0.25F, 0.75F) : 1;
  return {tint_from(hue, saturation, value * shade), unit * random.log_between(0.008F, 0.028F),
          random.between(0.01F, 0.7F)};
}

void rule(cv::Mat3b& paper, float unit, Random& random) {
  const bool squared = random.chance(0.65F);
  const bool dotted = squared && random.chance(0.08F);
  const float pitch = unit * (squared ? random.log_between(0.17F, 1) : random.log_between(0.3F, 1.3F));
  const cv::Point2f centre(paper.cols / 2.0F, paper.rows / 2.0F);
  const auto reach = static_cast<float>(cv::norm(centre));
  const float bow = random.normal(0.006F) * reach;
  const cv::Point2f phase = random.point_in({pitch, pitch});
  Layer lines{{}, ruling_pen(unit, random)};
  const int count = cvCeil(reach / pitch);
  for (int i = -count; i <= count; ++i) {
    const float y = i * pitch + phase.y;
    const float x = i * pitch + phase.x;
    if (dotted) {
      for (int j = -count; j <= count; ++j) lines.sketch.push_back({{j * pitch, y}});
      continue;
    }
    lines.sketch.push_back(smoothed({{-reach, y}, {0, y + bow}, {reach, y}}, 2));
    if (squared) lines.sketch.push_back({{x, -reach}, {x, reach}});
  }
  if (dotted) lines.pen.width *= 2.5F;
  Artwork artwork{lines};
  if (random.chance(0.5F)) {
    Layer margin{{}, lines.pen};
    if (random.chance(0.7F)) margin.pen.tint = tint_from(random.between(325, 365), random.between(0.2F, 0.6F), 0.92F);
    if (random.chance(0.2F)) margin.pen.tint = Tint::all(random.between(0.05F, 0.4F));
    margin.pen.width *= random.between(1, 1.8F);
    float x = random.between(-centre.x, centre.x);
    for (int line = random.integer(1, 3); line > 0; --line, x += unit * 0.08F) {
      margin.sketch.push_back({{x, -reach}, {x, reach}});
    }
    artwork.push_back(margin);
  }
  paint(paper, placed(artwork, 1, random.normal(random.chance(0.04F) ? 1 : 0.03F), centre), random);
}

cv::Mat3b unprinted_paper(cv::Size size, float unit, Random& random) {
  const float hue = random.chance(0.7F) ? random.between(30, 60) : random.between(0, 360);
  const float saturation = random.chance(0.7F) ? random.between(0, 0.05F) : random.between(0.05F, 0.22F);
  cv::Mat3b paper(size, tint_from(hue, saturation, random.between(0.88F, 1)) * 255);
  if (random.chance(0.5F)) {
    const float fibre = random.log_between(2, unit / 2);
    shade(paper, 1 + random.clouds(size, {fibre, fibre}) * random.log_between(0.004F, 0.03F));
  }
  return paper;
}

/// Level lines out to `reach` each way. Of every `period` lines, only the first `drawn` are.
Sketch parallel_lines(float reach, float pitch, int drawn = 1, int period = 1) {
  Sketch lines;
  const int count = cvCeil(reach / pitch / period) * period;
  for (int i = -count; i <= count; ++i) {
    if ((i + count) % period < drawn) lines.push_back({{-reach, i * pitch}, {reach, i * pitch}});
  }
  return lines;
}

Artwork pattern(float reach, float unit, Random& random) {
  Pen pen = ruling_pen(unit, random);
  // So many lines, if they were as dark as ink, would leave nothing to read.
  pen.width = std::min(pen.width, 0.02F * unit);
  pen.tint *= std::max(1.0F, 0.55F / std::max({pen.tint[0], pen.tint[1], pen.tint[2]}));
  const float kind = random.between(0, 1);
  if (kind < 0.45F) {
    const Sketch lines = parallel_lines(reach, unit * random.log_between(0.25F, 0.9F));
    const float first = random.one_of({0.0F, kPi / 2});
    Layer triangles{{}, pen};
    for (const float turn : {0.0F, kPi / 3, -kPi / 3}) append(triangles.sketch, turned(lines, first + turn));
    return {triangles};
  }
  if (kind < 0.7F) {  // Staves have five lines, and the guides for handwriting three or four.
    const int drawn = random.one_of({5, 5, 4, 3});
    const float pitch = unit * random.log_between(0.1F, 0.35F);
    return {{parallel_lines(reach, pitch, drawn, drawn + random.integer(1, 5)), pen}};
  }
  const float pitch = unit * random.log_between(0.4F, 1);
  const int parts = random.one_of({4, 5, 5});
  Layer heavy{parallel_lines(reach, pitch), pen};
  Layer light{parallel_lines(reach, pitch / parts), pen, Layer::Kind::Line, random.between(0.25F, 0.6F)};
  append(heavy.sketch, turned(heavy.sketch, kPi / 2));
  if (parts == 5) append(light.sketch, turned(light.sketch, kPi / 2));  // French school paper has level ones only.
  return {heavy, light};
}

}  // namespace

void shade(cv::Mat3b& picture, const cv::Mat1f& gain) {
  cv::Mat gains;
  cv::cvtColor(gain, gains, cv::COLOR_GRAY2BGR);
  cv::multiply(picture, gains, picture, 1, CV_8U);
}

cv::Mat3b make_paper(cv::Size size, float unit, const Materials& materials, Random& random) {
  if (!materials.papers().empty() && random.chance(0.45F)) return photographed_paper(size, unit, materials, random);
  cv::Mat3b paper = unprinted_paper(size, unit, random);
  if (random.chance(0.6F)) rule(paper, unit, random);
  return paper;
}

cv::Mat3b make_patterned_paper(cv::Size size, float unit, Random& random) {
  cv::Mat3b paper = unprinted_paper(size, unit, random);
  const cv::Point2f origin = random.point_in(size);
  const Artwork lines = pattern(std::hypot(size.width, size.height), unit, random);
  paint(paper, placed(lines, 1, random.normal(0.03F), origin), random);
  return paper;
}

void add_dark_lines(cv::Mat3b& paper, float unit, Random& random) {
  const cv::Point2f centre(paper.cols / 2.0F, paper.rows / 2.0F);
  const auto reach = static_cast<float>(cv::norm(centre));
  const Tint tint = Tint::all(random.between(0.03F, 0.4F));
  Layer lines{{}, {tint, unit * random.log_between(0.018F, 0.06F), 0.1F}};
  const bool is_upright = random.chance(0.75F);
  for (int count = random.integer(1, 3); count > 0; --count) {
    const float x = random.between(-1, 1) * (is_upright ? centre.x : centre.y);
    lines.sketch.push_back({{x, -reach}, {x, reach}});
  }
  paint(paper, placed({lines}, 1, random.normal(0.06F) + (is_upright ? 0 : kPi / 2), centre), random);
}

cv::Mat3b make_desk(cv::Size size, Random& random) {
  const bool wood = random.chance(0.55F);
  const float hue = wood ? random.between(15, 42) : random.between(0, 360);
  const float saturation = wood ? random.between(0.3F, 0.9F) : random.log_between(0.02F, 0.6F);
  cv::Mat3b desk(size, tint_from(hue, saturation, random.between(0.12F, 0.9F)) * 255);
  cv::Size2f cell(random.log_between(2, 14), wood ? random.between(40, 300) : random.log_between(2, 14));
  if (random.chance(0.5F)) std::swap(cell.width, cell.height);
  if (random.chance(0.75F)) shade(desk, 1 + random.clouds(size, cell) * random.between(0.02F, 0.16F));
  return desk;
}

cv::Mat3b make_jumble(cv::Size size, Random& random) {
  cv::Mat3b picture = make_desk(size, random);
  const float vividness = random.between(0.2F, 1);
  for (int count = random.integer(150, 900); count > 0; --count) {
    const float across = std::min(size.height * 0.6F, 5 / std::sqrt(random.between(0.0002F, 1)) * 2);
    const cv::RotatedRect box(random.point_in(size), {across, across * random.log_between(0.1F, 3)},
                              random.chance(0.5F) ? 0 : random.between(0, 180));
    const cv::Scalar color =
        tint_from(random.between(0, 360), vividness * random.between(0, 1), random.between(0, 1)) * 255;
    if (random.chance(0.4F)) {
      cv::ellipse(picture, box, color, random.chance(0.8F) ? cv::FILLED : 2);
    } else {
      std::array<cv::Point2f, 4> corners;
      box.points(corners.data());
      cv::fillConvexPoly(picture, std::vector<cv::Point>(corners.begin(), corners.end()), color);
    }
  }
  shade(picture, 1 + random.clouds(size, {9, 9}) * 0.1F);
  return picture;
}

}  // namespace shapelang::datasets
