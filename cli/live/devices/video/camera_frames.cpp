#include "cli/live/devices/video/camera_frames.hpp"

#include <linux/videodev2.h>

extern "C" {
#include <libavutil/imgutils.h>
}

#include <algorithm>
#include <array>
#include <utility>

namespace shapelang::cli::live {
namespace {

using Layout = std::pair<std::uint32_t, AVPixelFormat>;
constexpr AVPixelFormat kCompressed = AV_PIX_FMT_NONE;

constexpr auto kLayouts = std::to_array<Layout>({
    {V4L2_PIX_FMT_MJPEG, kCompressed},
    {V4L2_PIX_FMT_JPEG, kCompressed},
    {V4L2_PIX_FMT_YUYV, AV_PIX_FMT_YUYV422},
    {V4L2_PIX_FMT_UYVY, AV_PIX_FMT_UYVY422},
    {V4L2_PIX_FMT_YVYU, AV_PIX_FMT_YVYU422},
    {V4L2_PIX_FMT_NV12, AV_PIX_FMT_NV12},
    {V4L2_PIX_FMT_NV21, AV_PIX_FMT_NV21},
    {V4L2_PIX_FMT_YUV420, AV_PIX_FMT_YUV420P},
    {V4L2_PIX_FMT_YVU420, AV_PIX_FMT_YUV420P},
    {V4L2_PIX_FMT_YUV422P, AV_PIX_FMT_YUV422P},
    {V4L2_PIX_FMT_YUV411P, AV_PIX_FMT_YUV411P},
    {V4L2_PIX_FMT_BGR24, AV_PIX_FMT_BGR24},
    {V4L2_PIX_FMT_RGB24, AV_PIX_FMT_RGB24},
    {V4L2_PIX_FMT_XBGR32, AV_PIX_FMT_BGR0},
    {V4L2_PIX_FMT_ABGR32, AV_PIX_FMT_BGR0},
    {V4L2_PIX_FMT_BGR32, AV_PIX_FMT_BGR0},
    {V4L2_PIX_FMT_SBGGR8, AV_PIX_FMT_BAYER_BGGR8},
    {V4L2_PIX_FMT_SGBRG8, AV_PIX_FMT_BAYER_GBRG8},
    {V4L2_PIX_FMT_SGRBG8, AV_PIX_FMT_BAYER_GRBG8},
    {V4L2_PIX_FMT_SRGGB8, AV_PIX_FMT_BAYER_RGGB8},
    {V4L2_PIX_FMT_GREY, AV_PIX_FMT_GRAY8},
    {V4L2_PIX_FMT_Y16, AV_PIX_FMT_GRAY16LE},
});

}  // namespace

std::vector<std::uint32_t> known_camera_formats() {
  std::vector<std::uint32_t> formats(kLayouts.size());
  std::ranges::transform(kLayouts, formats.begin(), &Layout::first);
  return formats;
}

CameraDecoder::CameraDecoder(const CameraFormat& format)
    : format_(format), layout_(std::ranges::find(kLayouts, format.fourcc, &Layout::first)->second) {
  if (layout_ != kCompressed) return;
  const AVCodec* codec = avcodec_find_decoder(AV_CODEC_ID_MJPEG);
  jpeg_.reset(avcodec_alloc_context3(codec));
  jpeg_->err_recognition = AV_EF_EXPLODE;  // Or half a frame would pass for a whole one.
  avcodec_open2(jpeg_.get(), codec, nullptr);
}

std::optional<Pixels> CameraDecoder::decode(std::span<std::uint8_t> bytes) {
  if (bytes.empty() || !(jpeg_ ? decompress(bytes) : point_at(bytes))) return std::nullopt;
  return converter_.convert(*frame_);
}

bool CameraDecoder::decompress(std::span<const std::uint8_t> bytes) {
  // A copy, since the decoder reads a little past the end.
  av_packet_unref(packet_.get());
  if (av_new_packet(packet_.get(), static_cast<int>(bytes.size())) < 0) return false;
  std::ranges::copy(bytes, packet_->data);
  return avcodec_send_packet(jpeg_.get(), packet_.get()) >= 0 && avcodec_receive_frame(jpeg_.get(), frame_.get()) >= 0;
}

bool CameraDecoder::point_at(std::span<std::uint8_t> bytes) {
  frame_->format = layout_;
  frame_->width = format_.width;
  frame_->height = format_.height;
  frame_->color_range = format_.fourcc == V4L2_PIX_FMT_GREY ? AVCOL_RANGE_JPEG : AVCOL_RANGE_MPEG;
  const int bare_stride = av_image_get_linesize(layout_, format_.width, 0);
  if (bare_stride <= 0) return false;
  // The other planes are padded in proportion.
  const int padded_width = std::max(format_.stride, bare_stride) * format_.width / bare_stride;
  av_image_fill_linesizes(frame_->linesize, layout_, padded_width);
  frame_->linesize[0] = std::max(format_.stride, bare_stride);
  const int needed = av_image_fill_pointers(frame_->data, layout_, format_.height, bytes.data(), frame_->linesize);
  if (format_.fourcc == V4L2_PIX_FMT_YVU420) std::swap(frame_->data[1], frame_->data[2]);
  return needed > 0 && std::cmp_less_equal(needed, bytes.size());
}

}  // namespace shapelang::cli::live
