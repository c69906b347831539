#pragma once

#include <span>
#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// What the presence network is told about each mark: its own look, its neighbours, and the page as a whole. The marks
/// must be as `keep_best_of_rivals` leaves them. A mark that the classifier never saw gets no features.
std::vector<std::vector<float>> presence_features(std::span<const Mark> marks);

}  // namespace shapelang::vision
