// In place of cli/web/pictures.cpp, with the browser doing the work of Cairo and libjpeg.

#include "cli/web/pictures.hpp"

#include "cli/core/io/data_url.hpp"
#include "cli/site/exchange.hpp"
#include "cli/site/svg.hpp"
#include "vision/draw/inset.hpp"

namespace shapelang::cli::web {
namespace {

constexpr const char* kSvg = "image/svg+xml";

std::string svg_of(const vision::scene::Scene& scene) {
  static const std::string font = site::bytes_from_host("signs.ttf");
  return site::svg_of(scene, font);
}

}  // namespace

std::string picture_url(const vision::Design& design) { return data_url(kSvg, svg_of(tile_of(design))); }

std::string preview_url(const cv::Mat& /*picture*/) { return site::bytes_from_host("preview"); }

http::Response printout(const vision::Transcript& transcript, vision::Paper paper) {
  return {.content_type = kSvg, .body = svg_of(vision::page_of(transcript, paper))};
}

}  // namespace shapelang::cli::web
