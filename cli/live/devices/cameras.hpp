#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace shapelang::cli::live {

struct Camera {
  enum class State : std::uint8_t { Ready, Busy, Forbidden, Absent };

  std::string device;  ///< Such as `/dev/video0`.
  std::string name;    ///< Empty where it could not be asked.
  State state = State::Absent;
};

/// A device that gives no pictures, such as the second one that most webcams have, is `Absent`.
Camera probe_camera(const std::string& device);

/// Those that are not absent, by number.
std::vector<Camera> find_cameras();

}  // namespace shapelang::cli::live
