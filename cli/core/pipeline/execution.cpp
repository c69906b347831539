#include "cli/core/pipeline/execution.hpp"

#include <utility>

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
    execution.error = notice_of(std::get<lang::Diagnostic>(compiled), source.language);
  }
  return execution;
}

Execution execute(const Source& source, const lang::RunOptions& options, bool best_guess) {
  Execution execution = prepare(source, options, best_guess);
  if (!execution.program) return execution;

  const Stopwatch watch;
  execution.outcome = lang::run(*execution.program, options);
  log_time("ran " + std::to_string(execution.outcome.steps) + " steps", watch.milliseconds());
  if (execution.outcome.error) execution.error = notice_of(*execution.outcome.error, source.language);
  return execution;
}

}  // namespace shapelang::cli
