#pragma once

#include <linux/videodev2.h>

#include <optional>

namespace shapelang::cli::live {

/// The kind of buffer in which a device gives pictures. None if it gives no pictures.
inline std::optional<v4l2_buf_type> capture_type(const v4l2_capability& about) {
  const auto able = (about.capabilities & V4L2_CAP_DEVICE_CAPS) != 0 ? about.device_caps : about.capabilities;
  // One stage of a laptop's or a Raspberry Pi's image processor, which gives nothing until libcamera has wired it up.
  if ((able & V4L2_CAP_IO_MC) != 0) return std::nullopt;
  if ((able & V4L2_CAP_VIDEO_CAPTURE) != 0) return V4L2_BUF_TYPE_VIDEO_CAPTURE;
  if ((able & V4L2_CAP_VIDEO_CAPTURE_MPLANE) != 0) return V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE;
  return std::nullopt;
}

}  // namespace shapelang::cli::live
