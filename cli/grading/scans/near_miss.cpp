#include "cli/grading/scans/near_miss.hpp"

#include <algorithm>
#include <functional>
#include <opencv2/imgproc.hpp>

#include "cli/grading/exercises/marking.hpp"
#include "cli/grading/settings.hpp"
#include "vision/image/boxes.hpp"

namespace shapelang::cli::grading {
namespace {

// Below this, most of a rival's probability is the trace of doubt that the networks leave on any figure.
constexpr double kLeastRival = 0.004;
constexpr double kGlyphReach = 0.35;  // From the middle of its figure, as a share of the figure.

struct Rival {
  NearMiss miss;
  double confidence = 0;
  std::function<vision::Reading()> make;  // Not the reading itself, since a page may have thousands of figures.
};

/// A word's outline is often drawn a side at a time, and a side that stands apart is the very picture of a bracket.
bool is_bracket_by_a_word(const std::vector<vision::Figure>& figures, std::size_t index) {
  const auto is_word = [&](std::size_t at) {
    return at < figures.size() && figures[at].row == figures[index].row && figures[at].token.size() > 1 &&
           figures[at].token.front() >= 'A' && figures[at].glyph;
  };
  const std::string& token = figures[index].token;
  return (token == "(" || token == ")") && ((index > 0 && is_word(index - 1)) || is_word(index + 1));
}

/// A stroke that lies on the frame is painted out with it, which makes a V of an N.
bool is_letter_on(std::span<const cv::Point2f> frame, const vision::Figure& figure) {
  if (frame.empty() || !figure.glyph || !vision::is_variable(figure.token)) return false;
  const cv::_InputArray outline(frame.data(), static_cast<int>(frame.size()));
  return std::abs(cv::pointPolygonTest(outline, vision::centre_of(figure.box), true)) <
         kGlyphReach * vision::long_side(figure.box);
}

vision::Reading with_fix(vision::Reading reading, const vision::Fix& fix) {
  vision::apply_fixes(reading, {&fix, 1});
  return reading;
}

vision::Reading with_figure_at(vision::Reading reading, const cv::Rect& box, std::string token) {
  const auto distance = [&](const vision::Figure& figure) {
    return cv::norm(vision::centre_of(figure.box) - vision::centre_of(box));
  };
  const auto nearest = std::ranges::min_element(reading.figures, {}, distance);
  reading.figures.insert(nearest + (nearest->box.x < box.x ? 1 : 0), {.token = std::move(token), .row = nearest->row});
  vision::spell_out(reading);
  return reading;
}

std::vector<Rival> rivals_of(const vision::Reading& reading, const Exercise& exercise,
                             std::span<const cv::Point2f> frame) {
  std::vector<Rival> rivals;
  const auto add = [&](const vision::Fix& fix, double confidence) {
    rivals.push_back({{fix}, confidence, [&reading, fix] { return with_fix(reading, fix); }});
  };
  for (std::size_t index = 0; index < reading.figures.size(); ++index) {
    for (const auto& [token, confidence] : reading.figures[index].alternatives) {
      if (confidence >= kLeastRival && token != vision::kUnknownToken) add({index, token}, confidence);
    }
    if (is_bracket_by_a_word(reading.figures, index)) add({index, std::string(vision::kNoToken)}, 0);
    if (!is_letter_on(frame, reading.figures[index])) continue;
    for (const auto& [name, value] : exercise.cases.at(0).presets) add({index, name}, 0);
  }
  for (const vision::Ignored& mark : reading.ignored) {
    if (mark.reason != vision::Ignored::Reason::CrossedOut) continue;
    // A large cross is also how these are written.
    for (const char* token : {"*", "X"})
      rivals.push_back({{}, 0, [&reading, &mark, token] { return with_figure_at(reading, mark.box, token); }});
  }
  std::ranges::stable_sort(rivals, std::greater<>{}, &Rival::confidence);
  return rivals;
}

}  // namespace

std::optional<NearMiss> near_miss_of(const vision::Reading& reading, const Exercise& exercise,
                                     std::span<const cv::Point2f> frame) {
  if (!reading.doubts.empty() || reading.figures.empty()) return std::nullopt;
  const Marker marker{.max_steps = kAnswerSteps};
  const auto is_right = [&](const vision::Reading& each) {
    return marker.mark(each.program, exercise).verdict == Verdict::Correct;
  };
  const std::vector<Rival> rivals = rivals_of(reading, exercise, frame);
  if (rivals.empty() || is_right(reading)) return std::nullopt;
  const auto found = std::ranges::find_if(rivals, [&](const Rival& rival) { return is_right(rival.make()); });
  return found != rivals.end() ? std::optional(found->miss) : std::nullopt;
}

}  // namespace shapelang::cli::grading
