#pragma once

#include <opencv2/core/mat.hpp>
#include <string>

#include "vision/alphabet.hpp"

// Pictures as `data:` URLs, which travel inside a reply and leave nothing on the server to fetch.
namespace shapelang::cli::web {

/// An SVG of the figure, as it is printed.
std::string picture_url(const vision::Design& design);

/// A JPEG to fit a screen. A browser can show it even where it cannot show the file that it came from.
std::string preview_url(const cv::Mat& picture);

}  // namespace shapelang::cli::web
