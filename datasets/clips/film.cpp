#include "datasets/clips/film.hpp"

#include <algorithm>
#include <numbers>
#include <opencv2/imgproc.hpp>
#include <opencv2/videoio.hpp>
#include <stdexcept>

#include "datasets/clips/hand.hpp"
#include "datasets/generator/random.hpp"

namespace shapelang::datasets {
namespace {

constexpr float kSheetShare = 0.9F;   // Of the frame.
constexpr int kGrainSlack = 32;       // Pixels. Each frame takes its noise from another place in one larger picture.
constexpr float kHandLength = 0.55F;  // Of the frame's height.

float eased(float share) { return share * share * (3 - 2 * share); }

cv::Mat3b make_wood(cv::Size size, Random& random) {
  const cv::Mat1f grain = 1 + 0.06F * random.clouds(size, {size.width / 2.0F, size.height / 40.0F});
  cv::Mat wood;
  cv::merge(std::vector<cv::Mat>{grain * 92, grain * 118, grain * 146}, wood);
  wood.convertTo(wood, CV_8U);
  return wood;
}

}  // namespace

Film::Film(const FilmOptions& options) : options_(options) {
  Random random(options.seed);
  desk_ = make_wood(options.size, random);
  grain_.create(options.size + cv::Size(kGrainSlack, kGrainSlack), CV_8SC3);
  cv::RNG(options.seed).fill(grain_, cv::RNG::NORMAL, 0, 2);
}

Film& Film::cut_to(const cv::Mat& sheet) {
  pose_.offset = 0;
  pose_.sheet = cv::Mat3b();
  if (sheet.empty()) return *this;
  const cv::Size2f room = cv::Size2f(options_.size) * kSheetShare;
  const float scale = std::min(room.width / sheet.cols, room.height / sheet.rows);
  cv::resize(sheet, pose_.sheet, {}, scale, scale, scale < 1 ? cv::INTER_AREA : cv::INTER_LINEAR);
  return *this;
}

Film& Film::hold(double seconds) {
  return play(seconds, [](float /*share*/) {});
}

Film& Film::slide(float from, float to, double seconds) {
  return play(seconds, [&](float share) { pose_.offset = std::lerp(from, to, eased(share)); });
}

Film& Film::defocus(float most, double seconds) {
  return play(seconds, [&](float share) {
    pose_.blur = most * std::clamp(3 * std::sin(share * std::numbers::pi_v<float>), 0.0F, 1.0F);
  });
}

Film& Film::jolt(double seconds) {
  return play(seconds, [&](float share) { pose_.jolted = share < 1; });
}

Film& Film::expose(float gain, double seconds) {
  return play(seconds, [&, from = pose_.gain](float share) { pose_.gain = std::lerp(from, gain, share); });
}

Film& Film::reach(cv::Point2f place, double seconds) {
  const cv::Point2f to = corner_of(pose_) + cv::Point2f(place.x * pose_.sheet.cols, place.y * pose_.sheet.rows);
  const cv::Point2f from = pose_.hand.value_or(below_frame(to.x));
  return play(seconds, [&](float share) { pose_.hand = from + (to - from) * eased(share); });
}

Film& Film::withdraw(double seconds) {
  const cv::Point2f from = pose_.hand.value_or(below_frame(0));
  play(seconds, [&](float share) { pose_.hand = from + (below_frame(from.x) - from) * eased(share); });
  pose_.hand.reset();
  return *this;
}

Film& Film::pass_hand(double seconds) {
  return reach({0, 0.1F}, seconds / 4).reach({1, 0.1F}, seconds / 2).withdraw(seconds / 4);
}

Film& Film::play(double seconds, const std::function<void(float)>& change) {
  const int count = cvRound(seconds * options_.frame_rate);
  change(1);  // In case it takes no time.
  for (int index = 1; index <= count; ++index) {
    change(static_cast<float>(index) / count);
    poses_.push_back(pose_);
  }
  return *this;
}

cv::Point2f Film::corner_of(const Pose& pose) const {
  return cv::Point2f(options_.size - pose.sheet.size()) / 2 + cv::Point2f(pose.offset * options_.size.width, 0);
}

cv::Point2f Film::below_frame(float x) const { return {x, 1.1F * options_.size.height}; }

cv::Point2f Film::place_at(cv::Point2f pixel) const {
  const cv::Point2f on_sheet = pixel - corner_of(pose_);
  return {on_sheet.x / pose_.sheet.cols, on_sheet.y / pose_.sheet.rows};
}

cv::Mat3b Film::frame(int index) const {
  const Pose& pose = poses_.at(index);
  const auto height = static_cast<float>(options_.size.height);
  cv::Mat3b scene = desk_.clone();
  const cv::Rect sheet(corner_of(pose), pose.sheet.size());
  if (const cv::Rect seen = sheet & cv::Rect({}, scene.size()); !seen.empty()) {
    pose.sheet(seen - sheet.tl()).copyTo(scene(seen));
  }
  if (pose.hand) paint_hand(scene, *pose.hand, kHandLength * height);

  Random random(options_.seed + (static_cast<std::uint64_t>(index) << 20U));
  const float shake = options_.shake * (pose.jolted ? 10.0F : 1.0F);
  cv::Matx23d camera = cv::getRotationMatrix2D(cv::Point2f(options_.size) / 2, random.normal(25 * shake), 1);
  camera(0, 2) += random.normal(shake * height);
  camera(1, 2) += random.normal(shake * height);
  cv::Mat3b frame;
  cv::warpAffine(scene, frame, camera, scene.size(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
  if (pose.jolted)
    cv::blur(frame, frame, {random.integer(1, cvCeil(height / 30)), random.integer(1, cvCeil(height / 60))});
  if (pose.blur * height > 0.3F) cv::GaussianBlur(frame, frame, {}, pose.blur * height);
  if (pose.gain != 1) frame *= pose.gain;
  const cv::Point grain_at(random.integer(0, kGrainSlack), random.integer(0, kGrainSlack));
  cv::add(frame, grain_(cv::Rect(grain_at, frame.size())), frame, cv::noArray(), CV_8U);
  if (options_.mirrored) cv::flip(frame, frame, 1);
  return frame;
}

void Film::save(const std::filesystem::path& path) const {
  cv::VideoWriter writer(std::filesystem::absolute(path), cv::CAP_FFMPEG, cv::VideoWriter::fourcc('m', 'p', '4', 'v'),
                         options_.frame_rate, options_.size);
  if (!writer.isOpened()) throw std::runtime_error("cannot write " + path.string());
  for (int index = 0; index < frame_count(); ++index) writer.write(frame(index));
}

}  // namespace shapelang::datasets
