#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <opencv2/core/types.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "vision/draw/output.hpp"
#include "vision/draw/scene.hpp"

// What the four corner codes of a printed page say, and where they stand. Sheets outlive programs, so none of this may
// change within a version; docs/worksheet-formats.md describes it. Lengths on a page are in millimetres.
namespace shapelang::vision::sheet {

inline constexpr float kContentWidth = 176;  ///< The same on every paper, so that lines wrap alike.
inline constexpr float kCodeSide = 15;
inline constexpr std::size_t kWorksheetCodeLength = 6;
inline constexpr std::size_t kLayoutCodeLength = 2;
inline constexpr std::size_t kNameCheckLength = 3;
inline constexpr int kMaxPages = 99;
/// A longer one would make the modules too small for a phone's photo of the whole page.
inline constexpr std::size_t kMaxPupilBytes = 48;
/// The digits of the worksheet's and the layout's codes: Crockford's, which people do not mistake for one another.
inline constexpr std::string_view kCodeDigits = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

enum class Corner : std::uint8_t { TopLeft, TopRight, BottomRight, BottomLeft };
inline constexpr std::array kCorners{Corner::TopLeft, Corner::TopRight, Corner::BottomRight, Corner::BottomLeft};

/// Which page this is.
struct Stamp {
  std::string worksheet;
  std::string layout;  ///< Changes if a box moves.
  Paper paper = Paper::A4;
  int page = 1;           ///< Among one pupil's pages.
  bool numbered = false;  ///< `pupil` is a copy's number, and not from a roster.
  std::string pupil;
  std::string name_check;  ///< Of the name that is printed. A code without one is of version 1.

  friend bool operator==(const Stamp&, const Stamp&) = default;
};

struct CornerCode {
  Stamp stamp;
  Corner corner = Corner::TopLeft;
};

std::string payload_of(const CornerCode& code);
/// None for any other QR code.
std::optional<CornerCode> parse_payload(std::string_view payload);
/// Whether it is a corner code of a version that this program does not know.
bool is_of_later_version(std::string_view payload);

cv::Size2f size_of(Paper paper);
cv::Rect2f place_of(Corner corner, Paper paper);

/// In the points of a PDF.
scene::Box in_points(const cv::Rect2f& millimeters);

/// Throws ModuleError.
void add_corner_codes(scene::Scene& page, const Stamp& stamp);

}  // namespace shapelang::vision::sheet
