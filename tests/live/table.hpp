#pragma once

#include <opencv2/imgproc.hpp>
#include <sstream>
#include <string>

#include "vision/reading.hpp"

// Made-up cards, and sure readings of them, for tests that must not depend on the networks.
namespace shapelang::vision {

inline const cv::Scalar kPaper(215, 220, 222);

/// A card for each word, in rows of places 70 pixels apart. `|` starts a row, and `_` leaves a place empty.
inline Reading cards_of(const std::string& cards, cv::Point corner = {110, 90}) {
  Reading reading;
  std::istringstream words(cards);
  cv::Point place;
  for (std::string word; words >> word; ++place.x) {
    if (word == "|") {
      place = {-1, place.y + 1};
    } else if (word != "_") {
      reading.figures.push_back(
          {.token = word, .row = place.y, .box = {corner + place * 70, cv::Size(52, 52)}, .confidence = 1});
    }
  }
  spell_out(reading);
  return reading;
}

inline cv::Mat picture_of(const Reading& reading) {
  cv::Mat picture(360, 640, CV_8UC3, kPaper);
  for (const Figure& figure : reading.figures) {
    cv::circle(picture, (figure.box.tl() + figure.box.br()) / 2, 25, {40, 40, 40}, 2, cv::LINE_AA);
    cv::putText(picture, figure.token.substr(0, 1), figure.box.tl() + cv::Point(15, 37), cv::FONT_HERSHEY_SIMPLEX, 1,
                {40, 40, 40}, 2, cv::LINE_AA);
  }
  return picture;
}

/// The figure becomes a close call with another token.
inline Reading doubting(Reading reading, std::size_t figure, const std::string& rival, double confidence = 0.6) {
  reading.figures.at(figure).confidence = confidence;
  reading.figures.at(figure).alternatives = {{rival, 1 - confidence}};
  reading.doubts.push_back({Doubt::Kind::CloseCall, figure});
  spell_out(reading);
  return reading;
}

}  // namespace shapelang::vision
