#include "lang/vm/machine.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "lang/vm/catching.hpp"
#include "lang/vm/display.hpp"
#include "lang/vm/interpreter.hpp"
#include "lang/vm/superinstruction_table.hpp"

namespace shapelang::lang {
namespace {

// Superinstructions take several times the memory of the code, which a program of millions of instructions cannot
// spare.
constexpr std::size_t kLongestWithShortcuts = 1'000'000;
// These keep a report on a deep recursion, or a look at a vast function, short.
constexpr std::size_t kMostCallsTold = 1000;
constexpr std::size_t kMostVariablesSearched = 1024;

std::shared_ptr<const Program> completed(const Program& program) {
  if (program.homes.size() >= program.variables.size()) return nullptr;
  auto copy = std::make_shared<Program>(program);
  while (copy->homes.size() < copy->variables.size())
    house_in_main(*copy, static_cast<std::uint32_t>(copy->homes.size()));
  return copy;
}

Span call_site(const State& state, std::size_t depth) {
  return state.program->origins[state.frames[depth].return_to - 1].span;
}

std::vector<Call> calls_of(const State& state) {
  std::vector<Call> calls;
  for (std::size_t depth = state.depth; depth > 0; --depth) {
    const Frame& frame = state.frames[depth];
    if (depth < state.depth && frame.return_to == state.frames[depth + 1].return_to) {
      ++calls.back().times;
    } else if (calls.size() < kMostCallsTold) {
      calls.push_back({state.program->functions[frame.function].name.substr(0, kLongestName), call_site(state, depth)});
    } else {
      break;
    }
  }
  return calls;
}

FrameView view_of(const State& state, std::size_t depth, std::size_t place, std::size_t most_variables,
                  std::size_t most_searched, const std::function<std::string(Value)>& describe) {
  const Program& program = *state.program;
  const Frame& frame = state.frames[depth];
  const Function& function = program.functions[frame.function];
  FrameView view{function.name.substr(0, kLongestName), depth};
  const std::size_t count = std::min(function.variables.size(), most_searched);
  std::unordered_map<std::string, std::size_t> places;
  for (std::size_t slot = 0; slot < count && view.variables.size() < most_variables; ++slot) {
    const std::string name = program.variables[function.variables[slot]].substr(0, kLongestName);
    const Span scope = program.homes[function.variables[slot]].scope;
    const Value value = state.slots[frame.begin + slot];
    const bool in_scope = place >= scope.offset && place - scope.offset < scope.length;
    if (!in_scope || value.is(Kind::Unset) || name.starts_with('$')) continue;
    // A later variable of the same name hides the earlier.
    const auto [entry, is_new] = places.try_emplace(name, view.variables.size());
    if (is_new) view.variables.push_back({name, {}});
    view.variables[entry->second].value = describe(value);
  }
  return view;
}

}  // namespace

Machine::Machine(const Program& program, const Limits& limits, OutputHandler on_output, std::vector<Value> stack)
    : completed_(completed(program)),
      state_(completed_ ? *completed_ : program, limits, std::move(stack)),
      on_output_(std::move(on_output)) {}

void Machine::continue_with(const Program& program, std::vector<Value> stack) {
  const std::shared_ptr<const Program> earlier = std::exchange(completed_, completed(program));
  state_.start(completed_ ? *completed_ : program, std::move(stack));
  superinstructions_.reset();
  error_.reset();
}

void Machine::restart() {
  state_.restart({});
  superinstructions_.reset();
  error_.reset();
}

void Machine::run(std::uint64_t budget) {
  const auto spent = [this] { return state_.steps + state_.extra_fuel; };
  constexpr std::uint64_t kNever = std::numeric_limits<std::uint64_t>::max();
  const std::uint64_t limit = state_.limits.steps != 0 ? state_.limits.steps : kNever;
  const std::uint64_t end = std::min(limit, spent() + std::min(budget, kNever - spent()));
  const std::size_t length = state_.program->code.size();
  while (!finished() && spent() < end) {
    // By now some instruction has run twice, so there is a loop or a call to speed up.
    if (!superinstructions_ && state_.steps > length && length <= kLongestWithShortcuts && budget > 1) {
      superinstructions_ = std::make_shared<SuperinstructionTable>(*state_.program);
    }
    if (superinstructions_ && budget > 1) superinstructions_->run(state_, end - spent());
    if (!finished() && spent() < end) step();
  }
  if (!finished() && spent() >= limit) stop(limit_reached(Problem::TooManySteps));
}

void Machine::step() {
  Interpreter interpreter(state_, on_output_, on_input_);
  if (const Fault fault = interpreter.step()) [[unlikely]] {
    Diagnostic error = std::move(interpreter).diagnostic(*fault);
    if (const Catch result = catch_error(state_, error); result != Catch::Caught) {
      stop(result == Catch::NoRoom ? limit_reached(Problem::OutOfMemory) : std::move(error));
      return;
    }
    ++errors_caught_;
  }
  ++state_.steps;
}

Diagnostic Machine::limit_reached(Problem limit) {
  return Interpreter(state_, on_output_, on_input_).diagnostic(limit);
}

void Machine::stop(Diagnostic error) {
  error.calls = calls_of(state_);
  error_ = std::move(error);
}

std::vector<Value> Machine::take_stack() {
  state_.stack.resize(std::exchange(state_.height, 0));
  return std::move(state_.stack);
}

std::string Machine::describe(Value value) const { return described(value, state_); }

std::string Machine::describe_exactly(Value value) const { return ExactDescriber(state_)(value); }

std::vector<FrameView::Variable> Machine::variables() const {
  const std::size_t all = state_.frames.front().end;
  return view_of(state_, 0, kLongestPossibleProgram, all, all, ExactDescriber(state_)).variables;
}

std::vector<FrameView> Machine::frames(std::size_t place, std::size_t most_calls, std::size_t most_variables) const {
  std::vector<FrameView> views;
  const auto add = [&](std::size_t depth) {
    const std::size_t at = depth < state_.depth ? call_site(state_, depth + 1).offset : place;
    views.push_back(view_of(state_, depth, at, most_variables, kMostVariablesSearched,
                            [this](Value value) { return describe(value); }));
  };
  add(0);
  for (std::size_t depth = state_.depth - std::min(state_.depth, most_calls); depth < state_.depth;) add(++depth);
  return views;
}

}  // namespace shapelang::lang
