#pragma once

#include <vector>

#include "vision/layout/mark.hpp"

namespace shapelang::vision {

/// The probability that a mark is a figure, by its own look.
float presence_alone(const Mark& mark);

/// Sets each mark's `presence` from its look and its company, and removes the marks that are only a part of another
/// or the frame round it.
void weigh_presence(std::vector<Mark>& marks);

}  // namespace shapelang::vision
