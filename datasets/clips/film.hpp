#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <vector>

namespace shapelang::datasets {

struct FilmOptions {
  cv::Size size{1280, 720};
  double frame_rate = 30;
  float shake = 0.003F;  ///< The camera's jitter, as a share of the frame's height.
  bool mirrored = false;
  std::uint64_t seed = 1;
};

/// A made-up video of sheets on a desk. Each call adds so many seconds to its end, and any frame can be drawn at any
/// time. Places are shares of the sheet's width and height.
class Film {
 public:
  explicit Film(const FilmOptions& options = {});

  /// The sheet takes the place of the last one between two frames. It is scaled to fit; an empty one leaves the desk.
  Film& cut_to(const cv::Mat& sheet);
  Film& hold(double seconds);
  /// Slides the sheet sideways between two places, in widths of the frame: 0 is the middle, and 1 is out to the right.
  Film& slide(float from, float to, double seconds);
  /// The focus goes and comes back. `most` is the blur's radius as a share of the frame's height.
  Film& defocus(float most, double seconds);
  /// The camera is knocked: ten times the shake, and smeared frames.
  Film& jolt(double seconds);
  /// The exposure goes to this many times the first one, and stays there.
  Film& expose(float gain, double seconds);
  /// A hand's fingertips go to this place, from below the frame if it is not there yet, and stay.
  Film& reach(cv::Point2f place, double seconds);
  Film& withdraw(double seconds);
  /// A hand crosses the whole sheet, and leaves.
  Film& pass_hand(double seconds);

  const FilmOptions& options() const { return options_; }
  int frame_count() const { return static_cast<int>(poses_.size()); }
  cv::Mat3b frame(int index) const;
  /// Of the last sheet, the place that is at this pixel of a frame.
  cv::Point2f place_at(cv::Point2f pixel) const;

  /// As MPEG-4. Throws std::runtime_error.
  void save(const std::filesystem::path& path) const;

 private:
  struct Pose {
    cv::Mat3b sheet;
    float offset = 0;
    float blur = 0;
    float gain = 1;
    bool jolted = false;
    std::optional<cv::Point2f> hand;  // In pixels.
  };

  /// `change` gets the share of the time that has gone.
  Film& play(double seconds, const std::function<void(float)>& change);
  cv::Point2f corner_of(const Pose& pose) const;
  cv::Point2f below_frame(float x) const;

  FilmOptions options_;
  cv::Mat3b desk_;
  cv::Mat grain_;
  Pose pose_;
  std::vector<Pose> poses_;
};

}  // namespace shapelang::datasets
