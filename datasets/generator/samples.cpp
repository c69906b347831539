#include "datasets/generator/samples.hpp"

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>
#include <opencv2/imgproc.hpp>

#include "vision/classify/geometry.hpp"
#include "vision/classify/labels.hpp"
#include "vision/quantile.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;
using vision::Content;
using Kind = Truth::Kind;

constexpr std::int8_t kUnlabelled = -1;
constexpr float kPosedShare = 0.09F;  // Of the glyphs; `ClassifierOptions::posed_share` divides it out again.
constexpr std::size_t kLongestSpelling = 6;

/// Small letters are spelled as capitals, and `×` as X: they are the same ink.
const std::vector<std::string_view>& symbols() {
  static const std::vector<std::string_view> all = [] {
    std::vector<std::string_view> list{vision::kBlankSymbol, "÷", "∥", "≠", "≤", "≥"};
    constexpr std::string_view kAscii = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ+-*/:%^=<>!();?";
    for (std::size_t i = 0; i < kAscii.size(); ++i) list.push_back(kAscii.substr(i, 1));
    return list;
  }();
  return all;
}

struct Labels {
  Content content = Content::Nothing;
  std::int8_t pose = kUnlabelled;
  std::int8_t shape = kUnlabelled;
  std::int8_t color = kUnlabelled;
  std::int8_t filled = kUnlabelled;
  std::int8_t length = 0;
  std::array<std::int8_t, kLongestSpelling> spelling{};
};

template <typename T>
void write(std::ostream& stream, const T& value) {
  stream.write(reinterpret_cast<const char*>(&value), sizeof value);
}

void write_pixels(std::ostream& stream, const cv::Mat& image) {
  stream.write(image.ptr<char>(), static_cast<std::streamsize>(image.total() * image.elemSize()));
}

void spell(std::string text, Labels& labels) {
  if (text == "×") text = "X";
  std::ranges::transform(text, text.begin(), [](unsigned char each) { return each < 128 ? std::toupper(each) : each; });
  for (std::string_view rest = text; !rest.empty();) {
    const auto symbol = std::ranges::find_if(symbols(), [&](std::string_view each) { return rest.starts_with(each); });
    if (symbol == symbols().end()) throw std::logic_error("no symbols spell " + text);
    labels.spelling.at(labels.length++) = static_cast<std::int8_t>(symbol - symbols().begin());
    rest.remove_prefix(symbol->size());
  }
}

Labels labels_of(const Truth& truth) {
  if (truth.kind == Kind::CrossedOut) return {Content::CrossedOut};
  if (truth.kind == Kind::RubbedOut) return {Content::RubbedOut};
  if (!truth.look) return {truth.kind == Kind::Clutter ? Content::Nothing : Content::Writing};
  const vision::Design& look = *truth.look;
  Labels labels{look.alphabet == Alphabet::Plain ? Content::Plain : Content::Inscribed};
  if (look.shape != vision::Shape::Other) labels.shape = static_cast<std::int8_t>(look.shape);
  if (truth.in_key_color) labels.color = static_cast<std::int8_t>(look.color);
  labels.filled = static_cast<std::int8_t>(look.fill == vision::Fill::Filled);
  if (labels.content == Content::Inscribed) labels.pose = 0;
  spell(truth.inscription, labels);
  return labels;
}

cv::Rect2f jittered(const cv::Rect2f& box, Random& random) {
  const float sigma = (random.chance(0.85F) ? 0.016F : 0.04F) * vision::long_side(box);
  const cv::Point2f corner = box.tl() + random.offset(sigma);
  const cv::Point2f opposite = box.br() + random.offset(sigma);
  return {corner, cv::Size2f(std::max(2.0F, opposite.x - corner.x), std::max(2.0F, opposite.y - corner.y))};
}

/// Boxes of bare paper, of part of a figure, or astride two.
std::vector<cv::Rect2f> false_boxes(const Page& page, Random& random) {
  std::vector<cv::Rect2f> boxes;
  for (int count = page.ink.empty() ? 8 : 4; count > 0; --count) {
    const float height = page.unit * random.log_between(0.35F, 1.3F);
    cv::Size2f size(height * (random.chance(0.5F) ? random.log_between(0.1F, 1) : random.log_between(0.8F, 2)), height);
    if (random.chance(0.15F)) std::swap(size.width, size.height);
    cv::Point2f centre = random.point_in(page.picture.size());
    if (!page.truths.empty() && random.chance(0.55F)) {
      const cv::Rect2f near = random.pick(page.truths).box;
      centre = centre_of(near) + cv::Point2f(random.one_of({-1, 1}) * near.width * random.between(0.3F, 0.75F), 0);
    }
    const cv::Rect2f box = vision::box_around(centre, size);
    const auto is_it = [&](const Truth& truth) {
      const bool is_slight = truth.box.width < 0.55F * truth.box.height || truth.box.height < 0.4F * truth.box.width;
      return vision::overlap(box, truth.box) > (is_slight ? 0.15F : 0.38F) ||
             (!truth.look && vision::share_inside(box, truth.box) > 0.4F);
    };
    if (std::ranges::none_of(page.truths, is_it)) boxes.push_back(box);
  }
  return boxes;
}

/// Stretches and ends of long outlines, which the detector may take for whole figures and for brackets.
std::vector<cv::Rect2f> parts_of_figures(const Page& page, Random& random) {
  std::vector<cv::Rect2f> boxes;
  for (const Truth& truth : page.truths) {
    if (!truth.look || truth.box.width < 1.5F * truth.box.height || truth.look->shape == vision::Shape::Bar) continue;
    if (!random.chance(0.3F)) continue;
    cv::Rect2f part = truth.box;
    part.width *= random.between(0.1F, 0.6F);
    part.x += (truth.box.width - part.width) * random.one_of({0.0F, 1.0F, random.between(0, 1)});
    boxes.push_back(jittered(part, random));
  }
  return boxes;
}

struct Crop {
  Labels labels;
  vision::Patch patch;
};

std::vector<Crop> crops_of(const Page& page, Mix mix, Random& random) {
  const vision::View view = vision::make_view(page.picture, random.log_between(24, 50) / page.unit);
  std::vector<Crop> crops;
  int others_left = 4;  // Words would otherwise outnumber the figures.
  for (const Truth& truth : page.truths) {
    const bool is_other = truth.kind == Kind::Writing || truth.kind == Kind::Clutter;
    if (vision::clearance(truth.box, page.picture.size()) < -0.1F * page.unit) continue;
    if (is_other && (random.chance(0.4F) || others_left-- <= 0)) continue;
    Labels labels = labels_of(truth);
    const vision::Pose pose = vision::Pose::at(labels.content != Content::Plain && random.chance(kPosedShare)
                                                   ? random.integer(1, vision::Pose::kCount - 1)
                                                   : 0);
    if (pose.index() != 0 && labels.content == Content::Inscribed) {
      labels.pose = static_cast<std::int8_t>(pose.inverse().index());
      labels.length = 0;
      if (labels.shape == static_cast<int>(vision::Shape::Bar)) labels.shape = kUnlabelled;
    }
    crops.push_back({labels, vision::cut_patch(page.picture, view.paper, jittered(truth.box, random), pose)});
  }
  std::vector<cv::Rect2f> boxes = false_boxes(page, random);
  if (mix == Mix::Classroom) {
    boxes.resize(boxes.size() / 2);
    std::ranges::copy(parts_of_figures(page, random), std::back_inserter(boxes));
  }
  for (const cv::Rect2f& box : boxes) crops.push_back({{}, vision::cut_patch(page.picture, view.paper, box)});
  return crops;
}

Habits random_habits(Alphabet alphabet, Tool tool, Random& random) {
  using enum Habit;
  using Shares = std::initializer_list<std::pair<Habit, float>>;
  Habits habits;
  const auto add = [&](Shares shares) {
    for (const auto& [habit, share] : shares) {
      if (random.chance(share)) habits.insert(habit);
    }
  };
  add({{Steep, 0.1F}, {DimWebcam, 0.06F}, {RedMarks, 0.07F}});
  if (tool == Tool::Printer) add({{Cards, 0.45F}});
  if (tool == Tool::Hand)
    add({{CrossedOut, 0.16F}, {StruckRow, 0.1F}, {RubbedOut, 0.12F}, {Touching, 0.1F}, {DrawnOver, 0.06F}});
  if (alphabet == Alphabet::Plain) return habits;
  // Wrong outlines are far commoner here than on pupils' pages, so that no glyph can be told by its outline.
  add({{AnyOutline, 0.55F}, {WholeNumbers, 0.6F}, {SmallLetters, 0.3F}, {SchoolSigns, 0.45F}, {Copier, 0.04F}});
  if (tool == Tool::Hand) add({{ManyHands, 0.27F}, {FeltTips, 0.1F}, {Crayon, 0.08F}});
  if (habits.contains(Copier))
    std::erase_if(habits, [](Habit each) {
      return each == RedMarks || each == RubbedOut || each == Crayon || each == ManyHands;
    });
  if (habits.contains(FeltTips) || habits.contains(ManyHands)) habits.erase(RedMarks);
  return habits;
}

void suit_a_classroom(PageOptions& options, Rows& rows, Random& random) {
  options.unit = std::max(options.unit, 55.0F);
  options.clear_glyphs = true;
  if (random.chance(0.5F)) options.habits.insert(Habit::WideBoxes);
  if (random.chance(0.5F)) options.habits.insert(Habit::ContinentalDigits);
  if (random.chance(0.3F)) options.habits.erase(Habit::WholeNumbers);
  if (options.tool == Tool::Printer && options.photographed && random.chance(0.3F)) options.habits.insert(Habit::Cards);
  add_keywords(rows, random);
}

}  // namespace

Page make_training_page(Mix mix, const Materials& materials, Random& random) {
  PageOptions options;
  options.unit = random.log_between(42, 100);
  if (random.chance(0.12F)) return make_page_without_program(options.unit, materials, random);
  options.alphabet = random.chance(0.75F) ? Alphabet::Inscribed : Alphabet::Plain;
  options.tool = random_tool(options.alphabet, random);
  options.margin = random.chance(0.88F) ? random.between(0.25F, 0.6F) : random.between(1, 1.8F);
  options.stray_marks = 0.025F;
  options.legible = random.chance(0.12F);
  options.habits = random_habits(options.alphabet, options.tool, random);
  options.photographed = options.tool != Tool::Printer || options.habits.contains(Habit::Cards) || random.chance(0.7F);
  Rows rows = random_figures(options.alphabet, random);
  if (mix == Mix::Classroom) suit_a_classroom(options, rows, random);
  Page page = make_page(rows, options, materials, random);
  const bool has_colored_marks = options.habits.contains(Habit::RedMarks);
  if (options.habits.contains(Habit::Copier) ||
      (options.alphabet == Alphabet::Inscribed && !has_colored_marks && random.chance(0.04F))) {
    cv::Mat1b grey;
    cv::cvtColor(page.picture, grey, cv::COLOR_BGR2GRAY);
    cv::cvtColor(grey, page.picture, cv::COLOR_GRAY2BGR);
    for (Truth& truth : page.truths) {
      if (truth.look) truth.look->color = vision::Color::Black;
    }
  }
  return page;
}

void write_view(std::ostream& stream, const Page& page, Random& random) {
  // A page with no figures is searched at every scale, and from afar a paragraph is a bar.
  const float seen_unit = page.ink.empty()       ? random.log_between(9, 70)
                          : random.chance(0.88F) ? random.log_between(20, 52)
                                                 : random.log_between(14, 90);
  const float scale = std::min(1.0F, seen_unit / page.unit);
  cv::Mat3b ink = vision::make_view(page.picture, scale).ink;
  const float angle = random.chance(0.2F) ? random.between(-kPi / 4, kPi / 4) : 0;
  const cv::Rect2f canvas =
      bounds_of(turned({{{0, 0}, cv::Point(ink.cols, 0), cv::Point(ink.size()), cv::Point(0, ink.rows)}}, angle));
  if (angle != 0) {
    const cv::Point2f axis = direction(angle);
    cv::warpAffine(ink.clone(), ink, cv::Matx23f(axis.x, -axis.y, -canvas.x, axis.y, axis.x, -canvas.y), canvas.size());
  }
  const auto in_view = [&](Sketch sketch) {
    return moved(turned(scaled(std::move(sketch), scale, scale), angle), -canvas.tl());
  };

  cv::Mat1b program = cv::Mat1b::zeros(ink.size());
  for (const Stroke& stroke : in_view(page.ink))
    cv::polylines(program, std::vector<cv::Point>(stroke.begin(), stroke.end()), false, 1);
  cv::Mat planes;
  cv::merge(std::vector<cv::Mat>{ink, program}, planes);
  std::vector<std::array<float, 5>> boxes;
  for (const Truth& truth : page.truths) {
    if (truth.kind == Kind::Clutter) continue;
    const cv::Rect2f box = bounds_of(in_view({truth.extent}));
    const bool taken_back = truth.kind == Kind::CrossedOut || truth.kind == Kind::RubbedOut;
    const float other = taken_back ? 2 : 1;
    boxes.push_back({centre_of(box).x, centre_of(box).y, box.width, box.height, truth.look ? 0 : other});
  }
  write(stream, cv::Vec3i(planes.rows, planes.cols, static_cast<int>(boxes.size())));
  write_pixels(stream, planes);
  for (const auto& box : boxes) write(stream, box);
}

void write_crops(std::ostream& inscriptions, std::ostream& shapes, const Page& page, Mix mix, Random& random) {
  const std::vector<Crop> crops = crops_of(page, mix, random);
  std::vector<vision::Extent> figures;
  for (const Crop& crop : crops) {
    if (crop.labels.content <= Content::Plain) figures.push_back(vision::extent_of(crop.patch));
  }
  for (const auto& [labels, patch] : crops) {
    if (labels.content == Content::Plain) {
      write(shapes, labels);
      write(shapes, vision::features_of(vision::measure(patch)));
      write_pixels(shapes, vision::crop_of(patch, vision::kShapeCrop));
      if (random.chance(0.7F)) continue;  // It is soon learnt that they hold nothing.
    }
    // A page may have few figures or none, and then a mark is held against those few, or against itself.
    const vision::Extent own = vision::extent_of(patch);
    std::vector<vision::Extent> others = figures;
    if (figures.empty() || (labels.content != Content::RubbedOut && random.chance(0.15F))) {
      others = {own};
      if (!figures.empty() && random.chance(0.7F)) others.push_back(random.pick(figures));
    }
    write(inscriptions, labels);
    write(inscriptions, vision::context_of(own, vision::usual_extent(others)));
    write_pixels(inscriptions, vision::crop_of(patch, vision::kInscriptionCrop));
  }
}

nlohmann::json sample_labels() {
  nlohmann::json labels{{"content", vision::kContentNames},
                        {"pose", vision::kPoseNames},
                        {"fill", vision::kFillNames},
                        {"symbols", symbols()}};
  for (int shape = 0; shape < vision::kShapeCount; ++shape)
    labels["shape"].push_back(name_of(static_cast<vision::Shape>(shape)));
  for (int color = 0; color < vision::kColorCount; ++color)
    labels["color"].push_back(name_of(static_cast<vision::Color>(color)));
  return labels;
}

}  // namespace shapelang::datasets
