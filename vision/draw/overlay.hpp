#pragma once

#include <cstddef>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <span>
#include <string>

#include "vision/reading.hpp"

namespace shapelang::vision {

struct OverlayOptions {
  std::optional<std::size_t> error_figure;  ///< An index into `Reading::figures`.
  std::string caption;                      ///< Printed in a band below the picture, unless empty.
};

/// A copy of an 8-bit BGR or grey picture with each figure's box, token and number from 1: blue where it is sure,
/// orange and dashed with its runner-up where it is in doubt, red where the error is. An ignored mark is grey.
/// The boxes must be in the pixels of this picture. Throws ModuleError.
cv::Mat draw_overlay(const cv::Mat& picture, const Reading& reading, const OverlayOptions& options = {});

struct Contact {
  cv::Mat picture;      ///< 8-bit BGR or grey, of any size; may be empty.
  std::string caption;  ///< Up to four lines.
};

/// No side of a picture on a contact sheet is longer, so there is no use in keeping a larger one.
inline constexpr int kContactSize = 640;
inline constexpr std::size_t kMaxContacts = 120;

/// The first `kMaxContacts` pictures in a grid under a title, each above its caption. Throws ModuleError.
cv::Mat draw_contact_sheet(const std::string& title, std::span<const Contact> contacts);

}  // namespace shapelang::vision
