#include "vision/track/follower.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/track/changes.hpp"

namespace shapelang::vision::track {
namespace {

constexpr float kCells = 12;     // Across a figure. Coarse, so that blur hardly changes the pattern.
constexpr int kReachCells = 9;   // Less than the pitch of a row, so that a figure is not taken for its neighbour.
constexpr float kAgreed = 0.2F;  // Figure sizes.
constexpr double kLeastCorrelation = 0.6;
constexpr float kLeastShare = 0.3F;
constexpr float kClearShare = 0.8F;
constexpr std::size_t kMostFollowed = 24;
constexpr std::size_t kMostGuesses = 24;

cv::Mat1b grey_crop(const Shot& shot, const Grid& grid) {
  cv::Mat1b grey;
  cv::cvtColor(shot.crop(grid), grey, cv::COLOR_BGR2GRAY);
  return grey;
}

/// Where the top of a parabola through three neighbours lies, from the middle one.
float summit(float before, float middle, float after) {
  const float curve = before - 2 * middle + after;
  return curve < 0 ? (before - after) / (2 * curve) : 0;
}

std::optional<Match> find(const cv::Rect2f& box, float unit, const Shot& then, const Shot& now) {
  const Grid pattern(grown(box, 0.15F * unit), unit, kCells);
  Grid around = pattern;
  around.origin -= cv::Point2f(kReachCells, kReachCells) / pattern.scale;
  around.size += cv::Size(2 * kReachCells, 2 * kReachCells);
  const cv::Mat1b wanted = grey_crop(then, pattern);
  double darkest = 0;
  double lightest = 0;
  cv::minMaxLoc(wanted, &darkest, &lightest);
  if (darkest == lightest) return std::nullopt;  // OpenCV finds a flat pattern everywhere.

  cv::Mat1f fit;
  cv::matchTemplate(grey_crop(now, around), wanted, fit, cv::TM_CCOEFF_NORMED);
  double best = 0;
  cv::Point at;
  cv::minMaxLoc(fit, nullptr, &best, nullptr, &at);
  if (best < kLeastCorrelation || !cv::Rect(1, 1, fit.cols - 2, fit.rows - 2).contains(at)) return std::nullopt;
  const cv::Point2f cells(at.x - kReachCells + summit(fit(at.y, at.x - 1), fit(at), fit(at.y, at.x + 1)),
                          at.y - kReachCells + summit(fit(at.y - 1, at.x), fit(at), fit(at.y + 1, at.x)));
  return Match{centre_of(box), centre_of(box) + cells / pattern.scale};
}

std::vector<Match> agreeing_with(const Motion& motion, std::vector<Match> matches, float unit) {
  std::erase_if(matches, [&](const Match& match) { return cv::norm(motion(match.from) - match.to) > kAgreed * unit; });
  return matches;
}

}  // namespace

std::optional<Lock> follow(const Look& look, const Shot& now, const Motion& guess) {
  Shot then = look.shot;
  then.to_now = then.to_now.then(guess);
  const float unit = look.unit();
  std::vector<cv::Rect2f> boxes = look.boxes();
  std::erase_if(boxes, [&](const cv::Rect2f& box) { return !now.bounds().contains(centre_of(guess(box))); });
  boxes = sample_of(boxes, kMostFollowed);
  std::vector<Match> matches;
  for (const cv::Rect2f& box : boxes) {
    if (const std::optional<Match> match = find(guess(box), unit, then, now)) matches.push_back(*match);
  }

  // The commonest shift first; fitting it then brings in the far figures of a page that has turned a little.
  std::vector<Match> best;
  for (const Match& match : matches) {
    std::vector<Match> party = agreeing_with(fit_motion({&match, 1}, unit), matches, unit);
    if (party.size() > best.size()) best = std::move(party);
  }
  for (int round = 0; round < 2 && !best.empty(); ++round) best = agreeing_with(fit_motion(best, unit), matches, unit);
  if (best.empty() || best.size() < kLeastShare * boxes.size()) return std::nullopt;
  return Lock{guess.then(fit_motion(best, unit)), static_cast<float>(best.size()) / boxes.size()};
}

std::optional<Lock> find_again(const Look& earlier, const Look& now) {
  std::optional<Lock> lock = follow(earlier, now.shot);
  if (lock && lock->share > kClearShare) return lock;

  const Reading placed = earlier.reading_now();
  Motion best;
  std::size_t most_kept = std::max<std::size_t>(difference_between(earlier, now.reading).kept.size(), 1);
  std::size_t guesses = 0;
  for (const Figure& figure : now.reading.figures) {
    for (const Figure& before : placed.figures) {
      if (before.token != figure.token || ++guesses > kMostGuesses) continue;
      const Match match{centre_of(before.box), centre_of(figure.box)};
      const Motion guess = fit_motion({&match, 1}, 1);
      Look moved{{}, placed};
      moved.shot.to_now = guess;
      const Difference difference = difference_between(moved, now.reading);
      if (!difference.same_page || difference.kept.size() <= most_kept) continue;
      most_kept = difference.kept.size();
      best = guess;
    }
  }
  const std::optional<Lock> jump = best.shift == 0.0F ? std::nullopt : follow(earlier, now.shot, best);
  return jump ? jump : lock;
}

}  // namespace shapelang::vision::track
