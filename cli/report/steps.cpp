#include "cli/report/steps.hpp"

#include <algorithm>
#include <array>

#include "cli/catalogue/words.hpp"
#include "cli/io/printable.hpp"
#include "lang/assembler/listing.hpp"
#include "lang/shape/expansion.hpp"
#include "lang/shape/lexer.hpp"
#include "lang/unicode.hpp"

namespace shapelang::cli {
namespace {

using lang::Opcode;
using lang::Value;

constexpr std::size_t kWidestName = 40;
constexpr std::size_t kMostValuesShown = 12;

std::string token_at(const Source& source, lang::Span span) {
  const std::string_view text = span.in(source.text());
  if (source.language == lang::Language::Assembler) return lang::to_upper(text);
  return lang::spelling(lang::Lexer(text).next(), text);
}

std::string log_of(const lang::Program& program, const StepView& view, std::span<const Value> before, Tongue tongue) {
  const lang::Instruction& instruction = program.code[view.step->address];
  const auto was = [&](std::size_t depth) { return to_string(before[before.size() - 1 - depth]); };
  const auto top = [&] { return to_string(view.step->stack.back()); };
  const auto variable = [&] { return head_of(program.variables[instruction.operand], kWidestName); };
  const auto register_name = [&] { return 'R' + std::to_string(instruction.operand); };
  const bool jumped = view.step->next != view.step->address + 1;
  switch (instruction.opcode) {
    case Opcode::Push:
    case Opcode::Duplicate:
      return words::kPushes.in(tongue, {top()});
    case Opcode::Pop:
    case Opcode::Tidy:
      return view.step->stack.size() < before.size() ? words::kPops.in(tongue, {was(0)}) : words::kGoesOn.in(tongue);
    case Opcode::Swap:
      return words::kSwaps.in(tongue, {was(1), was(0)});
    case Opcode::PushRegister:
      return words::kLoads.in(tongue, {register_name(), top()});
    case Opcode::PopRegister:
      return words::kStores.in(tongue, {register_name(), was(0)});
    case Opcode::Load:
      return words::kLoads.in(tongue, {variable(), top()});
    case Opcode::Store:
      return words::kStores.in(tongue, {variable(), was(0)});
    case Opcode::Negate:
      return words::kGives.in(tongue, {"-(" + was(0) + ')', top()});
    case Opcode::Add:
    case Opcode::Subtract:
    case Opcode::Multiply:
    case Opcode::Divide:
    case Opcode::DivideRounding:
    case Opcode::Remainder:
    case Opcode::Power:
    case Opcode::Compare:
    case Opcode::Less:
    case Opcode::LessOrEqual:
    case Opcode::Greater:
    case Opcode::Equal:
    case Opcode::NotEqual:
      return words::kGives.in(tongue, {was(1) + ' ' + view.token + ' ' + was(0), top()});
    case Opcode::JumpIfNotPositive:
      return (before.back().integer() > 0 ? words::kIsTrue : words::kIsFalse).in(tongue, {was(0)});
    case Opcode::For:
      return words::kRepeats.in(tongue, {was(0)});
    case Opcode::Next:
      return (jumped ? words::kNextRound : words::kLoopEnds).in(tongue);
    case Opcode::Mark:
      return words::kMarks.in(tongue);
    case Opcode::Print:
      return words::kPrints.in(tongue, {top()});
    case Opcode::Jump:
    case Opcode::JumpIfZero:
    case Opcode::JumpIfNotZero:
    case Opcode::Halt:
      break;
  }
  return (jumped ? words::kJumps : words::kGoesOn).in(tongue);
}

std::string stack_text(std::span<const Value> stack) {
  std::string text = stack.size() > kMostValuesShown ? "…" : "";
  for (const Value value : stack.last(std::min(stack.size(), kMostValuesShown))) {
    text += (text.empty() ? "" : ", ") + to_string(value);
  }
  return '[' + text + ']';
}

std::string short_name_of(const Place& place, Tongue tongue) {
  if (place.figure) return words::kFigure.in(tongue, {std::to_string(*place.figure + 1)});
  return std::to_string(place.position.line) + ':' + std::to_string(place.position.column);
}

}  // namespace

std::vector<StepView> view_steps(const Source& source, const Execution& execution, std::span<const Value> first_stack,
                                 Tongue tongue) {
  std::vector<StepView> views;
  if (!execution.program) return views;
  const lang::Program& program = *execution.program;
  const lang::Listing listing(program);
  const Places places(source);
  std::span<const Value> before = first_stack;
  for (const lang::Step& step : execution.outcome.trace) {
    const lang::Span span = program.origins[step.address].span;
    StepView view{&step, span, places.of(span), head_of(token_at(source, span), kWidestName),
                  head_of(listing.instruction_at(step.address), kWidestName)};
    if (source.language == lang::Language::Shapelang) {
      const bool shrank = step.stack.size() < before.size();
      view.rpn = head_of(lang::rpn_word(program, source.text(), step.address, shrank), kWidestName);
    }
    view.log = log_of(program, view, before, tongue);
    views.push_back(std::move(view));
    before = step.stack;
  }
  return views;
}

std::string trace_table(std::span<const StepView> steps, Tongue tongue) {
  using Row = std::array<std::string, 5>;
  std::vector<Row> rows{{words::kStep.in(tongue), words::kWhere.in(tongue), words::kInstruction.in(tongue),
                         words::kStepLog.in(tongue), words::kStackHistory.in(tongue)}};
  std::string rpn;
  for (const StepView& view : steps) {
    if (!view.rpn.empty()) rpn += ' ' + view.rpn;
    rows.push_back({std::to_string(rows.size()), short_name_of(view.place, tongue) + ' ' + view.token, view.instruction,
                    view.log, stack_text(view.step->stack)});
  }

  std::array<std::size_t, 4> widths{};  // The last column needs no padding.
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      widths.at(column) = std::max(widths.at(column), width_of(row.at(column)) + 2);
    }
  }
  std::string text = rpn.empty() ? "" : words::kRpn.in(tongue) + ':' + rpn + "\n\n";
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column) text += padded(row.at(column), widths.at(column));
    text += row.back() + '\n';
  }
  return text;
}

}  // namespace shapelang::cli
