#include "cli/grading/exercises/marking.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/notice.hpp"
#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/exercises/presets.hpp"
#include "lang/run.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kAnswerMemoryBytes = lang::kMebibyte;
constexpr std::size_t kAnswerOutputBytes = std::size_t{64} * 1024;
constexpr std::size_t kMostNumbersShown = 100;
constexpr std::size_t kWidestInReason = 60;

struct VerdictNames {
  std::string_view code;
  Phrase label;
};
constexpr std::array<VerdictNames, kVerdicts.size()> kNames{{{"correct", words::kCorrect},
                                                             {"ran", words::kRan},
                                                             {"wrong", words::kWrong},
                                                             {"error", words::kError},
                                                             {"blank", words::kBlank},
                                                             {"review", words::kReview},
                                                             {"missing", words::kMissing}}};

struct Observed {
  Numbers output;
  Numbers result;  ///< One number or none.
  std::optional<lang::Diagnostic> error;

  const Numbers& shown() const { return output.empty() ? result : output; }
};

Observed observe(std::string_view text, const Exercise& exercise, const TestCase& run, std::uint64_t max_steps) {
  lang::RunOptions options;
  options.truncate = exercise.truncate;
  options.limits = {.steps = max_steps, .memory_bytes = kAnswerMemoryBytes, .output_bytes = kAnswerOutputBytes};
  lang::Compiled compiled = lang::compile(text, options);
  auto* program = std::get_if<lang::Program>(&compiled);
  if (program == nullptr) return {.error = std::get<lang::Diagnostic>(compiled)};
  preset(*program, run);
  const lang::Outcome outcome = lang::run(*program, options);
  Observed observed{.error = outcome.error};
  for (const std::string_view line : lines_of(outcome.output)) {
    observed.output.push_back(lang::parse_value(line).value_or(lang::Value()).integer());
  }
  if (const std::optional<lang::Value> result = outcome.result()) observed.result = {result->integer()};
  return observed;
}

/// Empty if there is none.
std::string difference(const Observed& observed, const Behavior& expected, Locale locale) {
  const auto compare = [&](const Phrase& phrase, const Numbers& got, const Numbers& wanted) {
    const auto said = [&](const Numbers& numbers) {
      return numbers.empty() ? words::kNothing.in(locale) : head_of(text_of(numbers), kWidestInReason);
    };
    return got == wanted ? "" : phrase.in(locale, {said(got), said(wanted)});
  };
  std::string found;
  if (expected.output) found = compare(words::kPrintsOther, observed.output, *expected.output);
  if (found.empty() && expected.result) found = compare(words::kGivesOther, observed.result, {*expected.result});
  if (found.empty() && expected.shown) found = compare(words::kGivesOther, observed.shown(), *expected.shown);
  return found;
}

std::string broken_rule(const Tokens& program, std::span<const std::string> whole_numbers, const Exercise& exercise,
                        Locale locale) {
  for (const std::string& token : exercise.required) {
    if (!uses(program, token)) return words::kLacksFigure.in(locale, {token});
  }
  for (const std::string& token : exercise.forbidden) {
    if (uses(program, token)) return words::kUsesForbidden.in(locale, {token});
  }
  const std::size_t figures = count_figures(program, whole_numbers);
  if (!exercise.max_figures || figures <= *exercise.max_figures) return {};
  return words::kTooLong.in(locale, {std::to_string(figures), std::to_string(*exercise.max_figures)});
}

std::string reason_for(const lang::Diagnostic& error, Locale locale) {
  // The general message counts in whole mebibytes.
  if (error.problem == lang::Problem::TooMuchOutput) return words::kPrintsTooMuch.in(locale);
  return notice_of(error).what(locale);
}

Mark failure_in(const TestCase& run, const Observed& observed, const std::string& reason, Locale locale) {
  Mark mark{observed.error ? Verdict::Error : Verdict::Wrong, text_of(observed.shown()), reason};
  const bool in_any_case = observed.error && lang::kind_of(observed.error->problem) == lang::ErrorKind::Syntax;
  if (!run.presets.empty() && !in_any_case) mark.reason = words::kWithPresets.in(locale, {presets_of(run), reason});
  if (observed.error && observed.error->span.length > 0) mark.error_offset = observed.error->span.offset;
  return mark;
}

}  // namespace

std::string_view name_of(Verdict verdict) { return kNames.at(static_cast<std::size_t>(verdict)).code; }

std::string label_of(Verdict verdict, Locale locale) {
  return kNames.at(static_cast<std::size_t>(verdict)).label.in(locale);
}

Mark Marker::mark(std::string_view program, const Exercise& exercise,
                  std::span<const std::string> whole_numbers) const {
  Mark mark;
  std::size_t passed = 0;
  for (const TestCase& run : exercise.cases) {
    const bool has_failed = !mark.reason.empty();
    if (has_failed && !exercise.partial) break;
    const Observed observed = observe(program, exercise, run, max_steps);
    const std::string reason =
        observed.error ? reason_for(*observed.error, locale) : difference(observed, run.expected, locale);
    if (&run == exercise.cases.data()) mark.output = text_of(observed.shown());
    if (reason.empty()) {
      ++passed;
    } else if (!has_failed) {
      mark = failure_in(run, observed, reason, locale);
    }
  }
  const std::string rule = broken_rule(tokens_of(program), whole_numbers, exercise, locale);
  if (mark.reason.empty()) {
    mark.reason = rule;
    mark.verdict = exercise.is_marked() ? Verdict::Correct : Verdict::Ran;
    if (!rule.empty()) mark.verdict = Verdict::Wrong;
  } else if (exercise.partial && passed > 0) {
    if (rule.empty()) mark.cases_passed = passed;
    const std::string share =
        words::kCasesPassed.in(locale, {std::to_string(passed), std::to_string(exercise.cases.size())});
    mark.reason += ' ' + (rule.empty() ? share : rule);
  }
  return mark;
}

Behavior Marker::behavior_of_solution(const Exercise& exercise, const TestCase& run) const {
  const Observed observed = observe(exercise.solution, exercise, run, max_steps);
  if (observed.error || observed.shown().empty()) return {};
  return observed.output.empty() ? Behavior{.result = observed.result.front()} : Behavior{.output = observed.output};
}

std::optional<Points> points_for(const Mark& mark, const Exercise& exercise) {
  const Verdict verdict = mark.verdict;
  if (!exercise.is_marked() || verdict == Verdict::Review || verdict == Verdict::Missing) return std::nullopt;
  return verdict == Verdict::Correct ? exercise.points
                                     : share_of(exercise.points, mark.cases_passed, exercise.cases.size());
}

std::optional<Points> points_of(double number) {
  constexpr double kMostPoints = 1000;
  const double hundredths = number * static_cast<double>(Points::One);
  const bool fits = number >= 0 && number <= kMostPoints && std::abs(hundredths - std::round(hundredths)) < 1e-6;
  return fits ? std::optional(Points{std::llround(hundredths)}) : std::nullopt;
}

std::optional<Points> parse_points(std::string_view text) {
  // The standard library for WebAssembly has no `from_chars` for a double.
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  double number = 0;
  const bool is_number = !text.starts_with('+') && stream >> std::noskipws >> number && stream.eof();
  return is_number ? points_of(number) : std::nullopt;
}

std::string text_of(Points points) { return fmt::format("{}", as_number(points)); }

std::string text_of(const Numbers& numbers) {
  std::string text;
  for (std::size_t index = 0; index < std::min(numbers.size(), kMostNumbersShown); ++index) {
    text.append(index == 0 ? "" : " ").append(std::to_string(numbers[index]));
  }
  return numbers.size() > kMostNumbersShown ? text + " …" : text;
}

std::string presets_of(const TestCase& run) {
  std::string text;
  for (const auto& [name, value] : run.presets) text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", name, value);
  return text;
}

}  // namespace shapelang::cli::grading
