#include "datasets/generator/samples.hpp"

#include <algorithm>
#include <limits>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/proposals.hpp"
#include "datasets/generator/records.hpp"
#include "vision/classify/geometry.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::datasets {
namespace {

using vision::Content;
using Kind = Truth::Kind;

struct Crop {
  Labels labels;
  vision::Patch patch;
  cv::Rect2f box;  ///< Of the whole mark in the picture. Empty where there is none to find, as is the next.
  cv::Rect2f inscription_box;
  bool fits = true;  ///< The patch is cut about as the mark's own would be.
};

float random_view_unit(const Page& page, Random& random) {
  // A page with no figures is searched at every scale, and from afar a paragraph is a bar.
  if (page.ink.empty()) return random.log_between(9, 70);
  return random.chance(0.88F) ? random.log_between(20, 52) : random.log_between(14, 90);
}

std::vector<Crop> crops_of(const Page& page, Mix mix, vision::Detector* detector, Random& random) {
  const vision::View view = random_view(page, random);
  std::vector<Crop> crops;
  int others_left = 4;  // Words would otherwise outnumber the figures.
  for (const Truth& truth : page.truths) {
    const bool is_other = truth.kind == Kind::Writing || truth.kind == Kind::Clutter;
    if (is_cut_off(truth, page)) continue;
    if (is_other && (random.chance(0.4F) || others_left-- <= 0)) continue;
    Labels labels = labels_of(truth);
    const vision::Pose pose = random_pose(labels, random);
    const auto add = [&](const cv::Rect2f& box, bool fits) {
      crops.push_back({labels, vision::cut_patch(page.picture, view.paper, box, pose),
                       is_other ? cv::Rect2f() : truth.box, truth.inscription_box, fits});
    };
    add(jittered(truth.box, random), true);
    if (mix > Mix::Classroom && !is_other && random.chance(truth.box.width > 1.5F * truth.box.height ? 0.4F : 0.12F))
      add(misplaced(truth.box, random), false);
  }
  std::vector<cv::Rect2f> boxes = false_boxes(page, random);
  if (mix != Mix::Varied) boxes.resize(boxes.size() / 2);
  for (const cv::Rect2f& box : boxes) crops.push_back({{}, vision::cut_patch(page.picture, view.paper, box)});
  std::vector<Proposal> proposals = mix != Mix::Varied ? parts_of_marks(page, random) : std::vector<Proposal>();
  if (detector != nullptr) std::ranges::copy(mistakes_of(*detector, view, page), std::back_inserter(proposals));
  for (const auto& [box, truth] : proposals) {
    Crop& crop = crops.emplace_back(Crop{.patch = vision::cut_patch(page.picture, view.paper, box), .fits = false});
    if (truth == nullptr) continue;
    crop.labels = labels_of(*truth);
    if (truth->kind != Kind::Writing) crop.box = truth->box;
    crop.inscription_box = truth->inscription_box;
  }
  return crops;
}

void write_mark(std::ostream& stream, const Crop& crop, const vision::Context& context) {
  write(stream, crop.labels);
  write(stream, context);
  for (const cv::Rect2f& box : {crop.box, crop.inscription_box}) {
    const cv::Rect2f in_patch = crop.patch.from_picture(box);
    const cv::Vec4f edges(in_patch.x, in_patch.y, in_patch.br().x, in_patch.br().y);
    write(stream, box.empty() ? cv::Vec4f::all(std::numeric_limits<float>::quiet_NaN()) : edges);
  }
  write_pixels(stream, vision::mark_crop(crop.patch));
}

/// As the mark network may give it: mostly near, but also with some of the outline, or without one end.
cv::Rect2f found_inscription(const Crop& crop, Random& random) {
  cv::Rect2f box = crop.patch.from_picture(crop.inscription_box);
  if (random.chance(0.2F)) {
    const cv::Rect2f whole = crop.patch.from_picture(crop.box);
    const float share = random.between(0.1F, 0.65F);
    box = {box.tl() + (whole.tl() - box.tl()) * share, box.br() + (whole.br() - box.br()) * share};
  } else if (random.chance(0.12F) && box.width < 2 * box.height) {
    const float lost = box.width * random.between(0.1F, 0.35F);
    box.x += random.one_of({0.0F, lost, lost});
    box.width -= lost;
  }
  return with_slips(box, random.chance(0.8F) ? 0.02F : 0.045F, 0.01F, random);
}

/// The page as the detector sees it, with its boxes and its program's ink.
void write_view(std::ostream& stream, const Page& page, Random& random) {
  const float scale = std::min(1.0F, random_view_unit(page, random) / page.unit);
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

void write_marks_and_shapes(const SampleFiles& files, std::span<const Crop> crops, Random& random) {
  std::vector<vision::Extent> figures;
  for (const Crop& crop : crops) {
    if (crop.labels.content <= Content::Plain && crop.fits) figures.push_back(vision::extent_of(crop.patch));
  }
  for (const Crop& crop : crops) {
    if (crop.labels.content == Content::Plain && crop.fits) {
      write(files.shapes, crop.labels);
      write(files.shapes, vision::features_of(vision::measure(crop.patch)));
      write_pixels(files.shapes, vision::shape_crop(crop.patch));
      if (random.chance(0.7F)) continue;  // It is soon learnt that they hold nothing.
    }
    // A page may have few figures or none, and then a mark is held against those few, or against itself.
    const vision::Extent own = vision::extent_of(crop.patch);
    std::vector<vision::Extent> others = figures;
    if (figures.empty() || (crop.labels.content != Content::RubbedOut && random.chance(0.15F))) {
      others = {own};
      if (!figures.empty() && random.chance(0.7F)) others.push_back(random.pick(figures));
    }
    write_mark(files.marks, crop, vision::context_of(own, vision::usual_extent(others)));
  }
}

}  // namespace

void write_samples(const SampleFiles& files, const Page& page, Mix mix, Random& random, vision::Detector* detector) {
  const std::vector<Crop> crops = crops_of(page, mix, detector, random);
  write_marks_and_shapes(files, crops, random);
  // The detector needs fewer pages, and they are large.
  if (detector == nullptr && mix <= Mix::Classroom && random.chance(0.7F)) write_view(files.views, page, random);
  for (const Crop& crop : crops) {
    if (!crop.fits || crop.inscription_box.empty()) continue;
    write(files.inscriptions, crop.labels);
    write_pixels(files.inscriptions, vision::inscription_crop(crop.patch, found_inscription(crop, random)));
  }
}

}  // namespace shapelang::datasets
