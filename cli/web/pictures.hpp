#pragma once

#include <opencv2/core/mat.hpp>
#include <string>

#include "cli/core/http/message.hpp"
#include "vision/alphabet.hpp"
#include "vision/draw/figure.hpp"
#include "vision/draw/output.hpp"
#include "vision/draw/transcript.hpp"

// The pictures in the API's answers. A `data:` URL travels inside a reply, and leaves nothing on the server to fetch.
// These need Cairo and libjpeg, so the static site has its own definitions.
namespace shapelang::cli::web {

/// The figure alone, in a square.
inline vision::scene::Scene tile_of(const vision::Design& design) {
  constexpr double kFigureSize = 100;
  constexpr double kTileSize = 114;  // The widest figure, and a little air.
  vision::scene::Scene scene{kTileSize, kTileSize};
  vision::add_figure(scene, design, {kTileSize / 2, kTileSize / 2}, kFigureSize);
  return scene;
}

/// An SVG of the figure, as it is printed.
std::string picture_url(const vision::Design& design);

/// A JPEG to fit a screen. A browser can show it even where it cannot show the file that it came from.
std::string preview_url(const cv::Mat& picture);

/// The figures on a page of paper.
http::Response printout(const vision::Transcript& transcript, vision::Paper paper);

}  // namespace shapelang::cli::web
