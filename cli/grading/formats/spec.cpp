#include "cli/grading/formats/spec.hpp"

#include <toml++/toml.h>

#include <algorithm>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/printable.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/formats/spec_repair.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/base/unicode.hpp"
#include "vision/alphabet.hpp"
#include "vision/sheet/stamp.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::int64_t kMostRows = 10;
constexpr std::int64_t kMostFigures = 2000;
constexpr std::size_t kWidestShown = 120;
constexpr std::ptrdiff_t kMostDotsInALine = 500;

std::size_t line_of(const toml::node& node) { return node.source().begin.line; }

/// One table of the spec. Each key is asked for once, and whatever is left over is a mistake: a misspelt `forbids`
/// must not be passed over.
class Section {
 public:
  Section(const toml::table& table, Locale locale) : table_(table), locale_(locale) {}

  std::size_t line() const { return line_of(table_); }
  std::size_t line_of_key(std::string_view key) const { return line_of(*table_.get(key)); }

  std::optional<std::string> text(std::string_view key) {
    const toml::node* node = find(key);
    if (node == nullptr) return std::nullopt;
    if (!node->is_string()) refuse(key, messages::kSomeText);
    // An escape such as \u0000 can put in what the file itself could not hold.
    std::string value = composed(trimmed(node->as_string()->get()));
    std::erase(value, '\0');
    return value;
  }

  std::optional<std::int64_t> integer(std::string_view key) {
    const toml::node* node = find(key);
    if (node != nullptr && !node->is_integer()) refuse_as_number(key, *node, messages::kWholeNumber);
    return node == nullptr ? std::nullopt : node->value<std::int64_t>();
  }

  std::optional<std::int64_t> count(std::string_view key, std::int64_t most) {
    const std::optional<std::int64_t> number = integer(key);
    if (number && (*number < 1 || *number > most)) refuse(key, messages::kNumberRange, {"1", std::to_string(most)});
    return number;
  }

  bool flag(std::string_view key) {
    const toml::node* node = find(key);
    if (node != nullptr && !node->is_boolean()) refuse(key, messages::kTrueOrFalse);
    return node != nullptr && node->value_or(false);
  }

  Points points(std::string_view key) {
    const toml::node* node = find(key);
    if (node == nullptr) return Points::One;
    const std::optional<Points> points = points_of(node->is_number() ? node->value_or(-1.0) : -1);
    if (!points) refuse_as_number(key, *node, messages::kPointsRange);
    return *points;
  }

  std::optional<Numbers> numbers(std::string_view key) {
    Numbers values;
    for (const toml::node* element : elements(key)) {
      if (!element->is_integer()) refuse_as_number(key, *element, messages::kNumberList);
      values.push_back(element->as_integer()->get());
    }
    return table_.contains(key) ? std::optional(values) : std::nullopt;
  }

  Tokens figures(std::string_view key) {
    Tokens all;
    for (const toml::node* element : elements(key)) {
      const Tokens tokens = tokens_of(element->is_integer() ? std::to_string(element->as_integer()->get())
                                                            : element->value_or(std::string()));
      if (tokens.size() != 1 || !can_be_drawn(tokens.front())) refuse(key, messages::kFigureList);
      all.push_back(tokens.front());
    }
    return all;
  }

  std::vector<Section> sections(std::string_view key, const std::string& heading) {
    std::vector<Section> all;
    for (const toml::node* element : elements(key)) {
      if (!element->is_table()) refuse(key, messages::kTables, {heading});
      all.emplace_back(*element->as_table(), locale_);
    }
    return all;
  }

  /// The variables that have figures, in either letter case.
  std::map<std::string, std::int64_t> presets() {
    std::map<std::string, std::int64_t> values;
    for (const vision::Design& design : vision::designs()) {
      if (design.alphabet == vision::Alphabet::Inscribed && vision::is_variable(design.token)) find(design.token);
    }
    for (const auto& [key, node] : table_) {
      const std::string name = lang::to_upper(key.str());
      if (!vision::is_variable(name) || !can_be_drawn(name) || (name != key.str() && table_.contains(name))) continue;
      values[name] = integer(key.str()).value_or(0);
    }
    return values;
  }

  void refuse_other_keys() const {
    for (const auto& [key, node] : table_) {
      if (std::ranges::find(known_, key.str()) != known_.end()) continue;
      std::string known;
      for (const std::string_view name : known_) known.append(known.empty() ? "" : ", ").append(name);
      throw Mistake(key.source().begin.line, messages::kUnknownKey, {head_of(key.str(), kWidestShown), known});
    }
  }

  [[noreturn]] void refuse(std::string_view key, const Phrase& wanted,
                           std::initializer_list<std::string> details = {}) const {
    throw Mistake(line_of_key(key), messages::kWrongValue, {std::string(key), wanted.in(locale_, details)});
  }

 private:
  /// To a teacher, "7" looks like just what is wanted.
  [[noreturn]] void refuse_as_number(std::string_view key, const toml::node& node, const Phrase& wanted) const {
    const std::string text = node.value_or(std::string());
    const bool is_quoted_number = !text.empty() && text.find_first_not_of("0123456789-., ") == std::string::npos;
    refuse(key, is_quoted_number ? messages::kNumberWithoutQuotes : wanted);
  }

  const toml::node* find(std::string_view key) {
    if (std::ranges::find(known_, key) == known_.end()) known_.push_back(key);
    return table_.get(key);
  }

  /// A list of one may go without its brackets.
  std::vector<const toml::node*> elements(std::string_view key) {
    const toml::node* node = find(key);
    if (node == nullptr) return {};
    if (!node->is_array()) return {node};
    std::vector<const toml::node*> all;
    for (const toml::node& element : *node->as_array()) all.push_back(&element);
    return all;
  }

  const toml::table& table_;
  Locale locale_;
  std::vector<std::string_view> known_;
};

Behavior behavior_in(Section& section) {
  Behavior behavior;
  behavior.output = section.numbers("output");
  behavior.result = section.integer("result");
  return behavior;
}

/// A case's own expectation comes first, then the exercise's, then whatever the solution does.
void settle_cases(Exercise& exercise, const Behavior& shared, std::span<const std::size_t> lines,
                  const Section& section, const Marker& marker) {
  const bool has_solution = !exercise.solution.empty();
  for (TestCase& run : exercise.cases) {
    if (!run.expected.is_given()) run.expected = shared;
    if (!run.expected.is_given() && has_solution) run.expected = marker.behavior_of_solution(exercise, run);
  }
  if (has_solution) {
    const Mark mark = marker.mark(exercise.solution, exercise);
    if (!mark.reason.empty()) throw Mistake(section.line_of_key("solution"), messages::kBadSolution, {mark.reason});
  }
  for (std::size_t index = 0; index < lines.size(); ++index) {
    if (!exercise.cases[index].expected.is_given()) throw Mistake(lines[index], messages::kNoExpectation);
  }
}

Exercise exercise_in(Section& section, bool truncate, const Marker& marker) {
  Exercise exercise;
  exercise.line = section.line();
  exercise.truncate = truncate;
  exercise.prompt = section.text("prompt").value_or("");
  const Behavior shared = behavior_in(section);
  exercise.solution = section.text("solution").value_or("");
  exercise.required = section.figures("requires");
  exercise.forbidden = section.figures("forbids");
  exercise.max_figures = section.count("max_figures", kMostFigures);
  exercise.points = section.points("points");
  exercise.partial = section.flag("partial");
  exercise.rows = static_cast<int>(section.count("rows", kMostRows).value_or(exercise.rows));
  std::vector<Section> cases = section.sections("case", "exercise.case");
  section.refuse_other_keys();

  if (exercise.prompt.empty()) throw Mistake(exercise.line, messages::kNoPrompt);
  for (const std::string& token : exercise.forbidden) {
    if (uses(exercise.required, token)) {
      throw Mistake(section.line_of_key("forbids"), messages::kRequiredAndForbidden, {token});
    }
  }
  std::vector<std::size_t> lines(std::max<std::size_t>(cases.size(), 1), exercise.line);
  exercise.cases.resize(lines.size());
  for (std::size_t index = 0; index < cases.size(); ++index) {
    exercise.cases[index].presets = cases[index].presets();
    exercise.cases[index].expected = behavior_in(cases[index]);
    cases[index].refuse_other_keys();
    lines[index] = cases[index].line();
  }
  settle_cases(exercise, shared, lines, section, marker);
  return exercise;
}

toml::table table_in(std::string_view text) {
  std::string plain;
  std::size_t number = 0;
  for (const std::string_view line : lines_of(text)) {
    // toml++ bounds the nesting of brackets, but recurses once for each dot of a key.
    ++number;
    if (std::ranges::count(line, '.') > kMostDotsInALine) throw Mistake(number, messages::kNotToml, {"a.b.c.…"});
    // Text that is pasted from a page or a message has spaces of other kinds round its lines.
    plain.append(trimmed(line)) += '\n';
  }
  try {
    return toml::parse(plain);
  } catch (const toml::parse_error&) {
    plain = repaired_spec(plain);
  }
  try {
    return toml::parse(plain);
  } catch (const toml::parse_error& error) {
    const std::vector<std::string_view> lines = lines_of(plain);
    const std::size_t line = error.source().begin.line;
    if (line >= 1 && line <= lines.size() && has_bare_comma(lines[line - 1]))
      throw Mistake(line, messages::kBareComma, {head_of(lines[line - 1], kWidestShown)});
    throw Mistake(line, messages::kNotToml, {head_of(error.description(), kWidestShown)});
  }
}

}  // namespace

Spec parse_spec(std::string_view text, const Marker& marker) {
  const toml::table table = table_in(without_fences(text));
  Section top(table, marker.locale);
  if (const std::int64_t version = top.integer("version").value_or(kSpecVersion);
      version < 1 || version > kSpecVersion) {
    throw Mistake(top.line_of_key("version"), messages::kLaterFormat,
                  {std::to_string(version), std::to_string(kSpecVersion)});
  }
  Spec spec;
  spec.title = on_one_line(top.text("title").value_or(""));
  if (const std::optional<std::string> code = top.text("code")) {
    spec.code = lang::to_upper(*code);
    if (spec.code.size() != vision::sheet::kWorksheetCodeLength ||
        spec.code.find_first_not_of(vision::sheet::kCodeDigits) != std::string::npos) {
      top.refuse("code", messages::kCodeForm);
    }
  }
  const bool truncate = top.flag("truncate");
  std::vector<Section> exercises = top.sections("exercise", "exercise");
  top.refuse_other_keys();
  if (exercises.empty()) throw Mistake(1, messages::kNoExercises);
  for (Section& section : exercises) spec.exercises.push_back(exercise_in(section, truncate, marker));
  return spec;
}

}  // namespace shapelang::cli::grading
