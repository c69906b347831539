#include "vision/sheet/locate.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <optional>

#include "vision/image/resize.hpp"
#include "vision/sheet/qr.hpp"

namespace shapelang::vision::sheet {
namespace {

using Outcome = Location::Outcome;
using Outline = std::array<cv::Point2f, 4>;

// A page that fills the picture still has modules of two pixels at this length, and the search is four times as fast.
constexpr int kQuickSearchPixels = 1000;
constexpr double kCloseUpScale = 8;   // Pixels to the millimetre.
constexpr double kCloseUpReach = 14;  // Millimetres round the place where a lost code should be.
// A curled page strays less than this from a plane; the codes of two copies lying side by side stray far more.
constexpr double kMostMisfit = 4;  // Millimetres.

struct Sighting {
  CornerCode code;
  Outline outline;
};

/// The centre of the solid square of a finder pattern, to a fraction of a pixel. zxing gives whole pixels, and with a
/// corner lost the page's perspective hangs on the few millimetres between one code's patterns.
cv::Point2d centre_of_finder(const cv::Mat1b& gray, const cv::Matx33d& from_modules, cv::Point2d guess) {
  constexpr double kReach = 2;  // Modules: halfway across the light ring round the square.
  constexpr double kSamplesPerModule = 5;
  for (int round = 0; round < 2; ++round) {
    const cv::Rect2d window(guess.x - kReach, guess.y - kReach, 2 * kReach, 2 * kReach);
    const cv::Mat patch = view_of(gray, from_modules, window, kSamplesPerModule);
    double darkest = 0;
    double lightest = 0;
    cv::minMaxLoc(patch, &darkest, &lightest);
    const cv::Moments ink = cv::moments(cv::Mat((darkest + lightest) / 2 - patch));
    if (ink.m00 <= 0) break;
    guess = window.tl() + cv::Point2d(ink.m10 / ink.m00 + 0.5, ink.m01 / ink.m00 + 0.5) / kSamplesPerModule;
  }
  return project(from_modules, guess);
}

void add_landmarks(const cv::Mat1b& gray, const Sighting& sighting, std::vector<Landmark>& landmarks) {
  constexpr double kInset = 3.5;  // Modules from a code's edge to the centre of a finder pattern.
  const auto size = static_cast<float>(qr_codec().encode(payload_of(sighting.code)).size);
  const Outline square{{{0, 0}, {size, 0}, {size, size}, {0, size}}};
  const cv::Matx33d from_modules = cv::getPerspectiveTransform(square.data(), sighting.outline.data());
  const cv::Point2d origin = place_of(sighting.code.corner, sighting.code.stamp.paper).tl();
  for (const cv::Point2d centre : {cv::Point2d(kInset, kInset), {size - kInset, kInset}, {kInset, size - kInset}}) {
    landmarks.push_back({origin + centre * (kCodeSide / size), centre_of_finder(gray, from_modules, centre)});
  }
}

/// A turn, a scale and a shift, which is all that one or two codes can tell.
cv::Matx33d fit_similarity(std::span<const Landmark> landmarks) {
  cv::Mat1d terms;
  cv::Mat1d targets;
  for (const auto& [page, picture] : landmarks) {
    terms.push_back(cv::Mat1d(cv::Matx<double, 2, 4>(page.x, -page.y, 1, 0, page.y, page.x, 0, 1)));
    targets.push_back(cv::Mat1d(cv::Vec2d(picture)));
  }
  cv::Mat1d fit;
  cv::solve(terms, targets, fit, cv::DECOMP_SVD);
  return {fit(0), -fit(1), fit(2), fit(1), fit(0), fit(3), 0, 0, 1};
}

class Search {
 public:
  explicit Search(const cv::Mat3b& picture) { cv::cvtColor(picture, gray_, cv::COLOR_BGR2GRAY); }

  Location run(Effort effort) {
    const bool is_large =
        std::max(gray_.cols, gray_.rows) >= 2 * kQuickSearchPixels && std::min(gray_.cols, gray_.rows) >= 2;
    if (is_large) {
      if (look(halved(gray_), {2, 0, 0, 0, 2, 0, 0, 0, 1}) || effort == Effort::Glance) return result();
    }
    if (look(gray_, cv::Matx33d::eye()) || effort == Effort::Glance) return result();
    // Blur greys the light ring of a finder pattern, and in a small picture it falls between pixels.
    const double zoom = is_large ? 1 : 2;
    cv::Mat1b large;
    cv::resize(gray_, large, {}, zoom, zoom, cv::INTER_CUBIC);
    look(sharpened(large, 2.5), {1 / zoom, 0, 0, 0, 1 / zoom, 0, 0, 0, 1});
    return result();
  }

 private:
  static cv::Mat1b sharpened(const cv::Mat1b& gray, double radius) {
    cv::Mat1b soft;
    cv::GaussianBlur(gray, soft, {}, radius);
    cv::addWeighted(gray, 2.2, soft, -1.2, 0, soft);
    return soft;
  }

  /// Tells whether enough codes are now known. A fourth that is not where three put it is lost.
  bool look(const cv::Mat1b& view, const cv::Matx33d& to_picture) {
    collect(view, to_picture);
    // Each code that is found tells better where the next must be.
    for (std::size_t known = 0; known < leading().size() && leading().size() < kCorners.size();) {
      known = leading().size();
      look_closely();
    }
    return std::ssize(leading()) >= kEnoughCodes;
  }

  void collect(const cv::Mat1b& view, const cv::Matx33d& to_picture) {
    for (const QrSighting& found : qr_codec().find(view.data, view.cols, view.rows, static_cast<int>(view.step[0]))) {
      later_version_ = later_version_ || is_of_later_version(found.bytes);
      const std::optional<CornerCode> code = parse_payload(found.bytes);
      if (!code || has(code->stamp, code->corner)) continue;
      Sighting sighting{*code, {}};
      std::ranges::transform(found.corners, sighting.outline.begin(), [&](const std::array<int, 2>& corner) {
        return cv::Point2f(project(to_picture, cv::Point2d(corner[0], corner[1])));
      });
      sightings_.push_back(std::move(sighting));
    }
  }

  /// A code that was too slanted or too soft for the search often reads once it is set upright.
  void look_closely() {
    const Location known = fitted();
    for (const Corner corner : kCorners) {
      if (has(known.stamp, corner)) continue;
      const double reach = known.codes >= kEnoughCodes ? kCloseUpReach : 3 * kCloseUpReach;
      const double scale = known.codes >= kEnoughCodes ? kCloseUpScale : 0.75 * kCloseUpScale;
      const cv::Rect2d area = cv::Rect2d(place_of(corner, known.stamp.paper)) - cv::Point2d(reach, reach) +
                              cv::Size2d(2 * reach, 2 * reach);
      const cv::Mat1b view = view_of(gray_, known.to_picture, area, scale);
      const cv::Matx33d back = known.to_picture * cv::Matx33d(1 / scale, 0, area.x, 0, 1 / scale, area.y, 0, 0, 1);
      collect(view, back);
      if (!has(known.stamp, corner)) collect(sharpened(view, scale / 2), back);
    }
  }

  bool has(const Stamp& stamp, Corner corner) const {
    return std::ranges::any_of(sightings_, [&](const Sighting& sighting) {
      return sighting.code.corner == corner && sighting.code.stamp == stamp;
    });
  }

  std::vector<Sighting> codes_of(const Stamp& stamp) const {
    std::vector<Sighting> same;
    std::ranges::copy_if(sightings_, std::back_inserter(same),
                         [&](const Sighting& sighting) { return sighting.code.stamp == stamp; });
    return same;
  }

  /// The codes of the page that shows most of them. The sheets below it in a pile may show a corner too.
  std::vector<Sighting> leading() const {
    std::vector<Sighting> most;
    for (const Sighting& sighting : sightings_) {
      if (std::vector<Sighting> same = codes_of(sighting.code.stamp); same.size() > most.size()) most = std::move(same);
    }
    return most;
  }

  Location fitted() const {
    const std::vector<Sighting> codes = leading();
    Location location{Outcome::Found, codes.front().code.stamp, static_cast<int>(codes.size()), {}, {}};
    for (const Sighting& sighting : codes) add_landmarks(gray_, sighting, location.landmarks);
    location.to_picture =
        location.codes >= kEnoughCodes ? fit_homography(location.landmarks) : fit_similarity(location.landmarks);
    return location;
  }

  Location result() const {
    if (sightings_.empty()) return {.outcome = later_version_ ? Outcome::LaterVersion : Outcome::NoCodes};
    Location location = fitted();
    // With two codes each, there is no telling which sheet is on top, and so whose the answers are.
    const bool has_rival = std::ranges::any_of(sightings_, [&](const Sighting& other) {
      return other.code.stamp != location.stamp &&
             std::ssize(codes_of(other.code.stamp)) >= (location.codes >= kEnoughCodes ? kEnoughCodes : 1);
    });
    if (location.codes < 2 || !is_flat(location)) location.outcome = Outcome::TooFewCodes;
    if (has_rival) location.outcome = Outcome::SeveralPages;
    return location;
  }

  cv::Mat1b gray_;
  std::vector<Sighting> sightings_;
  bool later_version_ = false;
};

}  // namespace

Location locate(const cv::Mat3b& picture, Effort effort) { return Search(picture).run(effort); }

bool is_flat(const Location& location) {
  const cv::Matx33d to_page = location.to_picture.inv();
  return std::ranges::all_of(location.landmarks, [&](const Landmark& landmark) {
    return cv::norm(project(to_page, landmark.in_picture) - landmark.on_page) < kMostMisfit;
  });
}

cv::Matx33d fit_homography(std::span<const Landmark> landmarks) {
  // Both sides are brought near 1, which keeps the equations well conditioned.
  constexpr double kPageUnit = 100;
  constexpr double kPictureUnit = 1000;
  cv::Mat1d terms;
  cv::Mat1d targets;
  for (const Landmark& landmark : landmarks) {
    const cv::Point2d from = landmark.on_page / kPageUnit;
    const cv::Point2d to = landmark.in_picture / kPictureUnit;
    terms.push_back(cv::Mat1d(cv::Matx<double, 1, 8>(from.x, from.y, 1, 0, 0, 0, -to.x * from.x, -to.x * from.y)));
    terms.push_back(cv::Mat1d(cv::Matx<double, 1, 8>(0, 0, 0, from.x, from.y, 1, -to.y * from.x, -to.y * from.y)));
    targets.push_back(cv::Mat1d(cv::Vec2d(to)));
  }
  cv::Mat1d fit;
  cv::solve(terms, targets, fit, cv::DECOMP_SVD);
  fit.push_back(1.0);
  return cv::Matx33d::diag({kPictureUnit, kPictureUnit, 1}) * cv::Matx33d(fit[0]) *
         cv::Matx33d::diag({1 / kPageUnit, 1 / kPageUnit, 1});
}

cv::Point2d project(const cv::Matx33d& homography, cv::Point2d point) {
  const cv::Vec3d image = homography * cv::Vec3d(point.x, point.y, 1);
  return {image[0] / image[2], image[1] / image[2]};
}

cv::Mat view_of(const cv::Mat& picture, const cv::Matx33d& to_picture, const cv::Rect2d& area, double scale) {
  // OpenCV puts a pixel's centre at its index.
  const cv::Matx33d from_view(1 / scale, 0, area.x + 0.5 / scale, 0, 1 / scale, area.y + 0.5 / scale, 0, 0, 1);
  const cv::Matx33d to_index(1, 0, -0.5, 0, 1, -0.5, 0, 0, 1);
  const cv::Matx33d map = to_index * to_picture * from_view;
  const cv::Size size(cvRound(area.width * scale), cvRound(area.height * scale));
  constexpr int kFlags = cv::INTER_LINEAR | cv::WARP_INVERSE_MAP;
  cv::Mat view;
  if (map.row(2) == cv::Matx13d(0, 0, 1)) {
    cv::warpAffine(picture, view, map.get_minor<2, 3>(0, 0), size, kFlags, cv::BORDER_REPLICATE);
  } else {
    cv::warpPerspective(picture, view, map, size, kFlags, cv::BORDER_REPLICATE);
  }
  return view;
}

}  // namespace shapelang::vision::sheet
