#include "vision/pipeline/stages.hpp"

#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/resize.hpp"

namespace shapelang::vision {
namespace {

constexpr int kSheetColumns = 8;
constexpr std::size_t kMostOnSheet = 160;

void label(cv::Mat3b& picture, const std::string& text, cv::Point at, const cv::Scalar& color) {
  cv::putText(picture, text, at, cv::FONT_HERSHEY_SIMPLEX, 0.4, color, 1, cv::LINE_AA);
}

cv::Mat3b candidates_picture(const Segmentation& found) {
  constexpr float kZoom = 2;
  cv::Mat3b picture = ~resized(found.view.ink, found.view.ink.size() * static_cast<int>(kZoom));
  cv::Mat1b ink;
  cv::resize(found.detection.program_ink > 0, ink, {}, kZoom * Detection::kCell, kZoom * Detection::kCell,
             cv::INTER_NEAREST);
  cv::subtract(picture, cv::Scalar(70, 0, 0), picture, ink(cv::Rect({}, picture.size())));
  for (const Candidate& candidate : found.detection.candidates) {
    const float scale = kZoom * static_cast<float>(found.view.scale);
    const cv::Rect box = scaled(candidate.box, scale);
    const float best = std::max(candidate.drawn_score(), candidate.writing_score);
    const cv::Scalar other = best == candidate.writing_score ? cv::Scalar(0, 110, 255) : cv::Scalar(200, 0, 0);
    const cv::Scalar color = best == candidate.figure_score ? cv::Scalar(0, 140, 0) : other;
    cv::rectangle(picture, box, color);
    label(picture, cv::format("%.2f", best), box.tl() - cv::Point(0, 3), color);
  }
  return picture;
}

/// Each candidate as cut out, and below it with the ruling removed.
cv::Mat3b patches_picture(const Segmentation& found, std::span<const Mark> marks) {
  const int count = static_cast<int>(std::min(marks.size(), kMostOnSheet));
  constexpr int kSide = Patch::kSide;
  cv::Mat3b sheet((std::max(count - 1, 0) / kSheetColumns + 1) * 2 * kSide, kSheetColumns * kSide, cv::Vec3b::all(255));
  for (int i = 0; i < count; ++i) {
    const Patch patch = cut_patch(found.picture, found.view.paper, marks[i].found.box, {}, found.unit());
    const cv::Rect cell(i % kSheetColumns * kSide, i / kSheetColumns * 2 * kSide, kSide, kSide);
    cv::Mat(~patch.darkness).copyTo(sheet(cell));
    cv::cvtColor(~patch.ink, sheet(cell + cv::Point(0, kSide)), cv::COLOR_GRAY2BGR);
    const auto& content = marks[i].evidence.content;
    const auto* likeliest = std::ranges::max_element(content);
    const std::string name(kContentNames.at(likeliest - content.begin()));
    label(sheet, cv::format("%s %.2f, stands %.2f", name.c_str(), *likeliest, marks[i].presence.figure),
          cell.tl() + cv::Point(2, 12), {0, 0, 200});
  }
  return sheet;
}

cv::Mat3b rows_picture(const cv::Mat3b& picture, const Reading& reading) {
  cv::Mat3b marked = picture.clone();
  const Figure* previous = nullptr;
  for (const Figure& figure : reading.figures) {
    cv::rectangle(marked, figure.box, {0, 140, 0}, 2);
    if (previous != nullptr && previous->row == figure.row) {
      cv::arrowedLine(marked, centre_of(previous->box), centre_of(figure.box), {0, 110, 255}, 2, cv::LINE_AA);
    }
    previous = &figure;
  }
  return marked;
}

}  // namespace

void StageLog::report(std::string_view name, const std::function<cv::Mat()>& draw) {
  if (!observer_) return;
  const std::chrono::duration<double, std::milli> elapsed = Clock::now() - started_;
  observer_(name, draw(), elapsed.count());
  started_ = Clock::now();
}

void StageLog::segmented(const Segmentation& found) {
  report("segment", [&] { return candidates_picture(found); });
}

void StageLog::classified(const Segmentation& found, std::span<const Mark> marks) {
  report("classify", [&] { return patches_picture(found, marks); });
}

void StageLog::decoded(const cv::Mat3b& picture, const Reading& reading) {
  report("order", [&] { return rows_picture(picture, reading); });
}

}  // namespace shapelang::vision
