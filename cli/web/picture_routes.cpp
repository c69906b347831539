#include "cli/web/picture_routes.hpp"

#include <algorithm>

#include "cli/core/http/rejection.hpp"
#include "cli/web/catalogue.hpp"
#include "cli/web/replies.hpp"

namespace shapelang::cli::web {
namespace {

using http::Request;
using http::Response;

constexpr std::size_t kMostFrameBytes = 4 * lang::kMebibyte;
constexpr std::int64_t kMostFramePixels = 4'000'000;  // A tracker holds a dozen frames or so.
constexpr std::size_t kLongestCameraName = 64;

/// A PDF is refused because drawing its page can take any time, and cannot be stopped.
vision::Document photo_in(std::string body) {
  if (vision::detect_format(body) == vision::Format::Pdf) {
    throw http::Rejection(http::Status::WrongMedia, messages::kNotAPhoto);
  }
  return vision::Document::from_bytes(std::move(body));
}

}  // namespace

PictureRoutes::PictureRoutes(Settings settings, Recognizer recognize)
    : settings_(std::move(settings)),
      recognize_(std::move(recognize)),
      queue_(limits_of(settings_)),
      cameras_(settings_.cameras, [this](const cv::Mat& frame) { return recognize_(frame, settings_.scan.read); }) {}

Routes PictureRoutes::routes() {
  return {
      {"/api/read", "POST", std::bind_front(&PictureRoutes::read, this)},
      {"/api/live", "POST", std::bind_front(&PictureRoutes::live, this)},
      {"/api/live/stop", "POST", std::bind_front(&PictureRoutes::stop_live, this)},
  };
}

Response PictureRoutes::read(const Request& request, Locale locale) {
  const bool with_preview = is_second(request, "preview", "0", "1");
  Turn turn(request, queue_, settings_.upload_bytes);
  return json_response(
      read_reply(scan_page(photo_in(std::move(turn.body)), 0, recognize_, settings_.scan), with_preview, locale));
}

Response PictureRoutes::live(const Request& request, Locale locale) {
  const std::string camera = request.parameter("camera");
  if (camera.empty() || camera.size() > kLongestCameraName) reject_parameter("camera");
  const std::optional<lang::Value> time = lang::parse_value(request.parameter("milliseconds"));
  if (!time || time->integer() < 0) reject_parameter("milliseconds");
  const bool insist = is_second(request, "insist", "0", "1");
  Turn turn(request, queue_, std::min(kMostFrameBytes, settings_.upload_bytes));
  const vision::Picture frame =
      photo_in(std::move(turn.body))
          .page(0, {.max_pixels = std::min(kMostFramePixels, settings_.scan.decode.max_pixels)});
  const vision::Tracking tracking =
      cameras_.see(camera, {frame.pixels, static_cast<double>(time->integer()) / 1000}, insist);
  return json_response(live_reply(tracking, frame, settings_.scan, locale));
}

Response PictureRoutes::stop_live(const Request& request, Locale /*locale*/) {
  cameras_.close(request.parameter("camera"));
  return json_response(R"({"schema":1})");
}

}  // namespace shapelang::cli::web
