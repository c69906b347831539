#include "cli/grading/scans/near_miss.hpp"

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
  if (reading.status != vision::Status::Ok || is_right(reading)) return std::nullopt;
  std::optional<vision::Fix> likeliest;
  double least = kLeastRival;
  for (std::size_t index = 0; index < reading.figures.size(); ++index) {
    for (const auto& [token, confidence] : reading.figures[index].alternatives) {
      if (confidence < least || token == vision::kUnknownToken) continue;
      const vision::Fix fix{index, token};
      vision::Reading other = reading;
      vision::apply_fixes(other, {&fix, 1});
      if (!is_right(other)) continue;
      likeliest = fix;
      least = confidence;
    }
  }
  return likeliest;
}

}  // namespace shapelang::cli::grading
