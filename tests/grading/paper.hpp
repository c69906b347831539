#pragma once

#include <filesystem>
#include <functional>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <string>

#include "datasets/generator/random.hpp"
#include "vision/alphabet.hpp"
#include "vision/sheet/stamp.hpp"

// What happens to a worksheet between the printer and the scans, simulated. A page is a picture from edge to edge.
namespace shapelang::classroom {

using datasets::Random;

/// A program in a generated hand, on white, cropped to its ink. `legible` is as the generator has it.
struct Handwriting {
  cv::Mat3b picture;
  float figure_pixels = 0;
};
Handwriting handwriting_of(const std::string& program, Random& random,
                           vision::Alphabet alphabet = vision::Alphabet::Inscribed, bool legible = false);

/// Some generated hands are unclear to a person too, such as a × in a square. This one reads rightly by itself, so what
/// goes wrong with it on a worksheet is the worksheet's doing. Throws std::runtime_error if ten tries give none.
Handwriting legible_handwriting_of(const std::string& program, Random& random);

/// How many pixels a millimetre takes.
float scale_of(const cv::Mat3b& page);

/// Lays ink on the page, with its top left at a place in millimetres. A pressure below 1 is a fainter pencil.
void lay_ink(cv::Mat3b& page, const cv::Mat3b& ink, const cv::Rect2f& place, float pressure = 1);

/// Writes inside the box, as large as a pupil would, and then shifts the writing by `offset`. Returns where it is.
cv::Rect2f write_in(cv::Mat3b& page, const cv::Rect2f& box, const Handwriting& writing, cv::Point2f offset = {},
                    float pressure = 1);

void tear_off(cv::Mat3b& page, vision::sheet::Corner corner);

struct Capture {
  float degrees = 0;
  float print_scale = 1;  ///< As "fit to page" shrinks it.
  float lean = 0;         ///< By what share a camera's angle narrows the far edge. With none, it is a flat scan.
  float curl = 0;         ///< How many millimetres the middle of the page seems to move.
  float zoom = 1;         ///< The picture's pixels for each of the page's.
  float blur = 0.6F;      ///< In pixels.
  float noise = 2;        ///< In grey levels.
};

/// A scan or, with a lean, a photo on a desk under an uneven lamp.
cv::Mat3b captured(const cv::Mat3b& page, const Capture& capture, Random& random);

/// A PDF as a scanner makes it: each page is one JPEG of an A4 sheet.
void write_scans(const std::filesystem::path& path, int quality, const std::function<std::optional<cv::Mat3b>()>& next);

}  // namespace shapelang::classroom
