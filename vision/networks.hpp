#pragma once

#include <string_view>

namespace shapelang::vision {

/// The ONNX files under models/, which the build embeds.
std::string_view detector_weights();
std::string_view classifier_weights();

}  // namespace shapelang::vision
