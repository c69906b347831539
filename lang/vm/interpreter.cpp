#include "lang/vm/interpreter.hpp"

#include <algorithm>
#include <utility>

#include "lang/vm/display.hpp"
#include "lang/vm/superinstruction_table.hpp"

namespace shapelang::lang {

Fault Interpreter::step() {
  // The checks come from the opcode's stack effect, so each action can take the stack for granted.
  const OpcodeInfo& info = info_of(instruction_.opcode);
  if (instruction_.opcode == Opcode::Print && state_.height == 0) return Problem::NothingToPrint;
  if (const Fault short_stack = need(info.pops)) return short_stack;
  if (state_.stack.size() <= state_.height + SuperinstructionTable::kHeadroom) {
    state_.grow_stack(state_.height + SuperinstructionTable::kHeadroom + 1, false);
    if (!state_.grow_stack(state_.height + info.pushes - info.pops, true)) return Problem::OutOfMemory;
  }
  const Fault failure = execute();
  if (!failure) state_.next = next_;
  return failure;
}

// An opcode in the list that has no action here does not link.
#define SHAPELANG_ACTION(name, action)         \
  template <>                                  \
  Fault Interpreter::perform<Opcode::name>() { \
    return action;                             \
  }
SHAPELANG_ACTION(Push, give(0, state_.constants[instruction_.operand]))
SHAPELANG_ACTION(Pop, drop(1))
SHAPELANG_ACTION(Duplicate, give(0, operand(0)))
SHAPELANG_ACTION(Over, give(0, operand(1)))
SHAPELANG_ACTION(Swap, give(1, std::exchange(operand(1), operand(0))))
SHAPELANG_ACTION(PushRegister, give(0, state_.registers[instruction_.operand]))
SHAPELANG_ACTION(PopRegister, pop_register())
SHAPELANG_ACTION(Load, use_variable())
SHAPELANG_ACTION(Store, use_variable())
SHAPELANG_ACTION(For, use_variable())
SHAPELANG_ACTION(Next, use_variable())
SHAPELANG_ACTION(Mark, use_variable())
SHAPELANG_ACTION(Tidy, use_variable())
SHAPELANG_ACTION(Refer, use_variable())

SHAPELANG_ACTION(Negate, negate())
SHAPELANG_ACTION(Add, calculate())
SHAPELANG_ACTION(Subtract, calculate())
SHAPELANG_ACTION(Multiply, calculate())
SHAPELANG_ACTION(Divide, calculate())
SHAPELANG_ACTION(DivideRounding, calculate())
SHAPELANG_ACTION(DivideDown, calculate())
SHAPELANG_ACTION(Remainder, calculate())
SHAPELANG_ACTION(Modulo, calculate())
SHAPELANG_ACTION(Power, calculate())
SHAPELANG_ACTION(Compare, compare())
SHAPELANG_ACTION(Less, compare())
SHAPELANG_ACTION(LessOrEqual, compare())
SHAPELANG_ACTION(Greater, compare())
SHAPELANG_ACTION(GreaterOrEqual, compare())
SHAPELANG_ACTION(Equal, compare())
SHAPELANG_ACTION(NotEqual, compare())
SHAPELANG_ACTION(Not, test())
SHAPELANG_ACTION(Cast, cast())
SHAPELANG_ACTION(Expect, expect(operand(0), instruction_.operand))
SHAPELANG_ACTION(Rounds, count_rounds())
SHAPELANG_ACTION(RoundsThrough, count_rounds())

SHAPELANG_ACTION(Jump, jump_if(true))
SHAPELANG_ACTION(JumpIfZero, test())
SHAPELANG_ACTION(JumpIfNotZero, test())
SHAPELANG_ACTION(JumpIfNotPositive, test())
SHAPELANG_ACTION(JumpIfNothing, jump_if_nothing())
SHAPELANG_ACTION(Call, call())
SHAPELANG_ACTION(Return, leave())
SHAPELANG_ACTION(Leave, leave_with_top())
SHAPELANG_ACTION(Try, begin_try())
SHAPELANG_ACTION(EndTry, end_try())
SHAPELANG_ACTION(Fail, fail_on_purpose())
SHAPELANG_ACTION(Print, print())
SHAPELANG_ACTION(PrintOwn, print_own())
SHAPELANG_ACTION(Read, read())
SHAPELANG_ACTION(Halt, std::nullopt)  // The machine stops before it.

SHAPELANG_ACTION(Join, join())
SHAPELANG_ACTION(Repeat, repeat())
SHAPELANG_ACTION(Length, length())
SHAPELANG_ACTION(MakeArray, make(Kind::Array, instruction_.operand))
SHAPELANG_ACTION(MakeRecord, make_record())
SHAPELANG_ACTION(New, make(Kind::Pointer, 1))
SHAPELANG_ACTION(Fill, fill())
SHAPELANG_ACTION(Copy, copy())
SHAPELANG_ACTION(Fit, fit())
SHAPELANG_ACTION(Get, get())
SHAPELANG_ACTION(Set, set())
SHAPELANG_ACTION(Holds, holds_member())
SHAPELANG_ACTION(Free, free())
SHAPELANG_ACTION(ReferToItem, refer_to_item())
SHAPELANG_ACTION(Fetch, fetch_or_assign())
SHAPELANG_ACTION(Assign, fetch_or_assign())
#undef SHAPELANG_ACTION

Fault Interpreter::execute() {
  switch (instruction_.opcode) {
#define SHAPELANG_CASE(name, ...) \
  case Opcode::name:              \
    return perform<Opcode::name>();
    SHAPELANG_OPCODES(SHAPELANG_CASE)
#undef SHAPELANG_CASE
  }
  return std::nullopt;
}

Fault Interpreter::pop_register() {
  state_.registers[instruction_.operand] = operand(0);
  return drop(1);
}

Fault Interpreter::jump_if_nothing() {
  const bool is_nothing = operand(0).is(Kind::Nothing);
  jump_if(is_nothing);
  return drop(is_nothing ? 1 : 0);
}

Fault Interpreter::make_record() {
  const auto& layout = state_.program->layouts[instruction_.operand];
  return layout.is_variant ? make_variant() : make(Kind::Record, layout.fields.size());
}

Fault Interpreter::use_variable() {
  using enum Opcode;
  const Program& program = *state_.program;
  const std::uint32_t slot = state_.slot_of(instruction_.operand);
  if (slot == State::kNotRunning) {
    return fault(Problem::NoSuchCall, {program.functions[program.homes[instruction_.operand].function].name});
  }
  Value& variable = state_.slots[slot];
  const Opcode opcode = instruction_.opcode;
  const auto height = static_cast<std::int64_t>(state_.height);
  if (opcode == Mark) {
    variable = Value(height);
    return std::nullopt;
  }
  if (opcode == For && !operand(0).is(Kind::Integer)) return refuse(operand(0));
  if (opcode == For || opcode == Store) {
    variable = operand(0);
    jump_if(opcode == For && variable.integer() <= 0);
    return drop(1);
  }

  if (variable.is(Kind::Unset)) return fault(Problem::UnsetVariable, {program.variables[instruction_.operand]});
  if (opcode == Load) return give(0, variable);
  if (opcode == Refer) return give(0, Value::handle_of(Kind::VariableReference, slot));
  if (!variable.is(Kind::Integer)) return refuse(variable);
  if (opcode == Tidy) return drop(height > std::max<std::int64_t>(variable.integer(), 0) ? 1 : 0);
  const bool again = variable.integer() > 1;
  if (again) variable = Value(variable.integer() - 1);
  return jump_if(again);
}

Fault Interpreter::call() {
  const std::uint32_t called = instruction_.operand;
  const Function& function = state_.program->functions[called];
  if (const Fault short_stack = need(function.parameters)) return short_stack;
  if (state_.depth >= state_.limits.calls) return fault(Problem::TooManyCalls, {std::to_string(state_.limits.calls)});
  if (!state_.grow_for_call(function)) return Problem::OutOfMemory;

  const std::uint32_t begin = state_.frames[state_.depth].end;
  const std::span<Value> variables = std::span(state_.slots).subspan(begin, function.variables.size());
  drop(function.parameters);
  std::ranges::fill(variables, Value(Kind::Unset));
  std::ranges::copy(std::span(state_.stack).subspan(state_.height, function.parameters), variables.begin());
  state_.burn_fuel(variables.size_bytes());
  state_.frames[++state_.depth] = {next_,
                                   called,
                                   begin,
                                   static_cast<std::uint32_t>(begin + variables.size()),
                                   std::exchange(state_.latest[called], begin),
                                   static_cast<std::uint32_t>(state_.height)};
  next_ = function.entry;
  return std::nullopt;
}

Fault Interpreter::leave() {
  if (state_.depth == 0) return fault(Problem::NoSuchCall, {std::string(info_of(instruction_.opcode).mnemonic)});
  next_ = state_.frames[state_.depth].return_to;
  state_.leave_frame();
  return std::nullopt;
}

Fault Interpreter::leave_with_top() {
  const std::size_t own = state_.own_height();
  if (const Fault outside = leave()) return outside;
  return give(own, own > 0 ? operand(0) : Value(Kind::Nothing));
}

Fault Interpreter::begin_try() {
  std::vector<Handler>& handlers = state_.handlers;
  if (handlers.size() == handlers.capacity()) {
    if (!state_.make_room((handlers.size() + 1) * sizeof(Handler))) return Problem::OutOfMemory;
    handlers.reserve(2 * handlers.size() + 1);
  }
  handlers.push_back({instruction_.target, state_.frames[state_.depth].function, state_.depth, state_.height});
  return std::nullopt;
}

Fault Interpreter::end_try() {
  state_.handlers.resize(state_.handlers.size() - std::min<std::size_t>(state_.handlers.size(), instruction_.operand));
  return std::nullopt;
}

Fault Interpreter::fail_on_purpose() {
  if (const Fault wrong = expect(operand(0), kinds(Kind::Text))) return wrong;
  const auto problem = static_cast<Problem>(instruction_.operand);
  std::string_view text = state_.heap[operand(0)].text;
  state_.burn_fuel(text.size());
  std::vector<std::string> details;
  // The program's own message is one detail, and no other problem has more than three.
  while (problem != Problem::Raised && details.size() < 2 && text.find(' ') != std::string_view::npos) {
    details.emplace_back(text.substr(0, text.find(' ')));
    text.remove_prefix(details.back().size() + 1);
  }
  details.emplace_back(text);
  return fault(problem, std::move(details));
}

Fault Interpreter::print() {
  if (operand(0).is(Kind::Nothing)) return Problem::NoValue;
  const std::size_t room = state_.limits.output_bytes - state_.output_bytes;
  std::string line;
  if (const Fault failure = spell(operand(0), room, line)) return failure;
  line += '\n';
  if (line.size() > room) return Problem::TooMuchOutput;
  state_.output_bytes += line.size();
  if (on_output_) on_output_(line);
  return std::nullopt;
}

Fault Interpreter::print_own() { return state_.own_height() > 0 ? print() : Problem::NothingToPrint; }

Fault Interpreter::read() {
  if (const Fault wrong = expect(operand(0), kinds(Kind::Text))) return wrong;
  const std::string prompt = state_.heap[operand(0)].text;
  if (prompt.size() > state_.limits.output_bytes - state_.output_bytes) return Problem::TooMuchOutput;
  state_.output_bytes += prompt.size();
  if (on_output_ && !prompt.empty()) on_output_(prompt);
  const std::optional<std::string> line = on_input_ ? on_input_(prompt) : std::nullopt;
  return line ? give_text(1, *line) : Problem::NoInput;
}

Fault Interpreter::refuse(Value value) {
  return value.is(Kind::Nothing) ? Problem::NoValue : fault(Problem::WrongKind, {described(value, state_)});
}

Diagnostic Interpreter::diagnostic(Problem problem) && {
  if (problem == Problem::OutOfMemory) details_ = {std::to_string(state_.limits.memory_bytes)};
  if (problem == Problem::TooMuchOutput) details_ = {std::to_string(state_.limits.output_bytes)};
  if (problem == Problem::TooManySteps) details_ = {std::to_string(state_.limits.steps)};
  Diagnostic diagnostic{problem, state_.program->origins[state_.next].span};
  if (details_.empty()) return diagnostic;
  diagnostic.detail = std::move(details_.front());
  diagnostic.more.assign(details_.begin() + 1, details_.end());
  return diagnostic;
}

}  // namespace shapelang::lang
