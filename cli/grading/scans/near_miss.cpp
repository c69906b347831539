#include "cli/grading/scans/near_miss.hpp"

#include <algorithm>

#include "cli/grading/exercises/marking.hpp"
#include "cli/grading/settings.hpp"

namespace shapelang::cli::grading {
namespace {

// Below this, most of a rival's probability is the trace of doubt that the networks leave on any figure.
constexpr double kLeastRival = 0.004;

}  // namespace

std::optional<vision::Fix> near_miss_of(const vision::Reading& reading, const Exercise& exercise) {
  const Marker marker{.max_steps = kAnswerSteps};
  const auto is_right = [&](const vision::Reading& each) {
    return marker.mark(each.program, exercise).verdict == Verdict::Correct;
  };
  const auto is_rival = [](const vision::Alternative& other) {
    return other.confidence >= kLeastRival && other.token != vision::kUnknownToken;
  };
  const auto has_rival = [&](const vision::Figure& figure) {
    return std::ranges::any_of(figure.alternatives, is_rival);
  };
  if (!reading.doubts.empty() || std::ranges::none_of(reading.figures, has_rival) || is_right(reading))
    return std::nullopt;
  std::optional<vision::Fix> likeliest;
  double best = 0;
  for (std::size_t index = 0; index < reading.figures.size(); ++index) {
    for (const vision::Alternative& rival : reading.figures[index].alternatives) {
      if (!is_rival(rival) || rival.confidence < best) continue;
      const vision::Fix fix{index, rival.token};
      vision::Reading other = reading;
      vision::apply_fixes(other, {&fix, 1});
      if (!is_right(other)) continue;
      likeliest = fix;
      best = rival.confidence;
    }
  }
  return likeliest;
}

}  // namespace shapelang::cli::grading
