#include "cli/challenges/trial.hpp"

#include <algorithm>

#include "cli/core/diagnosis.hpp"
#include "cli/grading/exercises/presets.hpp"
#include "vision/alphabet.hpp"

namespace shapelang::cli::challenges {

std::optional<grading::TestCase> parse_presets(std::string_view text) {
  std::string packed(text);
  std::erase(packed, ' ');
  grading::TestCase run;
  for (std::string_view rest = packed; !rest.empty();) {
    const std::string_view item = rest.substr(0, rest.find(','));
    rest.remove_prefix(std::min(rest.size(), item.size() + 1));
    const std::size_t sign = item.find('=');
    if (sign == std::string_view::npos) return std::nullopt;
    const std::string name(item.substr(0, sign));
    const std::optional<lang::Value> value = lang::parse_value(item.substr(sign + 1));
    if (!value || !vision::is_variable(name)) return std::nullopt;
    run.presets[name] = value->integer();
  }
  return run;
}

Execution execute_with(const grading::TestCase& run, const Source& source, lang::RunOptions options) {
  if (run.presets.empty()) return execute(source, options, false);
  Execution execution = prepare(source, options, false);
  if (!execution.program) return execution;

  lang::Program program = *execution.program;
  grading::preset(program, run);
  // Each added instruction runs once, but for the HALT that closes them.
  const std::size_t added = program.code.size() - execution.program->code.size() - 1;
  options.trace_steps += added;
  execution.outcome = lang::run(program, options);
  lang::Outcome& outcome = execution.outcome;
  outcome.steps -= std::min<std::uint64_t>(outcome.steps, added);
  std::erase_if(outcome.trace, [&](const lang::Step& step) { return step.address >= program.entry; });
  if (outcome.error) execution.error = diagnose(*outcome.error, source.text(), source.language, &program);
  return execution;
}

}  // namespace shapelang::cli::challenges
