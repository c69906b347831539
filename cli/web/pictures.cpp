#include "cli/web/pictures.hpp"

#include <algorithm>

#include "cli/core/io/data_url.hpp"
#include "vision/draw/program.hpp"
#include "vision/draw/render.hpp"
#include "vision/image/resize.hpp"

namespace shapelang::cli::web {
namespace {

constexpr double kPreviewSide = 1280;
constexpr int kPreviewQuality = 80;

}  // namespace

std::string picture_url(const vision::Design& design) {
  return data_url("image/svg+xml", vision::renderer().svg(tile_of(design)));
}

std::string preview_url(const cv::Mat& picture) {
  const double scale = std::min(1.0, kPreviewSide / std::max(picture.cols, picture.rows));
  const cv::Size size(std::max(1, cvRound(picture.cols * scale)), std::max(1, cvRound(picture.rows * scale)));
  return data_url("image/jpeg", vision::encode_jpeg(vision::resized(picture, size), kPreviewQuality));
}

http::Response printout(const vision::Transcript& transcript, vision::Paper paper) {
  return {.content_type = "application/pdf",
          .body = vision::draw_program(transcript, vision::OutputFormat::Pdf, {.paper = paper})};
}

}  // namespace shapelang::cli::web
