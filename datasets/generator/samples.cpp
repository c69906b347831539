#include "datasets/generator/samples.hpp"

#include <algorithm>
#include <limits>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/proposals.hpp"
#include "datasets/generator/records.hpp"
#include "datasets/generator/separation.hpp"
#include "vision/classify/geometry.hpp"
#include "vision/image/quantile.hpp"
#include "vision/segment/view.hpp"

namespace shapelang::datasets {
namespace {

using vision::Content;
using Kind = Truth::Kind;

struct Crop {
  Labels labels;
  vision::Patch patch;
  const Truth* truth = nullptr;  ///< Null where there is no whole mark to find.
};

float random_view_unit(const Page& page, Random& random) {
  // A page with no figures is searched at every scale, and from afar a paragraph is a bar.
  if (page.ink.empty()) return random.log_between(9, 70);
  return random.chance(0.88F) ? random.log_between(20, 52) : random.log_between(14, 90);
}

/// Cuts patches as the reader does, which can only guess at the size of a page's figures.
class Cutter {
 public:
  Cutter(const Page& page, Random& random) : picture_(page.picture), view_(random_view(page, random)), random_(random) {
    std::vector<float> sizes;
    for (const Truth& truth : page.truths) {
      if (truth.look) sizes.push_back(vision::figure_size(truth.box));
    }
    unit_ = sizes.empty() && random.chance(0.5F) ? page.unit * random.log_between(0.4F, 1.2F) : vision::median(sizes);
  }

  [[nodiscard]] const vision::View& view() const { return view_; }

  vision::Patch cut(const cv::Rect2f& box, vision::Pose pose = {}) {
    const float error = random_.chance(0.94F) ? random_.between(0.9F, 1.1F) : random_.between(0.5F, 1.9F);
    return vision::cut_patch(picture_, view_.paper, box, pose, unit_ * error);
  }

 private:
  cv::Mat3b picture_;
  vision::View view_;
  Random& random_;
  float unit_ = 0;
};

/// The page's figures and cancelled work, cut as the detector gives them at its best.
std::vector<Crop> drawn_crops(const Page& page, Cutter& cutter, Random& random) {
  std::vector<Crop> crops;
  for (const Truth& truth : page.truths) {
    if (truth.kind == Kind::Writing || truth.kind == Kind::Clutter || is_cut_off(truth, page)) continue;
    Labels labels = labels_of(truth);
    const vision::Pose pose = random_pose(labels, random);
    crops.push_back({labels, cutter.cut(jittered(truth.box, random), pose), &truth});
  }
  return crops;
}

/// All else that the mark network may be asked about.
std::vector<Crop> other_crops(const Page& page, Cutter& cutter, vision::Detector& detector, Random& random) {
  std::vector<Proposal> proposals = parts_of_marks(page, random);
  int others_left = 4;  // Words would otherwise outnumber the figures.
  for (const Truth& truth : page.truths) {
    if (is_cut_off(truth, page)) continue;
    if (truth.kind == Kind::Writing || truth.kind == Kind::Clutter) {
      if (random.chance(0.6F) && others_left-- > 0) proposals.push_back({jittered(truth.box, random), &truth});
    } else if (random.chance(truth.box.width > 1.5F * truth.box.height ? 0.4F : 0.1F)) {
      proposals.push_back({misplaced(truth.box, random), &truth});
    }
  }
  for (const cv::Rect2f& box : false_boxes(page, random)) proposals.push_back({box});
  std::ranges::copy(mistakes_of(detector, cutter.view(), page), std::back_inserter(proposals));
  std::vector<Crop> crops;
  for (const auto& [box, truth] : proposals) {
    const bool is_whole_mark = truth != nullptr && truth->kind != Kind::Writing && truth->kind != Kind::Clutter;
    crops.push_back(
        {truth != nullptr ? labels_of(*truth) : Labels(), cutter.cut(box), is_whole_mark ? truth : nullptr});
  }
  return crops;
}

void write_mark(std::ostream& stream, const Crop& crop, std::vector<vision::Extent> figures, Random& random) {
  // A page may have few figures or none, and then a mark is held against those few, or against itself.
  const vision::Extent own = vision::extent_of(crop.patch);
  if (figures.empty() || (crop.labels.content != Content::RubbedOut && random.chance(0.15F))) {
    const bool has_company = !figures.empty() && random.chance(0.7F);
    figures = has_company ? std::vector{own, random.pick(figures)} : std::vector{own};
  }
  write(stream, crop.labels);
  write(stream, vision::context_of(own, vision::usual_extent(figures)));
  for (const auto member : {&Truth::box, &Truth::inscription_box}) {
    const cv::Rect2f box = crop.truth != nullptr ? crop.truth->*member : cv::Rect2f();
    const cv::Rect2f in_patch = crop.patch.from_picture(box);
    const cv::Vec4f edges(in_patch.x, in_patch.y, in_patch.br().x, in_patch.br().y);
    write(stream, box.empty() ? cv::Vec4f::all(std::numeric_limits<float>::quiet_NaN()) : edges);
  }
  write_pixels(stream, vision::mark_crop(crop.patch));
}

void write_shape(std::ostream& stream, const Crop& crop) {
  write(stream, crop.labels);
  write(stream, vision::features_of(vision::measure(crop.patch)));
  write_pixels(stream, vision::shape_crop(crop.patch));
}

void write_separated(std::ostream& stream, const Crop& crop, vision::Separator& separator) {
  if (const auto mask = vision::mask_crop(separator.mask(crop.patch), crop.patch))
    write_crop(stream, crop.labels, *mask);
}

/// As the mark network may give it: mostly near, but also with some of the outline, or without one end.
cv::Rect2f misplaced_inscription(const Crop& crop, Random& random) {
  cv::Rect2f box = crop.patch.from_picture(crop.truth->inscription_box);
  if (random.chance(0.2F)) {
    const cv::Rect2f whole = crop.patch.from_picture(crop.truth->box);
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

}  // namespace

SampleWriter::SampleWriter(const SampleFiles& files, const vision::Weights& weights)
    : files_(files),
      detector_(weights("detector.onnx"), {.least_figure_score = kLeastMistakeScore}),
      classifier_(weights),
      separator_(weights("separator.onnx")) {}

void SampleWriter::add(const Page& page, Random& random) {
  if (files_.detector != nullptr) write_view(*files_.detector, page, random);
  const std::array for_crops{files_.marks, files_.inscriptions, files_.shapes, files_.separator,
                             files_.masked_inscriptions};
  if (std::ranges::any_of(for_crops, std::identity())) add_crops(page, random);
}

void SampleWriter::add_crops(const Page& page, Random& random) {
  Cutter cutter(page, random);
  const std::vector<Crop> drawn = drawn_crops(page, cutter, random);
  std::vector<vision::Extent> figures;
  for (const Crop& crop : drawn) {
    if (crop.truth->look) figures.push_back(vision::extent_of(crop.patch));
  }
  for (const Crop& crop : drawn) {
    const bool is_plain = crop.labels.content == Content::Plain;
    // It is soon learnt that plain figures hold nothing.
    if (files_.marks != nullptr && (!is_plain || random.chance(0.4F))) write_mark(*files_.marks, crop, figures, random);
    if (files_.shapes != nullptr && is_plain) write_shape(*files_.shapes, crop);
    if (crop.truth->written.empty()) continue;
    if (files_.inscriptions != nullptr) {
      const cv::Rect2f box = random.chance(0.6F)
                                 ? classifier_.locate(crop.patch, vision::usual_extent(figures)).inscription
                                 : misplaced_inscription(crop, random);
      write_crop(*files_.inscriptions, crop.labels, vision::inscription_crop(crop.patch, box));
    }
    if (files_.separator != nullptr) write_mask(*files_.separator, *crop.truth, crop.patch, random);
    if (files_.masked_inscriptions != nullptr) write_separated(*files_.masked_inscriptions, crop, separator_);
  }
  if (files_.marks == nullptr) return;
  for (const Crop& crop : other_crops(page, cutter, detector_, random))
    write_mark(*files_.marks, crop, figures, random);
}

}  // namespace shapelang::datasets
