#include "lang/run.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "lang/assembler/assembler.hpp"
#include "lang/front_ends.hpp"
#include "lang/shape/compiler.hpp"

namespace shapelang::lang {
namespace {

// Each step keeps a whole stack, so a trace of a growing stack is quadratic; this cuts it at 9 MB.
constexpr std::size_t kMaxTracedValues = 1'000'000;
// A description or a variable takes the room of about this many values.
constexpr std::size_t kValuesInAText = 16;
constexpr std::uint64_t kStepsBetweenReports = 1'000'000;
constexpr std::size_t kMostCallsTraced = 8;
constexpr std::size_t kMostVariablesTraced = 32;

/// Swaps the handle of each value that is no number for an index into the descriptions.
void describe_values(const Machine& machine, std::span<Value> values, std::vector<std::string>& descriptions) {
  std::map<std::pair<Kind, std::int64_t>, std::uint32_t> known;
  for (Value& value : values) {
    if (value.is_any(kNumberKinds)) continue;
    const auto [entry, is_new] = known.try_emplace({value.kind(), value.integer()}, descriptions.size());
    if (is_new) descriptions.push_back(machine.describe(value));
    value = Value::handle_of(value.kind(), entry->second);
  }
}

/// The result alone has every digit, since a failed run may leave thousands of big integers.
void describe_stack(const Machine& machine, Outcome& outcome) {
  const std::optional<Value> result = outcome.result();
  describe_values(machine, outcome.stack, outcome.descriptions);
  if (result && result->is(Kind::BigInteger)) {
    outcome.descriptions[outcome.stack.back().handle()] = machine.describe_exactly(*result);
  }
}

/// One run of a machine, and all that is kept of it.
class Recorder {
 public:
  Recorder(Machine& machine, const Program& program, const RunOptions& options)
      : machine_(machine), program_(program), options_(options) {}

  /// Without its stack.
  Outcome run() {
    machine_.set_input(options_.on_input);
    machine_.set_output([this](std::string_view text) { print(text); });
    while (!machine_.finished() && outcome_.trace.size() < options_.trace_steps && values_ < kMaxTracedValues) trace();
    tracing_ = false;
    while (!machine_.finished()) {
      if (options_.on_progress) options_.on_progress();
      machine_.run(kStepsBetweenReports);
    }
    machine_.set_output(nullptr);
    outcome_.steps = machine_.steps();
    outcome_.error = machine_.error();
    const Origin& end = program_.origins[machine_.next()];
    if (!outcome_.error && end.purpose == Purpose::EndsEarly) outcome_.unreached = end.span;
    return std::move(outcome_);
  }

 private:
  void print(std::string_view text) {
    if (tracing_) printed_ = text;
    if (options_.on_output) {
      options_.on_output(text);
    } else {
      outcome_.output += text;
    }
  }

  void trace() {
    const Address address = machine_.next();
    const std::uint64_t caught = machine_.errors_caught();
    machine_.run(1);
    if (machine_.steps() == outcome_.trace.size()) return;  // The step failed.
    const std::span<const Value> stack = machine_.stack();
    Step step{address,
              machine_.next(),
              {stack.begin(), stack.end()},
              std::exchange(printed_, {}),
              machine_.depth(),
              machine_.errors_caught() != caught};
    const std::size_t described = outcome_.descriptions.size();
    describe_values(machine_, step.stack, outcome_.descriptions);
    values_ += stack.size() + (outcome_.descriptions.size() - described) * kValuesInAText;
    if (options_.trace_frames) step.frames = frames_after(step);
    outcome_.trace.push_back(std::move(step));
  }

  std::shared_ptr<const std::vector<FrameView>> frames_after(const Step& step) {
    // After a call or a return, the step's own place is in another frame.
    const std::size_t depth_before = outcome_.trace.empty() ? 0 : outcome_.trace.back().depth;
    const Address address = step.depth != depth_before || step.caught ? step.next : step.address;
    const Span span = program_.origins[step.depth < depth_before && !step.caught ? address - 1 : address].span;
    std::vector<FrameView> frames = machine_.frames(span.offset, kMostCallsTraced, kMostVariablesTraced);
    if (!outcome_.trace.empty() && *outcome_.trace.back().frames == frames) return outcome_.trace.back().frames;
    for (const FrameView& frame : frames) values_ += (1 + frame.variables.size()) * kValuesInAText;
    return std::make_shared<const std::vector<FrameView>>(std::move(frames));
  }

  Machine& machine_;
  const Program& program_;
  const RunOptions& options_;
  Outcome outcome_;
  std::string printed_;
  std::size_t values_ = 0;
  bool tracing_ = true;
};

}  // namespace

std::string Outcome::show(Value value) const {
  return value.is_any(kNumberKinds) ? to_string(value) : descriptions.at(value.handle());
}

Compiled compile(std::string_view source, const RunOptions& options) {
  const std::size_t longest = options.limits.longest_program();
  if (source.size() > longest) return Diagnostic{Problem::ProgramTooLong, {}, std::to_string(longest)};
  if (is_text_language(options.language)) {
    return std::move(*text::front_end_of(options.language).compiler(options.limits)).compile_whole(source);
  }
  if (options.language == Language::Assembler) return assemble(source, options.limits);
  return (options.postfix ? compile_postfix : compile_infix)(source, options.truncate, options.limits);
}

Outcome run(Machine& machine, const Program& program, const RunOptions& options) {
  Outcome outcome = Recorder(machine, program, options).run();
  outcome.stack.assign(machine.stack().begin(), machine.stack().end());
  describe_stack(machine, outcome);
  return outcome;
}

Outcome run(const Program& program, const RunOptions& options) {
  Machine machine(program, options.limits, nullptr, options.stack);
  Outcome outcome = Recorder(machine, program, options).run();
  outcome.stack = machine.take_stack();
  describe_stack(machine, outcome);
  return outcome;
}

Outcome run(std::string_view source, const RunOptions& options) {
  const Compiled compiled = compile(source, options);
  if (const auto* program = std::get_if<Program>(&compiled)) return run(*program, options);
  return {.error = std::get<Diagnostic>(compiled)};
}

}  // namespace shapelang::lang
