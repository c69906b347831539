#include "cli/core/pipeline/execution.hpp"

#include <utility>

#include "cli/core/diagnosis.hpp"
#include "cli/core/io/log.hpp"

namespace shapelang::cli {

Place Places::of(lang::Span span) const {
  Place place{locator_.position_at(span.offset), std::nullopt};
  if (source_->scan) place.figure = vision::figure_at(source_->scan->reading, span.offset);
  return place;
}

Execution prepare(const Source& source, lang::RunOptions options, bool best_guess) {
  Execution execution;
  if (source.scan) execution.error = objection_to(*source.scan, best_guess);
  if (execution.error) return execution;

  const Stopwatch watch;
  options.language = source.language;
  lang::Compiled compiled = lang::compile(source.text(), options);
  log_time("compiled " + std::to_string(source.text().size()) + " bytes", watch.milliseconds());
  if (auto* program = std::get_if<lang::Program>(&compiled)) {
    execution.program = std::move(*program);
  } else {
    execution.error = diagnose(std::get<lang::Diagnostic>(compiled), source.text(), source.language);
  }
  return execution;
}

Execution execute(const Source& source, const lang::RunOptions& options, bool best_guess) {
  Execution execution = prepare(source, options, best_guess);
  if (!execution.program) return execution;

  const Stopwatch watch;
  execution.outcome = lang::run(*execution.program, options);
  log_time("ran " + std::to_string(execution.outcome.steps) + " steps", watch.milliseconds());
  if (const auto& error = execution.outcome.error)
    execution.error = diagnose(*error, source.text(), source.language, &*execution.program);
  execution.note = note_on(execution.outcome, source.text(), source.language);
  return execution;
}

}  // namespace shapelang::cli
