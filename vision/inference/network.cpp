#include "vision/inference/network.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <sstream>
#include <stdexcept>

namespace shapelang::vision {

Network::Network(std::string_view onnx, [[maybe_unused]] InputSize size)
    : net_(cv::dnn::readNetFromONNX(onnx.data(), onnx.size())), layers_(net_.getUnconnectedOutLayersNames()) {
#if CV_VERSION_MAJOR > 4 || CV_VERSION_MINOR >= 7
  // OpenCV chooses Winograd's method by the first input's size, so a result's last digits would depend on what was read
  // before it.
  if (size == InputSize::Varying) net_.enableWinograd(false);
#endif
  for (const std::string& layer : layers_) {
    std::istringstream words(layer);
    std::string output;
    words >> output;
    outputs_[output] = labels_.size();
    labels_.emplace_back(std::istream_iterator<std::string>(words), std::istream_iterator<std::string>());
  }
}

void Network::run(const cv::Mat& planes, std::span<float> features) {
  net_.setInput(planes, features.empty() ? "" : "crop");
  if (!features.empty()) net_.setInput(cv::Mat1f(1, static_cast<int>(features.size()), features.data()), "features");
  net_.forward(results_, layers_);
}

std::size_t Network::index_of(std::string_view output) const {
  const auto found = outputs_.find(output);
  if (found == outputs_.end()) throw std::logic_error("the weights have no output " + std::string(output));
  return found->second;
}

int Network::place_of(std::string_view output, std::string_view label) const {
  const std::vector<std::string>& all = labels(output);
  const auto found = std::ranges::find(all, label);
  if (found == all.end()) throw std::logic_error("the weights have no class " + std::string(label));
  return static_cast<int>(found - all.begin());
}

void Network::probabilities(std::string_view output, std::span<const std::string_view> names,
                            std::span<float> into) const {
  const auto* logits = this->output(output).ptr<float>();
  std::ranges::transform(names, into.begin(), [&](std::string_view name) { return logits[place_of(output, name)]; });
  softmax(into);
}

void softmax(std::span<float> values) {
  const float highest = std::ranges::max(values);
  float total = 0;
  for (float& value : values) total += value = std::exp(value - highest);
  for (float& value : values) value /= total;
}

}  // namespace shapelang::vision
