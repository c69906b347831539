#include "lang/run.hpp"

#include <algorithm>
#include <utility>

#include "lang/assembler/assembler.hpp"
#include "lang/shape/compiler.hpp"

namespace shapelang::lang {
namespace {

// Each step keeps a whole stack, so a trace of a growing stack is quadratic; this cuts it at 8 MB.
constexpr std::size_t kMaxTracedValues = 1'000'000;
constexpr std::uint64_t kStepsBetweenReports = 1'000'000;

}  // namespace

Compiled compile(std::string_view source, const RunOptions& options) {
  const std::size_t longest = std::min(options.limits.program_bytes, kLongestPossibleProgram);
  if (source.size() > longest) return Diagnostic{Problem::ProgramTooLong, {}, std::to_string(longest)};
  if (options.language == Language::Assembler) return assemble(source);
  return options.postfix ? compile_postfix(source, options.truncate) : compile_infix(source, options.truncate);
}

Outcome run(const Program& program, const RunOptions& options) {
  Outcome outcome;
  std::string printed;
  const auto on_output = [&](std::string_view text) {
    printed = text;
    if (options.on_output) {
      options.on_output(text);
    } else {
      outcome.output += text;
    }
  };
  Machine machine(program, options.limits, on_output, options.stack);

  std::size_t values = 0;
  while (!machine.finished() && outcome.trace.size() < options.trace_steps && values < kMaxTracedValues) {
    const Address address = machine.next();
    machine.run(1);
    if (machine.steps() == outcome.trace.size()) break;  // The step failed.
    const std::span<const Value> stack = machine.stack();
    outcome.trace.push_back({address, machine.next(), {stack.begin(), stack.end()}, std::exchange(printed, {})});
    values += stack.size();
  }
  while (!machine.finished()) {
    if (options.on_progress) options.on_progress();
    machine.run(kStepsBetweenReports);
  }

  outcome.steps = machine.steps();
  outcome.error = machine.error();
  outcome.stack = std::move(machine).take_stack();
  return outcome;
}

Outcome run(std::string_view source, const RunOptions& options) {
  const Compiled compiled = compile(source, options);
  if (const auto* program = std::get_if<Program>(&compiled)) return run(*program, options);
  return {.error = std::get<Diagnostic>(compiled)};
}

}  // namespace shapelang::lang
