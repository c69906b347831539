#pragma once

#include <string_view>

namespace shapelang::vision {

/// The files under models/, which the build embeds.
std::string_view detector_weights();
std::string_view mark_weights();
std::string_view inscription_weights();
std::string_view masked_inscription_weights();
std::string_view separator_weights();
std::string_view shape_weights();
std::string_view risk_weights();

}  // namespace shapelang::vision
