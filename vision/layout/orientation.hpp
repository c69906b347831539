#pragma once

#include <array>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// For each number of clockwise quarter turns, how unlikely it is to set the page upright, as a negative logarithm.
/// Goes by the glyphs and by how the figures line up; the grammar has its say later.
std::array<double, 4> turn_costs(std::span<const Mark> marks);

/// How far the rows are from level or upright, in degrees clockwise; zero if the figures do not agree.
double skew_degrees(std::span<const Mark> marks);

}  // namespace shapelang::vision
