#include "cli/live/recorder.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <opencv2/imgproc.hpp>
#include <utility>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/notice.hpp"

namespace shapelang::cli::live {
namespace {

namespace fs = std::filesystem;

constexpr double kLongestGapSeconds = 2;  // After a longer stall, as when the computer slept, time is skipped.

[[noreturn]] void refuse(const fs::path& path, int error) {
  throw UserError(messages::kCannotWrite, {path.string(), std::generic_category().message(error)});
}

}  // namespace

Recorder::Recorder(fs::path path, cv::Size size, double frame_rate, const VideoLibrary& video)
    : path_(std::move(path)), size_(size), frame_rate_(frame_rate) {
  std::error_code error;
  target_ = fs::weakly_canonical(fs::absolute(path_), error);
  if (error) refuse(path_, error.value());
  if (const fs::file_status old = fs::status(target_, error); fs::exists(old) && !fs::is_regular_file(old)) {
    refuse(path_, fs::is_directory(old) ? EISDIR : ESPIPE);
  }
  const std::string name = path_.filename();
  draft_ = target_.parent_path() / (".shapelang-" + std::to_string(getpid()) + name.substr(name.rfind('.')));

  // The encoder would not say why it cannot write there.
  std::FILE* trial = std::fopen(draft_.c_str(), "wbe");
  if (trial == nullptr) refuse(path_, errno);
  std::fclose(trial);
  encoder_ = video.create_video(draft_, size.width, size.height, frame_rate);
  if (!encoder_) {
    fs::remove(draft_, error);
    refuse(path_, ENOTSUP);
  }
}

// After a failure elsewhere, what was recorded of the lesson is still worth having.
Recorder::~Recorder() {
  if (!encoder_) return;
  encoder_.reset();
  std::error_code ignored;
  if (count_ > 0) fs::rename(draft_, target_, ignored);
  fs::remove(draft_, ignored);
}

bool Recorder::is_due(double seconds) const { return seconds * frame_rate_ + 0.5 >= static_cast<double>(count_); }

void Recorder::add(const cv::Mat& picture, double seconds) {
  cv::Mat sized = picture;
  if (picture.size() != size_) cv::resize(picture, sized, size_, 0, 0, cv::INTER_AREA);
  for (int copies = 0; is_due(seconds); ++copies, ++count_) {
    if (copies < kLongestGapSeconds * frame_rate_) encoder_->write(pixels_of(sized));
  }
}

void Recorder::finish() {
  std::error_code error(std::exchange(encoder_, nullptr)->finish(), std::generic_category());
  if (!error && count_ > 0) fs::rename(draft_, target_, error);
  std::error_code ignored;
  fs::remove(draft_, ignored);
  if (error) refuse(path_, error.value());
}

}  // namespace shapelang::cli::live
