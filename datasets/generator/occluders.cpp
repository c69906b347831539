#include "datasets/generator/occluders.hpp"

#include <opencv2/imgproc.hpp>

#include "datasets/generator/paper.hpp"
#include "vision/image/quantile.hpp"

namespace shapelang::datasets {
namespace {

constexpr float kGamma = 2.2F;

/// A convex part of a thing, in figure sizes. The thing starts at the origin and lies along x.
struct Part {
  Stroke outline;
  Tint tint;
};
using Thing = std::vector<Part>;

Stroke capsule(cv::Point2f from, float length, float width, float radians = 0) {
  const Sketch level = moved({rounded_rectangle({length + width, width}, 0.49F * width)}, {length / 2, 0});
  return moved(turned(level, radians), from).front();
}

Stroke band(float from, float to, float width, float y = 0) {
  return {{from, y - width / 2}, {to, y - width / 2}, {to, y + width / 2}, {from, y + width / 2}};
}

Tint skin(Random& random) {
  const float hue = random.between(5, 32);
  const float saturation = random.between(0.15F, 0.6F);
  return tint_from(hue, saturation, random.between(0.3F, 1));
}

Tint plastic(Random& random) {
  const float hue = random.between(0, 360);
  const float saturation = random.chance(0.25F) ? 0.05F : random.between(0.2F, 1);
  return tint_from(hue, saturation, random.chance(0.25F) ? random.between(0.05F, 0.4F) : random.between(0.4F, 1.05F));
}

Thing finger(float width, const Tint& tint, Random& random) {
  const float length = width * random.between(2, 5);
  const Tint nail = tint * random.between(0.9F, 1.1F) + Tint::all(random.between(0, 0.1F));
  Thing parts{{capsule({}, length, width), tint}, {capsule({}, 0.3F * width, 0.6F * width), nail}};
  parts.push_back({capsule({length, 0}, 40, width * random.between(1, 1.3F), random.normal(0.2F)), tint});
  return parts;
}

Thing hand(Random& random) {
  const float width = random.log_between(0.45F, 1.3F);
  const Tint tint = skin(random);
  const float spread = random.between(0, 0.2F);
  const float curled = random.chance(0.5F) ? random.between(1, 3) * width : 0;
  Thing parts{{capsule({}, 4.5F * width, width), tint}};
  for (int other = 1; other < 4; ++other) {
    const cv::Point2f tip(curled + random.normal(0.4F) * width, other * width * (1 + 4 * spread));
    parts.push_back({capsule(tip, 4.5F * width, width, -spread * other), tint * random.between(0.9F, 1.05F)});
  }
  parts.push_back({capsule(cv::Point2f(3.5F, -2.2F) * width, 4 * width, 1.2F * width, 0.6F), tint});
  parts.push_back({capsule(cv::Point2f(6, 1.5F) * width, 40, 4.2F * width, random.normal(0.2F)), tint});
  return parts;
}

Thing pen(Random& random) {
  const float width = random.log_between(0.25F, 0.8F);
  const float length = width * random.between(10, 24);
  const Tint body = plastic(random);
  Thing parts{{random.chance(0.5F) ? capsule({}, length, width) : band(0, length, width), body}};
  if (random.chance(0.5F)) parts.push_back({{{-2.5F * width, 0}, {0, -width / 2}, {0, width / 2}}, skin(random)});
  if (random.chance(0.4F)) parts.push_back({band(0, length, width / 4, random.normal(0.1F) * width), plastic(random)});
  if (random.chance(0.5F)) parts.push_back({band(0.7F * length, length, 1.1F * width), plastic(random)});
  const float slid = random.chance(0.5F) ? random.between(0, length) : 0;
  for (Part& part : parts) part.outline = moved({part.outline}, {-slid, 0}).front();
  return parts;
}

/// A rubber, a sticky note, a ruler or a phone: always longer than a figure, or it would be one.
Thing block(Random& random) {
  const float length = random.log_between(1.8F, 9);
  const float width = std::max(0.8F, length * random.log_between(0.2F, 1));
  const Sketch outline{rounded_rectangle({length, width}, width * random.log_between(0.02F, 0.49F))};
  const cv::Point2f middle(length / 2 - 0.4F, random.between(-1, 1) * (width / 2 - 0.4F));
  Thing parts{{moved(outline, middle).front(), plastic(random)}};
  if (random.chance(0.4F))
    parts.push_back({band(middle.x, middle.x + 0.3F * length, width, middle.y), plastic(random)});
  return parts;
}

Thing thing_for(Occluder occluder, Random& random) {
  if (occluder == Occluder::Hand) return hand(random);
  if (occluder == Occluder::Pen) return pen(random);
  if (occluder == Occluder::Block) return block(random);
  const float width = random.log_between(0.5F, 1.7F);
  return finger(width, skin(random), random);
}

struct Painted {
  cv::Mat3b colors;
  cv::Mat1b mask;
};

Painted painted(const Thing& thing, const Page& page, cv::Point2f at, Random& random) {
  Painted result{cv::Mat3b::zeros(page.picture.size()), cv::Mat1b::zeros(page.picture.size())};
  const float radians = random.between(0, 2 * kPi);
  const float side = random.one_of({-1.0F, 1.0F});
  for (const Part& part : thing) {
    const Stroke outline = moved(turned(scaled({part.outline}, page.unit, side * page.unit), radians), at).front();
    const std::vector<cv::Point> corners(outline.begin(), outline.end());
    cv::fillConvexPoly(result.colors, corners, cv::Scalar(part.tint * 255));
    cv::fillConvexPoly(result.mask, corners, 255);
  }
  return result;
}

/// A large blur is made small and enlarged, which is much the faster.
cv::Mat1f softened(const cv::Mat1b& mask, float sigma, cv::Point2f shift = {}) {
  const float shrink = std::max(1.0F, sigma / 2);
  cv::Mat small;
  cv::resize(mask, small, {cvCeil(mask.cols / shrink), cvCeil(mask.rows / shrink)}, 0, 0, cv::INTER_AREA);
  small.convertTo(small, CV_32F, 1.0 / 255);
  const cv::Matx23f move(1, 0, shift.x / shrink, 0, 1, shift.y / shrink);
  cv::warpAffine(small.clone(), small, move, small.size(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
  cv::GaussianBlur(small, small, {}, sigma / shrink);
  cv::resize(small, small, mask.size());
  return small;
}

/// The colour of the paper between the figures.
cv::Scalar paper_color(const Page& page) {
  cv::Rect2f all;
  for (const Truth& truth : page.truths) all |= truth.box;
  const cv::Rect whole({}, page.picture.size());
  const cv::Rect seen = cv::Rect(all) & whole;
  std::vector<cv::Mat1b> channels;
  cv::split(page.picture(seen.empty() ? whole : seen), channels);
  const auto level = [&](int channel) { return std::max(16.0, 1.0 * vision::level_at(channels[channel], 3, 0.7F)); };
  return {level(0), level(1), level(2)};
}

cv::Mat1f lay_on(Page& page, const Thing& thing, cv::Point2f at, Random& random) {
  auto [colors, mask] = painted(thing, page, at, random);
  cv::multiply(colors, paper_color(page) / random.between(215, 255), colors);
  // Darker towards its edges, as a round thing is.
  const cv::Point2f lit_from = random.offset(0.06F * page.unit);
  const cv::Mat1f inner = softened(mask, page.unit * random.log_between(0.05F, 0.3F), lit_from);
  shade(colors, 1 - (1 - inner) * random.between(0, 0.7F));
  for (const float cell : {2.0F, page.unit * random.log_between(0.1F, 1)})
    shade(colors, 1 + random.clouds(colors.size(), {cell, cell}) * random.log_between(0.004F, 0.06F));
  const float height = page.unit * random.log_between(0.02F, 0.4F);
  const cv::Mat1f shadow = softened(mask, 0.6F + height / 2, random.offset(height));
  shade(page.picture, 1 - shadow * random.between(0.05F, 0.5F));
  cv::Mat3b with_it = page.picture.clone();
  colors.copyTo(with_it, mask);
  // What is nearer than the page is out of focus.
  const float blur = 0.6F + height * random.between(0, 0.15F);
  cv::GaussianBlur(with_it, with_it, {}, blur);
  const cv::Mat1f opacity = softened(mask, blur);
  const cv::Mat1f share = cv::min(cv::Mat(2 * opacity), 1);
  cv::blendLinear(with_it, page.picture.clone(), share, cv::Mat1f(1 - share), page.picture);
  return opacity;
}

void cast_shadow(Page& page, cv::Point2f at, Random& random) {
  const Thing thing = thing_for(random.one_of({Occluder::Finger, Occluder::Hand, Occluder::Block}), random);
  const cv::Mat1b mask = painted(thing, page, at, random).mask;
  const cv::Mat1f shadow = softened(mask, page.unit * random.log_between(0.015F, 0.3F));
  cv::Mat3b shaded;
  const float hue = random.one_of({220.0F, 35.0F});
  const float cast = random.between(0, 0.3F);
  cv::multiply(page.picture, cv::Scalar(tint_from(hue, cast, random.between(0.4F, 0.9F))), shaded);
  cv::blendLinear(shaded, page.picture.clone(), shadow, cv::Mat1f(1 - shadow), page.picture);
}

/// From 1 at its middle to 0: the image of a lamp, a tube or a window.
cv::Mat1f highlight(const Page& page, cv::Point2f at, float radius, Random& random) {
  const float length = radius * (random.chance(0.6F) ? random.between(1, 1.6F) : random.log_between(1.6F, 8));
  const float radians = random.between(0, kPi);
  const cv::Size size = page.picture.size();
  cv::Mat1b mask = cv::Mat1b::zeros(size);
  const Sketch shape{rounded_rectangle(cv::Size2f(length, radius) * 2.0F, radius * random.between(0.3F, 0.98F))};
  const Stroke outline = moved(turned(shape, radians), at).front();
  cv::fillConvexPoly(mask, std::vector<cv::Point>(outline.begin(), outline.end()), 255);
  const cv::Mat1f core = softened(mask, radius * random.log_between(0.08F, 0.9F));
  const cv::Mat1f halo = softened(mask, radius * random.between(1, 2));
  const float share = random.between(0, 0.3F);
  const float cell = radius * random.log_between(0.1F, 1);
  const cv::Mat1f ripples = 1 + random.clouds(size, {cell, cell}) * random.log_between(0.01F, 0.25F);
  return cv::max(cv::Mat(ripples.mul(core * (1 - share) + halo * share)), 0);
}

/// Reflected light adds to the ink as to the paper. Sunlight multiplies both, and takes nothing until it burns out.
cv::Mat1f add_light(Page& page, cv::Point2f at, bool is_reflected, Random& random) {
  // A camera sets its exposure by the highlight. Glare on paper that is already white would leave no trace.
  if (const double paper = paper_color(page)[1]; is_reflected && paper > 228)
    page.picture *= random.between(170, 228) / paper;
  const float radius = page.unit * (is_reflected ? random.log_between(0.35F, 2) : random.log_between(0.7F, 6));
  const cv::Mat1f light = highlight(page, at, radius, random) * random.log_between(0.4F, is_reflected ? 5 : 1.5F);
  const float hue = random.one_of({215.0F, 45.0F, 90.0F});
  const Tint lamp = tint_from(hue, random.between(0, 0.2F), 1);
  // Some cameras clip what is too bright, and some roll it off.
  const float knee = random.chance(0.5F) ? 0.999F : random.between(0.5F, 0.95F);
  const float white = random.chance(0.7F) ? 255 : random.between(235, 255);
  const auto lit = [&](float level, float added) {
    const float linear = std::pow(level / 255, kGamma);
    const float sum = linear + added * (is_reflected ? 1 : linear);
    const float shown = sum < knee ? sum : knee + (1 - knee) * std::tanh((sum - knee) / (1 - knee));
    return white * std::pow(shown, 1 / kGamma);
  };
  const auto paper = static_cast<float>(paper_color(page)[1]);
  const auto contrast = [&](float added) { return 1 - lit(paper / 2, added) / lit(paper, added); };
  const float usual = contrast(0);
  constexpr int kSteps = 1024;
  constexpr float kStep = 0.005F;
  cv::Mat1b levels(kSteps, 256);
  std::array<float, kSteps> lost{};
  for (int step = 0; step < kSteps; ++step) {
    for (int level = 0; level < 256; ++level) levels(step, level) = cv::saturate_cast<uchar>(lit(level, step * kStep));
    lost.at(step) = std::clamp(1.5F - 1.8F * contrast(step * kStep) / usual, 0.0F, 1.0F);
  }
  const auto step_of = [&](float added) { return std::min(kSteps - 1, cvRound(added / kStep)); };
  cv::Mat1f opacity(light.size());
  page.picture.forEach([&](cv::Vec3b& pixel, const int* place) {
    const float added = light(place[0], place[1]);
    for (int channel = 0; channel < 3; ++channel)
      pixel[channel] = levels(step_of(added * lamp[channel]), pixel[channel]);
    opacity(place[0], place[1]) = lost.at(step_of(added));
  });
  return opacity;
}

}  // namespace

cv::Mat1f occlude(Page& page, Occluder occluder, cv::Point2f at, Random& random) {
  page.picture = page.picture.clone();  // A copy of the page shares its pixels.
  if (occluder == Occluder::Glare || occluder == Occluder::Sunlight)
    return add_light(page, at, occluder == Occluder::Glare, random);
  if (occluder != Occluder::Shadow) return lay_on(page, thing_for(occluder, random), at, random);
  cast_shadow(page, at, random);
  return cv::Mat1f::zeros(page.picture.size());
}

cv::Point2f point_on_a_figure(const Page& page, Random& random) {
  std::vector<cv::Rect2f> boxes;
  for (const Truth& truth : page.truths) {
    if (truth.look) boxes.push_back(truth.box);
  }
  const cv::Rect2f box = boxes.empty() ? cv::Rect2f({}, page.picture.size()) : random.pick(boxes);
  return box.tl() + random.point_in(box.size());
}

float hidden_share(const Truth& figure, const cv::Mat1f& opacity) {
  const cv::Rect area = cv::Rect(figure.box) & cv::Rect({}, opacity.size());
  if (area.empty()) return 0;
  const Stroke outline = moved({figure.extent}, -cv::Point2f(area.tl())).front();
  cv::Mat1b inside = cv::Mat1b::zeros(area.size());
  cv::fillConvexPoly(inside, std::vector<cv::Point>(outline.begin(), outline.end()), 255);
  return static_cast<float>(cv::mean(opacity(area), inside)[0]);
}

}  // namespace shapelang::datasets
