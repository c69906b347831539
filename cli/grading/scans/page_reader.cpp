#include "cli/grading/scans/page_reader.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "cli/core/io/log.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/scans/near_miss.hpp"
#include "vision/image/boxes.hpp"
#include "vision/image/pose.hpp"
#include "vision/image/resize.hpp"
#include "vision/modules/module.hpp"
#include "vision/sheet/cutout.hpp"
#include "vision/sheet/ink.hpp"
#include "vision/sheet/spread.hpp"

namespace shapelang::cli::grading {
namespace {

namespace sheet = vision::sheet;
using Outcome = sheet::Location::Outcome;

constexpr int kPageQuality = 55;
constexpr int kReviewQuality = 75;
constexpr int kLongestFreeSnapshot = 1600;  // Pixels.
// Below this a small figure has too few pixels, and a picture that was reduced for speed is decoded again.
constexpr double kLeastResolution = 4;  // Pixels to the millimetre.

template <typename Step>
auto timed(std::string_view what, const Step& step) {
  const Stopwatch watch;
  auto result = step();
  log_time(what, watch.milliseconds());
  return result;
}

Doubt doubt_for(vision::Doubt::Kind kind) {
  using enum vision::Doubt::Kind;
  if (kind == NeedsColor) return Doubt::Color;
  if (kind == WhichWayUp) return Doubt::Turned;
  if (kind == TooSmall || kind == Blurred) return Doubt::Picture;
  return Doubt::Figure;
}

/// Of a picture that has ink in it, which is never taken for a blank.
BoxReading box_reading_of(int exercise, const vision::Reading& reading) {
  BoxReading box{exercise, reading.program, {}};
  for (const vision::Doubt& doubt : reading.doubts) box.doubts.add(doubt_for(doubt.kind));
  if (!reading.figures.empty()) return box;
  for (const vision::Ignored& mark : reading.ignored) {
    if (mark.reason != vision::Ignored::Reason::Stray) box.doubts.add(Doubt::TakenBack);
  }
  if (!box.doubts.any()) box.doubts.add(Doubt::NoFigures);
  return box;
}

template <typename Placer>
void annotate(Snapshot& snapshot, const vision::Reading& reading, const Placer& place_of) {
  for (const vision::Ignored& mark : reading.ignored) snapshot.ignored.push_back(place_of(mark.box));
  std::vector<SeenFigure>& figures = snapshot.figures;
  figures.reserve(reading.figures.size());
  for (const vision::Figure& figure : reading.figures)
    figures.push_back({figure.token, figure.offset, place_of(figure.box)});
  for (const vision::Doubt& doubt : reading.doubts) {
    if (!doubt.figure) continue;
    SeenFigure& figure = figures.at(*doubt.figure);
    figure.in_doubt = true;
    for (const vision::Alternative& other : reading.figures[*doubt.figure].alternatives) {
      if (figure.other.empty() && other.token != vision::kUnknownToken) figure.other = other.token;
    }
  }
}

void point_out(const NearMiss& near_miss, Snapshot& snapshot) {
  if (!near_miss.fix) return;
  SeenFigure& figure = snapshot.figures.at(near_miss.fix->figure);
  figure.in_doubt = true;
  figure.other = near_miss.fix->token;
}

/// One that nobody is asked to review has half the pixels each way, which keeps the report of a whole school small.
Snapshot snapshot_of(int subject, const cv::Mat& pixels, const cv::Rect2f& place, bool in_full) {
  const cv::Mat shown = !in_full && std::min(pixels.cols, pixels.rows) >= 2 ? vision::halved(pixels) : pixels;
  Snapshot snapshot{.subject = subject, .pixels = shown.size(), .place = place};
  snapshot.jpeg = vision::encode_jpeg(shown, subject == Snapshot::kPage ? kPageQuality : kReviewQuality);
  return snapshot;
}

Snapshot snapshot_of(int subject, const sheet::FlatPage& page, const cv::Rect& area, bool in_full) {
  return snapshot_of(subject, page.pixels(area), vision::scaled(area, 1 / page.scale), in_full);
}

void read_box(int exercise, const sheet::Cutout& cutout, const sheet::Frame& frame, const sheet::FlatPage& page,
              const PageReader& reader, PageResult& result) {
  BoxReading box{.exercise = exercise};
  vision::Reading reading;
  const Exercise& asked = reader.worksheet->spec.exercises.at(exercise - 1);
  if (!cutout.pixels.empty()) {
    ScanOptions options = reader.options;
    for (const auto& [name, value] : asked.cases.at(0).presets) options.read.preset_variables.push_back(name);
    options.read.likely_figure_size = cutout.likely_figure_size();
    options.read.check_for_hidden = false;  // The printed lines have told what lies on the sheet.
    reading = scan_picture({cutout.pixels, cutout.pixels.size()}, reader.recognize, options).reading;
    // The corner codes have told which way is up, so only a reading that goes against them is in doubt.
    std::erase_if(reading.doubts,
                  [](const vision::Doubt& doubt) { return doubt.kind == vision::Doubt::Kind::WhichWayUp; });
    box = box_reading_of(exercise, reading);
    if (reading.quarter_turns != 0 || reading.mirrored) box.doubts.add(Doubt::Turned);
    if (!reading.figures.empty() && cutout.has_mark_left_out_of(reading)) box.doubts.add(Doubt::LeftOut);
  }
  if (cutout.overflows) box.doubts.add(Doubt::Outside);
  if (cutout.is_faint && !reading.figures.empty()) box.doubts.add(Doubt::Faint);
  if (cutout.hidden || cutout.has_patch_left_out_of(reading)) box.doubts.add(Doubt::Hidden);
  std::vector<cv::Point2f> outline = frame.outline();
  for (cv::Point2f& point : outline) point -= cv::Point2f(cutout.area.tl());
  const std::optional<NearMiss> near_miss = near_miss_of(reading, asked, outline);
  if (near_miss) box.doubts.add(Doubt::NearMiss);

  Snapshot snapshot = snapshot_of(exercise, page, cutout.extent, box.doubts.any() || near_miss);
  annotate(snapshot, reading,
           [&](const cv::Rect& mark) { return vision::scaled(mark + cutout.area.tl(), 1 / page.scale); });
  if (near_miss) point_out(*near_miss, snapshot);
  result.snapshots.push_back(std::move(snapshot));
  result.record.boxes.push_back(std::move(box));
}

Notice too_few_codes(const sheet::Stamp& stamp) {
  return {messages::kTooFewCodes, {stamp.pupil, std::to_string(stamp.page)}};
}

/// Throws UserError unless it is a page of this worksheet that can be read.
const PageLayout& layout_at(const sheet::Location& location, const Worksheet& worksheet) {
  const sheet::Stamp& stamp = location.stamp;
  if (location.outcome == Outcome::NoCodes) throw UserError(messages::kNoCodes);
  if (location.outcome == Outcome::LaterVersion) throw UserError(messages::kLaterSheet);
  if (location.outcome == Outcome::SeveralPages) throw UserError(messages::kSeveralPages);
  if (stamp.worksheet != worksheet.code)
    throw UserError(messages::kAnotherWorksheet, {stamp.worksheet, worksheet.code});
  const std::vector<PageLayout>& pages = worksheet.pages(stamp.paper);
  if (stamp.layout != worksheet.layout_code || stamp.page > std::ssize(pages))
    throw UserError(messages::kAnotherLayout);
  if (location.outcome != Outcome::Found) throw UserError(too_few_codes(stamp));
  return pages[stamp.page - 1];
}

/// A page with its dithering undone.
struct Decoded {
  Decoded(const vision::Document& document, int index, const vision::DecodeOptions& options)
      : picture(timed("decoded", [&] { return document.page(index, options); })), tone(sheet::tone_of(picture.pixels)) {
    if (tone == sheet::Tone::Dithered) picture.pixels = sheet::descreened(picture.pixels);
  }

  vision::Picture picture;
  sheet::Tone tone;
};

/// Of a page that is not flattened, in its own pixels.
Snapshot snapshot_of_whole(int subject, cv::Mat pixels, bool in_full) {
  const cv::Rect2f whole({}, pixels.size());
  while (std::max(pixels.cols, pixels.rows) > kLongestFreeSnapshot && std::min(pixels.cols, pixels.rows) >= 2) {
    pixels = vision::halved(pixels);
  }
  if (subject == Snapshot::kPage) pixels = sheet::on_white_paper(pixels, sheet::scale_of_sheet(pixels));
  return snapshot_of(subject, pixels, whole, in_full);
}

PageResult read_sheet(const Decoded& decoded, const sheet::Location& location, const PageReader& reader) {
  const PageLayout& layout = layout_at(location, *reader.worksheet);
  const auto page =
      timed("flattened", [&] { return sheet::rectify(decoded.picture.pixels, location, layout.boxes()); });
  if (!page) throw UserError(too_few_codes(location.stamp));

  PageResult result;
  result.record.stamp = location.stamp;
  result.record.tone = decoded.tone;
  if (decoded.tone == sheet::Tone::Continuous && sheet::has_lost_tones(*page, layout.slots.front().badge()))
    result.record.tone = sheet::Tone::Thresholded;
  const std::vector<sheet::Cutout> cutouts = timed("cut out", [&] { return sheet::cut_out(*page, layout.printed()); });
  for (std::size_t box = 0; box < cutouts.size(); ++box) {
    read_box(layout.slots[box].exercise, cutouts[box], page->frames[box], *page, reader, result);
  }
  const cv::Rect whole({}, page->pixels.size());
  result.snapshots.push_back(snapshot_of(Snapshot::kPage, sheet::on_white_paper(page->pixels, page->scale),
                                         vision::scaled(whole, 1 / page->scale), true));
  if (location.stamp.numbered) {
    const cv::Rect2f& header = layout.header;
    const cv::Rect2f strip(header.x - 2, header.y, header.width + 4, header.height + 4);
    result.snapshots.push_back(
        snapshot_of(Snapshot::kName, *page, cv::Rect(vision::scaled(strip, page->scale)) & whole, true));
  }
  return result;
}

std::vector<PageResult> read_sheets(const vision::Document& document, int index, const PageReader& reader) {
  Decoded decoded(document, index, reader.options.decode);
  const cv::Mat& pixels = decoded.picture.pixels;
  sheet::Location location = timed("looked for codes", [&] { return sheet::locate(pixels, sheet::Effort::Glance); });
  if (location.codes == 0 && sheet::is_blank(pixels, sheet::Strength::Firm)) {
    return {{.record = {.status = PageStatus::BlankBack}}};
  }
  if (location.codes < sheet::kEnoughCodes)
    location = timed("searched for codes", [&] { return sheet::locate(pixels); });
  if (decoded.picture.reduced() &&
      (location.codes < sheet::kEnoughCodes || sheet::resolution_of(location) < kLeastResolution)) {
    vision::DecodeOptions closer = reader.options.decode;
    closer.min_long_side = 2 * std::max(pixels.cols, pixels.rows);
    Decoded larger(document, index, closer);
    if (sheet::Location second = sheet::locate(larger.picture.pixels); second.codes >= location.codes) {
      decoded = std::move(larger);
      location = std::move(second);
    }
  }
  std::vector<PageResult> results;
  for (const sheet::Location& each : sheet::locate_all(pixels, location)) {
    try {
      results.push_back(read_sheet(decoded, each, reader));
    } catch (const UserError& refusal) {
      results.push_back({rejected(refusal.notice), {snapshot_of_whole(Snapshot::kPage, pixels, true)}});
    }
  }
  return results;
}

/// Flips and turns the picture, and the boxes of its reading with it.
void set_upright(cv::Mat& pixels, vision::Reading& reading) {
  const vision::Pose pose{reading.quarter_turns, reading.mirrored};
  const cv::Point2f origin = pose.applied_to(cv::Rect2f({}, pixels.size())).tl();
  const auto move = [&](cv::Rect& box) { box = pose.applied_to(cv::Rect2f(box)) - origin; };
  for (vision::Figure& figure : reading.figures) move(figure.box);
  for (vision::Ignored& mark : reading.ignored) move(mark.box);
  pixels = pose.applied_to(pixels);
}

PageResult read_free_page(const vision::Document& document, int index, const PageReader& reader) {
  constexpr int kExercise = 1;
  const Decoded decoded(document, index, reader.options.decode);
  Scan scan{decoded.picture, {}, {}};
  PageResult result{.record = {.tone = decoded.tone}};
  BoxReading box{.exercise = kExercise};
  if (sheet::is_blank(scan.picture.pixels, sheet::Strength::Faint)) {
    // A file with nothing else in it is a pupil's blank answer.
    if (document.page_count() > 1) return {.record = {.status = PageStatus::BlankBack}};
  } else {
    if (const sheet::Location location = sheet::locate(scan.picture.pixels, sheet::Effort::Glance);
        location.codes > 0) {
      throw UserError(messages::kNotAFreePage, {location.stamp.worksheet});
    }
    scan = scan_picture(scan.picture, reader.recognize, reader.options);
    if (scan.picture.reduced() && box_reading_of(kExercise, scan.reading).doubts.has(Doubt::Picture)) {
      scan = scan_page(document, index, reader.recognize, reader.options);
    }
    box = box_reading_of(kExercise, scan.reading);
  }

  std::optional<NearMiss> near_miss;
  if (reader.free_exercise != nullptr) near_miss = near_miss_of(scan.reading, *reader.free_exercise);
  if (near_miss) box.doubts.add(Doubt::NearMiss);

  cv::Mat& pixels = scan.picture.pixels;
  set_upright(pixels, scan.reading);
  // The whole page, since a figure that the reader missed could be anywhere on it.
  result.snapshots.push_back(snapshot_of_whole(Snapshot::kPage, pixels, true));
  result.snapshots.push_back(snapshot_of_whole(kExercise, pixels, box.doubts.any() || near_miss));
  annotate(result.snapshots.back(), scan.reading, [](const cv::Rect& mark) { return cv::Rect2f(mark); });
  if (near_miss) point_out(*near_miss, result.snapshots.back());
  result.record.boxes.push_back(std::move(box));
  return result;
}

}  // namespace

std::vector<PageResult> PageReader::read(const vision::Document& document, int page) const {
  try {
    return worksheet != nullptr ? read_sheets(document, page - 1, *this)
                                : std::vector{read_free_page(document, page - 1, *this)};
  } catch (const vision::ModuleError&) {
    throw;
  } catch (const UserError& refusal) {
    return {{rejected(refusal.notice), {}}};
  } catch (const std::exception& exception) {
    return {{unreadable(notice_of(exception)), {}}};
  }
}

}  // namespace shapelang::cli::grading
