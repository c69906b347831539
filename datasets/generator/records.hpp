#pragma once

#include <array>
#include <nlohmann/json_fwd.hpp>
#include <ostream>

#include "datasets/generator/page.hpp"
#include "vision/classify/labels.hpp"
#include "vision/image/pose.hpp"

namespace shapelang::datasets {

constexpr std::int8_t kUnlabelled = -1;
constexpr std::size_t kLongestSpelling = 5;

/// The start of every crop's record, as models/crops.py reads it.
struct Labels {
  vision::Content content = vision::Content::Nothing;
  std::int8_t pose = kUnlabelled;
  std::int8_t shape = kUnlabelled;
  std::int8_t color = kUnlabelled;
  std::int8_t filled = kUnlabelled;
  std::int8_t token = kUnlabelled;
  std::int8_t length = 0;
  std::array<std::int8_t, kLongestSpelling> spelling{};
};

Labels labels_of(const Truth& truth);

/// Mostly upright. Changes the labels to suit.
vision::Pose random_pose(Labels& labels, Random& random);

/// The names behind the numbers in the records, for each of the networks' outputs.
nlohmann::json sample_labels();

template <typename T>
void write(std::ostream& stream, const T& value) {
  stream.write(reinterpret_cast<const char*>(&value), sizeof value);
}

inline void write_pixels(std::ostream& stream, const cv::Mat& image) {
  for (int y = 0; y < image.rows; ++y)
    stream.write(image.ptr<char>(y), static_cast<std::streamsize>(image.cols * image.elemSize()));
}

/// The record of a network that takes nothing but a crop.
inline void write_crop(std::ostream& stream, const Labels& labels, const cv::Mat& crop) {
  write(stream, labels);
  write_pixels(stream, crop);
}

}  // namespace shapelang::datasets
