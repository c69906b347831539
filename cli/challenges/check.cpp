#include "cli/challenges/check.hpp"

#include <algorithm>

#include "cli/challenges/catalogue.hpp"
#include "cli/grading/settings.hpp"

namespace shapelang::cli::challenges {
namespace {

using grading::Exercise;
using grading::TestCase;
using grading::Verdict;

/// For a program that runs to its end, and does something else than this case expects.
std::string hint_for(const grading::Tokens& program, const Exercise& exercise, const TestCase& failed, Locale locale) {
  if (failed.expected.output && !grading::uses(program, "PRINT")) return words::kHintPrint.in(locale);
  for (const auto& [name, value] : failed.presets) {
    const auto varies = [&, &letter = name, number = value](const TestCase& run) {
      return run.presets.contains(letter) && run.presets.at(letter) != number;
    };
    if (!grading::uses(program, name) && std::ranges::any_of(exercise.cases, varies))
      return words::kHintLetter.in(locale, {name});
  }
  return (&failed == exercise.cases.data() ? words::kHintWatch : words::kHintEveryNumber).in(locale);
}

}  // namespace

Feedback check(std::string_view program, const Exercise& exercise, std::span<const std::string> whole_numbers,
               Locale locale) {
  const grading::Tokens tokens = grading::tokens_of(program);
  if (tokens.empty()) return {{Verdict::Blank}, words::kHintBlank.in(locale), exercise.cases.data()};
  const grading::Marker marker{grading::kAnswerSteps, locale};
  Feedback feedback{marker.mark(program, exercise, whole_numbers), {}, exercise.cases.data()};
  if (feedback.mark.verdict == Verdict::Correct) return feedback;

  const auto failed = std::ranges::find_if(exercise.cases, [&](const TestCase& run) {
    return marker.mark(program, {.cases = {run}, .truncate = exercise.truncate}).verdict != Verdict::Correct;
  });
  if (failed == exercise.cases.end()) {
    feedback.hint = words::kHintRule.in(locale);
    return feedback;
  }
  feedback.telling_case = &*failed;
  if (feedback.mark.verdict == Verdict::Wrong) feedback.hint = hint_for(tokens, exercise, *failed, locale);
  return feedback;
}

}  // namespace shapelang::cli::challenges
