#pragma once

#include <array>
#include <opencv2/core/types.hpp>

namespace shapelang::vision {

/// An outline as points at even angles round its centre.
inline constexpr int kRimPoints = 72;
using Rim = std::array<cv::Point2f, kRimPoints>;

inline constexpr int kFewestSides = 3;
inline constexpr int kMostSides = 10;

/// For each number of sides from `kFewestSides`, the root-mean-square distance from the rim to the best polygon.
///
/// The corners are placed by dynamic programming, with a least-squares line for each side. The error falls steeply up
/// to the true number of sides and slowly after it; for a circle it falls evenly. No tolerance has to be chosen.
std::array<float, kMostSides - kFewestSides + 1> polygon_fit_errors(const Rim& rim);

}  // namespace shapelang::vision
