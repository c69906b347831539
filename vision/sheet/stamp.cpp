#include "vision/sheet/stamp.hpp"

#include <algorithm>

#include "vision/draw/render.hpp"
#include "vision/sheet/qr.hpp"

namespace shapelang::vision::sheet {
namespace {

// All capitals and digits, which a QR code packs tightest: with a short ID it is of the smallest size.
constexpr std::string_view kPrefix = "S1";
constexpr std::string_view kNamedPrefix = "S2";
constexpr std::string_view kCornerLetters = "ABCDEFGH";  // A4's four, then Letter's.
constexpr std::size_t kHeadLength = kPrefix.size() + kWorksheetCodeLength + kLayoutCodeLength + 4;
constexpr float kCodeInset = 10;  // From the top or bottom edge: clear of any printer's margin.

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

std::optional<CornerCode> parse_after_prefix(std::string_view rest, std::size_t check_length) {
  if (rest.size() + kPrefix.size() <= kHeadLength + check_length) return std::nullopt;
  const auto take = [&](std::size_t length) {
    const std::string_view field = rest.substr(0, length);
    rest.remove_prefix(length);
    return field;
  };
  const std::string_view codes = take(kWorksheetCodeLength + kLayoutCodeLength);
  const std::size_t corner = kCornerLetters.find(take(1));
  const std::string_view page = take(2);
  const std::string_view kind = take(1);
  const std::string_view check = take(check_length);
  if (codes.find_first_not_of(kCodeDigits) != std::string_view::npos ||
      check.find_first_not_of(kCodeDigits) != std::string_view::npos || corner == std::string_view::npos ||
      !std::ranges::all_of(page, is_digit) || page == "00" || (kind != "N" && kind != "R") ||
      rest.size() > kMaxPupilBytes) {
    return std::nullopt;
  }
  CornerCode code;
  code.stamp.worksheet = codes.substr(0, kWorksheetCodeLength);
  code.stamp.layout = codes.substr(kWorksheetCodeLength);
  code.stamp.paper = corner < kCorners.size() ? Paper::A4 : Paper::Letter;
  code.stamp.page = 10 * (page[0] - '0') + (page[1] - '0');
  code.stamp.numbered = kind == "N";
  code.stamp.pupil = rest;
  code.stamp.name_check = check;
  code.corner = kCorners.at(corner % kCorners.size());
  return code;
}

}  // namespace

std::string payload_of(const CornerCode& code) {
  const Stamp& stamp = code.stamp;
  const std::size_t corner = static_cast<std::size_t>(code.corner) + (stamp.paper == Paper::A4 ? 0 : kCorners.size());
  return std::string(stamp.name_check.empty() ? kPrefix : kNamedPrefix) + stamp.worksheet + stamp.layout +
         kCornerLetters[corner] + std::to_string(100 + stamp.page).substr(1) + (stamp.numbered ? 'N' : 'R') +
         stamp.name_check + stamp.pupil;
}

std::optional<CornerCode> parse_payload(std::string_view payload) {
  const bool is_named = payload.starts_with(kNamedPrefix);
  if (!is_named && !payload.starts_with(kPrefix)) return std::nullopt;
  return parse_after_prefix(payload.substr(kPrefix.size()), is_named ? kNameCheckLength : 0);
}

bool is_of_later_version(std::string_view payload) {
  return payload.size() > kHeadLength && payload[0] == kPrefix[0] && is_digit(payload[1]) &&
         payload[1] > kNamedPrefix[1];
}

cv::Size2f size_of(Paper paper) { return paper == Paper::A4 ? cv::Size2f(210, 297) : cv::Size2f(215.9F, 279.4F); }

cv::Rect2f place_of(Corner corner, Paper paper) {
  const cv::Size2f size = size_of(paper);
  const float margin = (size.width - kContentWidth) / 2;
  const bool left = corner == Corner::TopLeft || corner == Corner::BottomLeft;
  const bool top = corner == Corner::TopLeft || corner == Corner::TopRight;
  return {left ? margin : size.width - margin - kCodeSide, top ? kCodeInset : size.height - kCodeInset - kCodeSide,
          kCodeSide, kCodeSide};
}

scene::Box in_points(const cv::Rect2f& millimeters) {
  return {millimeters.x * kMillimeter, millimeters.y * kMillimeter, millimeters.width * kMillimeter,
          millimeters.height * kMillimeter};
}

void add_corner_codes(scene::Scene& page, const Stamp& stamp) {
  scene::Tiles tiles{{}, 0x000000};  // Pure black, which a printer does not halftone.
  for (const Corner corner : kCorners) {
    const QrMatrix matrix = qr_codec().encode(payload_of({stamp, corner}));
    const scene::Box place = in_points(place_of(corner, stamp.paper));
    const double side = place.width / matrix.size;
    for (int y = 0; y < matrix.size; ++y) {
      for (int x = 0; x < matrix.size; ++x) {
        const auto index = static_cast<std::size_t>(y) * matrix.size + x;
        if (!matrix.dark[index]) continue;
        if (x > 0 && matrix.dark[index - 1]) {
          tiles.boxes.back().width += side;
        } else {
          tiles.boxes.push_back({place.x + x * side, place.y + y * side, side, side});
        }
      }
    }
  }
  page.items.emplace_back(std::move(tiles));
}

}  // namespace shapelang::vision::sheet
