#include "cli/grading/marks/response.hpp"

#include <algorithm>

#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/formats/corrections.hpp"

namespace shapelang::cli::grading {
namespace {

std::string reasons_for(Doubts doubts, Locale locale) {
  // In the order of Doubt.
  constexpr std::array kReasons{
      words::kDoubtFigure,  words::kDoubtColor,   words::kDoubtTurned, words::kDoubtPicture,  words::kDoubtNoFigures,
      words::kDoubtLeftOut, words::kDoubtOutside, words::kDoubtHidden, words::kDoubtDisagree, words::kDoubtTakenBack,
      words::kDoubtFaint,   words::kDoubtOneBit,  words::kDoubtBack,   words::kDoubtGiven};
  std::string text;
  for (std::size_t index = 0; index < kReasons.size(); ++index) {
    if (doubts.has(static_cast<Doubt>(index)))
      text.append(text.empty() ? "" : " ").append(kReasons.at(index).in(locale));
  }
  return text;
}

/// Whether pencil that the scanner lost would explain the verdict. Dithering keeps all but the faintest.
bool may_have_lost_pencil(const ScannedBox& scan, Verdict verdict) {
  using enum vision::sheet::Tone;
  const bool is_broken = verdict == Verdict::Blank || verdict == Verdict::Error;
  const auto tone = scan.page->record.tone;
  return (tone != Continuous && is_broken) || (tone == Thresholded && verdict == Verdict::Wrong);
}

/// A sure reading stands if every other scan, sure or not, reads the same.
Doubts doubts_about(const Response& response) {
  const BoxReading& first = *response.scans.front().reading;
  const Verdict verdict = response.mark.verdict;
  Doubts doubts;
  if (response.scans.front().page->record.is_placed_by_hand()) {
    doubts.add(Doubt::Given);
    return doubts;
  }
  doubts = first.doubts;
  if (!doubts.any() && doubts.has(Doubt::NearMiss) && (verdict == Verdict::Wrong || verdict == Verdict::Error))
    doubts.add(Doubt::Figure);
  for (const ScannedBox& scan : response.scans) {
    if (scan.reading->program != first.program) doubts.add(Doubt::Disagree);
    if (scan.back != nullptr && first.program.empty()) doubts.add(Doubt::Back);
  }
  if (std::ranges::all_of(response.scans, [&](const ScannedBox& scan) { return may_have_lost_pencil(scan, verdict); }))
    doubts.add(Doubt::OneBit);
  return doubts;
}

Mark ruled(bool is_correct, Locale locale) {
  return {is_correct ? Verdict::Correct : Verdict::Wrong, "", words::kRuled.in(locale)};
}

void judge(Response& response, const Exercise& exercise, const Marker& marker) {
  const std::string& correction = response.correction;
  if (correction == kRuledCorrect || correction == kRuledWrong) {
    response.mark = ruled(correction == kRuledCorrect, marker.locale);
    return;
  }
  if (correction.empty() && response.scans.empty()) return;
  if (correction != kRuledBlank)
    response.program = correction.empty() ? response.scans.front().reading->program : correction;
  std::span<const std::string> whole_numbers;
  if (!response.scans.empty()) whole_numbers = response.scans.front().reading->whole_numbers;
  response.mark =
      response.program.empty() ? Mark{Verdict::Blank} : marker.mark(response.program, exercise, whole_numbers);
  if (!correction.empty()) return;
  if (const Doubts doubts = doubts_about(response); doubts.any())
    response.mark = {Verdict::Review, "", reasons_for(doubts, marker.locale)};
}

}  // namespace

void mark(Response& response, const Exercise& exercise, const Marker& marker) {
  std::ranges::stable_partition(response.scans, [](const ScannedBox& scan) { return !scan.reading->doubts.any(); });
  judge(response, exercise, marker);
  response.points = points_for(response.mark, exercise);
  const std::optional<Points> given = parse_points(response.given_points);
  if (!given) return;
  if (!response.points) {
    response.program.clear();  // The reading was never confirmed.
    response.mark = ruled(*given >= exercise.points, marker.locale);
  }
  // The exercise may have been made worth less since.
  response.points = std::min(*given, exercise.points);
}

}  // namespace shapelang::cli::grading
