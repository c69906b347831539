#include "cli/live/devices/video/ffmpeg.hpp"

namespace shapelang::cli::live {

std::optional<Pixels> BgrConverter::convert(const AVFrame& frame) {
  if (bgr_->width != frame.width || bgr_->height != frame.height) {
    av_frame_unref(bgr_.get());
    bgr_->width = frame.width;
    bgr_->height = frame.height;
    bgr_->format = AV_PIX_FMT_BGR24;
    if (av_frame_get_buffer(bgr_.get(), 0) < 0) {
      av_frame_unref(bgr_.get());
      return std::nullopt;
    }
  }
  scaler_.reset(sws_getCachedContext(scaler_.release(), frame.width, frame.height,
                                     static_cast<AVPixelFormat>(frame.format), frame.width, frame.height,
                                     AV_PIX_FMT_BGR24, SWS_BILINEAR, nullptr, nullptr, nullptr));
  if (!scaler_) return std::nullopt;
  constexpr int kUnchanged = 1 << 16;  // Contrast and saturation.
  const int* matrix = sws_getCoefficients(frame.colorspace);
  sws_setColorspaceDetails(scaler_.get(), matrix, frame.color_range == AVCOL_RANGE_JPEG ? 1 : 0, matrix, 1, 0,
                           kUnchanged, kUnchanged);
  if (sws_scale(scaler_.get(), frame.data, frame.linesize, 0, frame.height, bgr_->data, bgr_->linesize) <= 0)
    return std::nullopt;
  return Pixels{bgr_->data[0], frame.width, frame.height, static_cast<std::size_t>(bgr_->linesize[0])};
}

}  // namespace shapelang::cli::live
