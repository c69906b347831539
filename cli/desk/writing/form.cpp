#include "cli/desk/writing/form.hpp"

#include <algorithm>
#include <sstream>

#include "cli/desk/base/catalogue.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "cli/grading/sheets/layout.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;
using Words = std::vector<std::string>;

std::string joined(const Words& words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words) text.append(text.empty() ? "" : separator).append(word);
  return text;
}

template <typename Number>
std::string field_of(const std::optional<Number>& number) {
  return number ? std::to_string(*number) : "";
}

Json case_of(const TestCase& run, const Exercise& exercise, const Marker& marker) {
  Behavior stated = run.expected;
  if (!exercise.solution.empty()) {
    const Behavior usual = marker.behavior_of_solution(exercise, run);
    if (usual.output == stated.output && usual.result == stated.result) stated = {};
  }
  Words output;
  for (const std::int64_t number : stated.output.value_or(Numbers())) output.push_back(std::to_string(number));
  return {{"presets", presets_of(run)},
          {"output", stated.output && output.empty() ? "[]" : joined(output, " ")},
          {"result", field_of(stated.result)}};
}

Words words_in(std::string text, std::string_view separators) {
  std::ranges::replace_if(text, [&](char letter) { return separators.find(letter) != std::string_view::npos; }, ' ');
  std::istringstream stream(on_one_line(text));
  return {std::istream_iterator<std::string>(stream), {}};
}

/// JSON's strings are TOML's, but for this one character.
std::string toml_string(std::string text) {
  std::erase(text, '\x7F');
  return text_of(Json(text));
}

/// Anything else goes in as text, for `parse_spec` to refuse.
std::string toml_integer(const std::string& word) {
  const std::optional<lang::Value> number = lang::parse_value(word);
  return number ? lang::to_string(*number) : toml_string(word);
}

std::string toml_points(std::string word) {
  std::ranges::replace(word, ',', '.');
  const std::optional<Points> points = parse_points(word);
  return points ? text_of(*points) : toml_string(word);
}

template <typename Speller>
std::string toml_list(Words words, const Speller& spell) {
  std::ranges::transform(words, words.begin(), spell);
  return '[' + joined(words, ", ") + ']';
}

std::string toml_numbers(const std::string& text) { return toml_list(words_in(text, ",;[]"), toml_integer); }
std::string toml_figures(const std::string& text) { return toml_list(words_in(text, ","), toml_string); }

/// Nothing for a field that is empty.
template <typename Speller>
std::string line_for(const Json& fields, const std::string& key, const Speller& spell) {
  const std::string typed(trimmed(fields.at(key).get_ref<const std::string&>()));
  return typed.empty() ? "" : key + " = " + spell(typed) + '\n';
}

std::string toml_of_case(const Json& run) {
  std::string text;
  const Words words = words_in(run.at("presets"), ",;=");
  for (std::size_t index = 0; index < words.size(); index += 2) {
    const std::string& name = words[index];
    const bool is_letter = name.size() == 1 && std::isalpha(static_cast<unsigned char>(name[0])) != 0;
    // No other word may stand as a key, where it could mean something else.
    text += (is_letter ? name : "_") + " = " + toml_integer(index + 1 < words.size() ? words[index + 1] : "") + '\n';
  }
  return text + line_for(run, "output", toml_numbers) + line_for(run, "result", toml_integer);
}

std::string toml_of_exercise(const Json& exercise) {
  std::string text = "\n[[exercise]]\n" + line_for(exercise, "prompt", toml_string) +
                     line_for(exercise, "solution", toml_string) + line_for(exercise, "requires", toml_figures) +
                     line_for(exercise, "forbids", toml_figures) + line_for(exercise, "max_figures", toml_integer) +
                     line_for(exercise, "points", toml_points) + line_for(exercise, "rows", toml_integer);
  if (exercise.at("partial").get<bool>()) text += "partial = true\n";
  const Json& cases = exercise.at("cases");
  if (cases.size() == 1 && words_in(cases.at(0).at("presets"), ",;=").empty()) return text + toml_of_case(cases.at(0));
  for (const Json& run : cases) text += "\n[[exercise.case]]\n" + toml_of_case(run);
  return text;
}

std::string toml_of_heading(const Json& form, const std::string& code) {
  return "version = " + std::to_string(kSpecVersion) + '\n' + line_for(form, "title", toml_string) +
         (code.empty() ? "" : "code = " + toml_string(code) + '\n') +
         (form.at("truncate").get<bool>() ? "truncate = true\n" : "");
}

/// The usual advice is about the lines of a file.
FormProblem problem_of(const Notice& notice, std::size_t index, Locale locale) {
  const Message& message = notice.message;
  if (message == messages::kNoExpectation) return {index, "solution", words::kBuildASolution.in(locale)};
  if (message == messages::kBadSolution) return {index, "solution", notice.details.at(0)};
  if (message == messages::kWrongValue && notice.details.at(0).size() > 1)
    return {index, notice.details[0], notice.advice(locale)};
  if (message == messages::kWrongValue || message == messages::kUnknownKey || message == messages::kNotToml)
    return {index, "presets", words::kPresetsForm.in(locale)};
  return {index, message == messages::kRequiredAndForbidden ? "forbids" : "rows",
          notice.what(locale) + ' ' + notice.advice(locale)};
}

}  // namespace

Json form_of(const Spec& spec, const Marker& marker) {
  Json exercises = Json::array();
  for (const Exercise& exercise : spec.exercises) {
    Json cases = Json::array();
    for (const TestCase& run : exercise.cases) cases.push_back(case_of(run, exercise, marker));
    exercises.push_back({{"prompt", exercise.prompt},
                         {"solution", exercise.solution},
                         {"requires", joined(exercise.required, " ")},
                         {"forbids", joined(exercise.forbidden, " ")},
                         {"max_figures", field_of(exercise.max_figures)},
                         {"points", text_of(exercise.points)},
                         {"rows", std::to_string(exercise.rows)},
                         {"partial", exercise.partial},
                         {"cases", std::move(cases)}});
  }
  return {{"title", spec.title}, {"truncate", spec.exercises.at(0).truncate}, {"exercises", std::move(exercises)}};
}

std::string spec_text_of(const Json& form, const std::string& code) {
  std::string text = toml_of_heading(form, code);
  for (const Json& exercise : form.at("exercises")) text += toml_of_exercise(exercise);
  return text;
}

CheckedForm check_form(const Json& form, const Marker& marker) {
  CheckedForm checked{{.title = on_one_line(form.at("title").get<std::string>())}};
  for (Json fields : form.at("exercises")) {
    const std::size_t index = checked.spec.exercises.size();
    const std::string prompt(trimmed(fields.at("prompt").get_ref<const std::string&>()));
    // The solution is tried whether or not the prompt is written yet.
    if (prompt.empty()) {
      checked.problems.push_back({index, "prompt", words::kWriteAPrompt.in(marker.locale)});
      fields["prompt"] = "…";
    }
    Exercise& exercise = checked.spec.exercises.emplace_back(Exercise{.prompt = prompt});
    try {
      exercise = parse_spec(toml_of_heading(form, "") + toml_of_exercise(fields), marker).exercises.at(0);
    } catch (const Mistake& mistake) {
      checked.problems.push_back(problem_of(mistake.notice, index, marker.locale));
    }
    exercise.line = index;
  }
  try {
    const Worksheet laid_out(checked.spec);
  } catch (const Mistake& mistake) {
    checked.problems.push_back(problem_of(mistake.notice, mistake.line, marker.locale));
  }
  return checked;
}

}  // namespace shapelang::cli::desk
