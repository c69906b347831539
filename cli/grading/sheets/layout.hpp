#pragma once

#include <array>
#include <filesystem>
#include <opencv2/core/types.hpp>
#include <string>
#include <vector>

#include "cli/grading/formats/spec.hpp"
#include "vision/draw/output.hpp"

// Where everything stands on a worksheet, in millimetres. `grade` works it out again from the spec, perhaps on another
// machine, so it depends on no font, and is as much a part of the printed format as the corner codes are.
namespace shapelang::cli::grading {

struct Slot {
  int exercise = 0;    ///< From 1.
  cv::Rect2f heading;  ///< Holds its number, prompt and rules.
  cv::Rect2f box;

  /// The coloured square that bears its number.
  cv::Rect2f badge() const;
};

struct PageLayout {
  cv::Rect2f header;  ///< Between the top codes.
  cv::Rect2f name;    ///< Within the header.
  cv::Rect2f key;     ///< Between the bottom codes.
  std::vector<Slot> slots;

  std::vector<cv::Rect2f> boxes() const;
  /// Where anything but a frame is printed, or a name is written.
  std::vector<cv::Rect2f> printed() const;
};

class Worksheet {
 public:
  /// Throws Mistake if it does not fit on either paper.
  explicit Worksheet(Spec written);

  const std::vector<PageLayout>& pages(vision::Paper paper) const { return pages_.at(static_cast<std::size_t>(paper)); }

  /// What a store calls a pile of these: all that the reading of a page depends on.
  std::string pile_name() const { return code + '-' + layout_code; }

  Spec spec;
  /// From the title and the prompts, so that what is expected and what it is worth can change after printing.
  std::string code;
  std::string layout_code;

 private:
  std::array<std::vector<PageLayout>, 2> pages_;
};

/// Throws Mistake.
Worksheet load_worksheet(const std::filesystem::path& path, const Marker& marker);

}  // namespace shapelang::cli::grading
