#include "cli/core/report/step_log.hpp"

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"

namespace shapelang::cli {
namespace {

constexpr std::size_t kMostArgumentsShown = 6;

/// An addition may come from `+=`, or from the keyword of a loop.
std::string sign_of(lang::Opcode opcode, const std::string& token) {
  if (opcode == lang::Opcode::Add) return "+";
  if (opcode == lang::Opcode::Subtract) return "-";
  return opcode == lang::Opcode::Multiply ? "*" : token;
}

std::string log_of_call(const lang::Function& function, const StepView& view, std::span<const lang::Value> before,
                        Locale locale) {
  const std::string name = head_of(function.name, kWidestName);
  if (function.parameters == 0) return words::kCalls.in(locale, {name});
  std::string arguments;
  for (const lang::Value value :
       before.last(function.parameters).first(std::min<std::size_t>(function.parameters, kMostArgumentsShown))) {
    arguments += (arguments.empty() ? "" : ", ") + view.show(value);
  }
  return words::kCallsWith.in(locale,
                              {name, function.parameters > kMostArgumentsShown ? arguments + ", …" : arguments});
}

}  // namespace

std::string log_of(const lang::Program& program, lang::Language language, const StepView& view,
                   std::span<const lang::Value> before, Locale locale) {
  using enum lang::Opcode;
  const lang::Instruction& instruction = program.code[view.step->address];
  const std::vector<lang::Value>& after = view.step->stack;
  const auto was = [&](std::size_t depth) { return view.show(before[before.size() - 1 - depth]); };
  const auto top = [&] { return view.show(after.back()); };
  const auto variable = [&] { return head_of(program.variables[instruction.operand], kWidestName); };
  const auto register_name = [&] { return 'R' + std::to_string(instruction.operand); };
  const auto truth = [&](bool holds) { return (holds ? words::kIsTrue : words::kIsFalse).in(locale, {was(0)}); };
  const std::string sign = lang::is_text_language(language) ? sign_of(instruction.opcode, view.token) : view.token;
  const bool jumped = view.step->next != view.step->address + 1;
  if (view.step->caught) return words::kCatches.in(locale, {view.show(after[after.size() - 3])});
  // clang-format off
  switch (instruction.opcode) {
    case Push: case Duplicate: case Over:
                            return words::kPushes.in(locale, {top()});
    case Pop: case Tidy: case JumpIfNothing:
                            return after.size() < before.size() ? words::kPops.in(locale, {was(0)}) : words::kGoesOn.in(locale);
    case Swap:              return words::kSwaps.in(locale, {was(1), was(0)});
    case PushRegister:      return words::kLoads.in(locale, {register_name(), top()});
    case PopRegister:       return words::kStores.in(locale, {register_name(), was(0)});
    case Load:              return words::kLoads.in(locale, {variable(), top()});
    case Store:             return words::kStores.in(locale, {variable(), was(0)});
    case Negate:            return words::kGives.in(locale, {"-(" + was(0) + ')', top()});
    case Not:               return words::kGives.in(locale, {view.token + ' ' + was(0), top()});
    case Add: case Subtract: case Multiply: case Divide: case DivideRounding: case DivideDown: case Remainder:
    case Modulo: case Power: case Compare: case Less: case LessOrEqual: case Greater: case GreaterOrEqual: case Equal:
    case NotEqual:          return words::kGives.in(locale, {was(1) + ' ' + sign + ' ' + was(0), top()});
    case JumpIfNotPositive: return truth(before.back().is(lang::Kind::Integer) ? before.back().integer() > 0 : !jumped);
    case For:               return words::kRepeats.in(locale, {was(0)});
    case Rounds: case RoundsThrough:
                            return words::kRepeats.in(locale, {top()});
    case Next:              return (jumped ? words::kNextRound : words::kLoopEnds).in(locale);
    case Mark:              return words::kMarks.in(locale);
    case Print:             return words::kPrints.in(locale, {top()});
    case Read:              return words::kReads.in(locale, {top()});
    case Call:              return log_of_call(program.functions[instruction.operand], view, before, locale);
    case Return:            if (after.empty() || after.back().is(lang::Kind::Nothing)) return words::kReturnsNothing.in(locale);
                            return words::kReturns.in(locale, {top()});
    case Cast:              return words::kBecomes.in(locale, {was(0), top()});
    case Expect: case Fit:  return words::kChecks.in(locale, {top()});
    case Holds:             return words::kChecks.in(locale, {was(1)});
    case Length:            return words::kLengthIs.in(locale, {top()});
    case Join: case Repeat: case MakeArray: case MakeRecord: case Fill: case New:
                            return words::kMakes.in(locale, {top()});
    case Copy:              return words::kCopies.in(locale, {top()});
    case Get: case Fetch:   return words::kLoads.in(locale, {view.token, top()});
    case Set: case Assign:  return words::kStores.in(locale, {view.token, was(0)});
    case Refer: case ReferToItem:
                            return words::kPointsAt.in(locale, {view.token});
    case Free:              return words::kFrees.in(locale, {was(0)});
    case Try:               return words::kWatches.in(locale);
    case EndTry:            return words::kStopsWatching.in(locale);
    case JumpIfZero: case JumpIfNotZero:
                            if (!lang::is_text_language(language)) break;
                            return (jumped == (instruction.opcode == JumpIfNotZero) ? words::kHolds : words::kFails).in(locale);
    case Jump: case Fail: case Halt:
                            break;
  }
  // clang-format on
  return (jumped ? words::kJumps : words::kGoesOn).in(locale);
}

}  // namespace shapelang::cli
