#include <algorithm>

#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/outputs.hpp"
#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/animation.hpp"
#include "cli/core/report/steps.hpp"
#include "cli/core/report/text.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli {
namespace {

void show_steps(const Source& source, const Execution& execution, const Arguments& arguments, const Console& console) {
  const Locale locale = arguments.locale;
  const std::vector<StepView> steps = view_steps(source, execution, arguments.run.stack, locale);
  if (steps.empty()) return;
  const bool animated = arguments.animate && console.out.terminal;
  if (animated) animate(source.text(), steps, arguments.steps_per_second, locale, console.out);
  if (arguments.trace || !animated) console.out.write(trace_table(steps, locale));
  if (steps.size() < execution.outcome.steps) {
    console.out.write(
        words::kTraceCut.in(locale, {std::to_string(steps.size()), std::to_string(execution.outcome.steps)}) + '\n');
  }
  console.out.write("\n");
}

void show_note(const Source& source, const Execution& execution, const Arguments& arguments, const Console& console) {
  if (!execution.note || arguments.json) return;
  console.out.flush();
  console.err.write(explain(*execution.note, "", arguments.locale, &source));
}

void draw_result(const lang::Outcome& outcome, Answer& answer, const Arguments& arguments) {
  // As text, since Funx's integers may be of any length.
  std::string numbers;
  for (const std::string_view line : lines_of(outcome.output)) {
    const std::string_view digits = line.substr(line.starts_with('-') ? 1 : 0);
    if (!digits.empty() && std::ranges::all_of(digits, lang::is_digit)) numbers.append(line) += '\n';
  }
  const std::optional<lang::Value> result = outcome.result();
  if (numbers.empty() && result && result->is(lang::Kind::Integer)) numbers = to_string(*result);
  write_drawing(vision::transcribe(numbers, transcribe_options(arguments)), answer, arguments);
}

void run_one(Answer& answer, const Arguments& arguments, const Console& console) {
  Execution& execution = answer.execution.emplace();
  if (answer.error || !answer.source) return;
  const Source& source = *answer.source;
  if (answer.label.number > 0 && !arguments.json) {
    console.err.write("# " + name_of(answer.label, arguments.locale) + '\n');
  }

  lang::RunOptions options = arguments.run;
  const bool traced = arguments.trace || arguments.animate;
  if (traced) options.trace_steps = arguments.max_trace;
  bool streamed = false;
  if (!traced && !arguments.json && arguments.output.empty()) {
    options.on_output = [&](std::string_view text) {
      streamed = true;
      console.out.write(text);
    };
  }
  // Where output is held back, a person at the keyboard still has to see the question.
  const bool repeats_prompts = !options.on_output && console.err.terminal;
  options.on_input = [&](std::string_view prompt) {
    if (repeats_prompts) console.err.write(prompt);
    console.out.flush();
    return console.lines ? console.lines->next(options.limits.memory_bytes) : std::nullopt;
  };
  execution = execute(source, options, arguments.best_guess);
  answer.error = execution.error;

  const lang::Outcome& outcome = execution.outcome;
  if (!arguments.json && !streamed) {
    if (traced) show_steps(source, execution, arguments, console);
    console.out.write(outcome.output.empty() ? result_line(source.language, outcome) : outcome.output);
    // Silence would leave a child wondering. A script is told only of an empty file, which is usually a slip.
    const bool worth_a_word = console.err.terminal || source.text().empty();
    if (worth_a_word && !answer.error && outcome.output.empty() && outcome.stack.empty()) {
      console.err.write(words::kNoResult.in(arguments.locale) + '\n');
    }
  }
  show_note(source, execution, arguments, console);
  if (!answer.error && !arguments.output.empty()) draw_result(outcome, answer, arguments);
}

}  // namespace

ExitCode run_command(const Arguments& arguments, const Console& console, const Recognizer& recognize) {
  return for_each_input(arguments, console, recognize, run_one);
}

}  // namespace shapelang::cli
