#include "vision/reader.hpp"

#include <opencv2/imgproc.hpp>
#include <stdexcept>

#include "vision/pipeline/recognizer.hpp"

namespace shapelang::vision {
namespace {

cv::Mat3b as_color(const cv::Mat& picture) {
  if (picture.empty()) throw std::invalid_argument("the picture is empty");
  if (picture.type() == CV_8UC3) return picture;
  if (picture.type() != CV_8UC1) throw std::invalid_argument("the picture must be 8-bit BGR or grey");
  cv::Mat3b color;
  cv::cvtColor(picture, color, cv::COLOR_GRAY2BGR);
  return color;
}

}  // namespace

struct Reader::Stages : Recognizer {};

Reader::Reader() : stages_(std::make_unique<Stages>()) {}
Reader::~Reader() = default;
Reader::Reader(Reader&& other) noexcept = default;
Reader& Reader::operator=(Reader&& other) noexcept = default;

Reading Reader::read(const cv::Mat& picture, const ReadOptions& options) {
  return stages_->read(as_color(picture), options).reading;
}

}  // namespace shapelang::vision
