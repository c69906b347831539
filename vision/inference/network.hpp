#pragma once

#include <cstdint>
#include <map>
#include <opencv2/dnn/dnn.hpp>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace shapelang::vision {

/// An ONNX network whose outputs are named with their classes, as "fill hollow filled" is, so that the labels travel
/// with the weights. Asking for an output or a class that it lacks throws std::logic_error.
class Network {
 public:
  enum class InputSize : std::uint8_t { Fixed, Varying };

  explicit Network(std::string_view onnx, InputSize size = InputSize::Fixed);

  /// `features` are for a network with a second input.
  void run(const cv::Mat& planes, std::span<float> features = {});

  /// Of the last run.
  [[nodiscard]] const cv::Mat& output(std::string_view name) const { return results_.at(index_of(name)); }
  [[nodiscard]] const std::vector<std::string>& labels(std::string_view output) const {
    return labels_.at(index_of(output));
  }
  [[nodiscard]] int place_of(std::string_view output, std::string_view label) const;
  /// Writes the probabilities of the classes named, in that order.
  void probabilities(std::string_view output, std::span<const std::string_view> names, std::span<float> into) const;

 private:
  [[nodiscard]] std::size_t index_of(std::string_view output) const;

  cv::dnn::Net net_;
  std::vector<std::string> layers_;
  std::vector<std::vector<std::string>> labels_;
  std::map<std::string, std::size_t, std::less<>> outputs_;
  std::vector<cv::Mat> results_;
};

/// Turns logits into probabilities.
void softmax(std::span<float> values);

}  // namespace shapelang::vision
