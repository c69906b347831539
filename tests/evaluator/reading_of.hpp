#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "vision/reading.hpp"

namespace shapelang::vision {

/// The reading of these figures, one for each word, with `|` for a new row. The nth has the box (20 n, 20 row, 10, 10).
inline Reading reading_of(const std::string& figures, const std::vector<Doubt>& doubts = {}) {
  Reading reading{.doubts = doubts};
  std::istringstream words(figures);
  int row = 0;
  for (std::string word; words >> word;) {
    if (word == "|") {
      ++row;
    } else {
      const cv::Rect box(20 * static_cast<int>(reading.figures.size()), 20 * row, 10, 10);
      reading.figures.push_back({.token = word, .row = row, .box = box, .shape = Shape::Circle, .confidence = 0.5});
    }
  }
  spell_out(reading);
  return reading;
}

}  // namespace shapelang::vision
