#include "cli/core/report/narrator.hpp"

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"

namespace shapelang::cli {
namespace {

constexpr std::size_t kMostArgumentsShown = 6;
constexpr std::size_t kMostCallsShown = 6;

/// An addition may come from `+=`, or from the keyword of a loop.
std::string sign_of(lang::Opcode opcode, const std::string& token) {
  if (opcode == lang::Opcode::Add) return "+";
  if (opcode == lang::Opcode::Subtract) return "-";
  return opcode == lang::Opcode::Multiply ? "*" : token;
}

bool has_jumped(const StepView& view) { return view.step->next != view.step->address + 1; }

}  // namespace

std::string Narrator::tell(const StepView& view, std::span<const lang::Value> before) {
  std::string words = words_for(view, before);
  activations_.resize(view.step->depth + 1);
  return words;
}

std::string Narrator::calls() const {
  const std::size_t depth = activations_.size() - 1;
  std::string text = depth > kMostCallsShown ? "…" : "";
  for (const Activation& each : std::span(activations_).last(std::min(depth, kMostCallsShown))) {
    text += (text.empty() ? "" : " › ") + each.name;
  }
  return text;
}

std::string Narrator::call(const StepView& view, std::span<const lang::Value> before) {
  const lang::Function& function = program_.functions[program_.code[view.step->address].operand];
  const std::string name = head_of(function.name, kWidestName);
  std::string arguments;
  for (const lang::Value value :
       before.last(function.parameters).first(std::min<std::size_t>(function.parameters, kMostArgumentsShown))) {
    arguments += (arguments.empty() ? "" : ", ") + view.show(value);
  }
  if (function.parameters > kMostArgumentsShown) arguments += ", …";
  activations_.push_back({name + '(' + arguments + ')'});
  return (function.parameters == 0 ? words::kCalls : words::kCallsWith).in(locale_, {name, arguments});
}

std::string Narrator::test(const StepView& view, lang::Value condition) {
  // A jump to the next instruction tells nothing.
  const bool holds = condition.is(lang::Kind::Integer) ? condition.integer() > 0 : !has_jumped(view);
  const lang::Purpose purpose = program_.origins[view.step->address].purpose;
  const std::string value = view.show(condition);
  if (purpose == lang::Purpose::TestsLoop) {
    std::int64_t& round = activations_.back().tested[view.step->address];
    round = holds ? round + 1 : 0;
    return (holds ? words::kTrueForRound : words::kFalseEndsLoop).in(locale_, {value, std::to_string(round)});
  }
  if (holds) return words::kIsTrue.in(locale_, {value});
  return (purpose == lang::Purpose::TestsBranch ? words::kFalseSkips : words::kIsFalse).in(locale_, {value});
}

std::string Narrator::count(const StepView& view, std::span<const lang::Value> before) {
  const lang::Instruction& instruction = program_.code[view.step->address];
  Rounds& rounds = activations_.back().counted[instruction.operand];
  if (instruction.opcode == lang::Opcode::For) {
    rounds = {1, before.back().integer()};
    if (rounds.total <= 0) return words::kNoRounds.in(locale_);
  } else if (!has_jumped(view)) {
    return words::kLoopEnds.in(locale_);
  } else if (++rounds.current > rounds.total) {
    return words::kNextRound.in(locale_);  // Assembler may have set the count by itself.
  }
  return words::kRoundOf.in(locale_, {std::to_string(rounds.current), std::to_string(rounds.total)});
}

std::string Narrator::jump(const StepView& view) const {
  using enum lang::Purpose;
  switch (program_.origins[view.step->address].purpose) {
    case SkipsDefinition:
      return words::kKeepsForLater.in(locale_);
    case SkipsBranches:
      return (view.own_token == "ELSE" ? words::kSkipsElse : words::kSkipsBranches).in(locale_);
    case RepeatsLoop:
      return words::kTestsAgain.in(locale_);
    case LeavesLoop:
      return words::kLeavesLoop.in(locale_);
    case EndsRound:
      return words::kEndsRound.in(locale_);
    default:
      return (language_ == lang::Language::Assembler && has_jumped(view) ? words::kJumps : words::kGoesOn).in(locale_);
  }
}

std::string Narrator::words_for(const StepView& view, std::span<const lang::Value> before) {
  using enum lang::Opcode;
  const lang::Instruction& instruction = program_.code[view.step->address];
  const std::vector<lang::Value>& after = view.step->stack;
  const auto was = [&](std::size_t depth) { return view.show(before[before.size() - 1 - depth]); };
  const auto top = [&] { return view.show(after.back()); };
  const auto variable = [&] { return head_of(program_.variables[instruction.operand], kWidestName); };
  const auto register_name = [&] { return 'R' + std::to_string(instruction.operand); };
  const std::string sign = lang::is_text_language(language_) ? sign_of(instruction.opcode, view.token) : view.token;
  if (view.step->caught) return words::kCatches.in(locale_, {view.show(after[after.size() - 3])});
  // clang-format off
  switch (instruction.opcode) {
    case Push: case Duplicate: case Over:
                            return words::kPushes.in(locale_, {top()});
    case Pop: case Tidy: case JumpIfNothing:
                            return after.size() < before.size() ? words::kPops.in(locale_, {was(0)}) : words::kGoesOn.in(locale_);
    case Swap:              return words::kSwaps.in(locale_, {was(1), was(0)});
    case PushRegister:      return words::kLoads.in(locale_, {register_name(), top()});
    case PopRegister:       return words::kStores.in(locale_, {register_name(), was(0)});
    case Load:              return words::kLoads.in(locale_, {variable(), top()});
    case Store:             return words::kStores.in(locale_, {variable(), was(0)});
    case Negate:            return words::kGives.in(locale_, {"-(" + was(0) + ')', top()});
    case Not:               return words::kGives.in(locale_, {view.token + ' ' + was(0), top()});
    case Add: case Subtract: case Multiply: case Divide: case DivideRounding: case DivideDown: case Remainder:
    case Modulo: case Power: case Compare: case Less: case LessOrEqual: case Greater: case GreaterOrEqual: case Equal:
    case NotEqual:          return words::kGives.in(locale_, {was(1) + ' ' + sign + ' ' + was(0), top()});
    case JumpIfNotPositive: return test(view, before.back());
    case For: case Next:    return count(view, before);
    case Rounds: case RoundsThrough:
                            return words::kRepeats.in(locale_, {top()});
    case Mark:              return words::kMarks.in(locale_);
    case Print: case PrintOwn:
                            return words::kPrints.in(locale_, {top()});
    case Read:              return words::kReads.in(locale_, {top()});
    case Call:              return call(view, before);
    case Return: case Leave:
                            if (after.empty() || after.back().is(lang::Kind::Nothing)) return words::kReturnsNothing.in(locale_);
                            return words::kReturns.in(locale_, {top()});
    case Cast:              return words::kBecomes.in(locale_, {was(0), top()});
    case Expect: case Fit:  return words::kChecks.in(locale_, {top()});
    case Holds:             return words::kChecks.in(locale_, {was(1)});
    case Length:            return words::kLengthIs.in(locale_, {top()});
    case Join: case Repeat: case MakeArray: case MakeRecord: case Fill: case New:
                            return words::kMakes.in(locale_, {top()});
    case Copy:              return words::kCopies.in(locale_, {top()});
    case Get: case Fetch:   return words::kLoads.in(locale_, {view.token, top()});
    case Set: case Assign:  return words::kStores.in(locale_, {view.token, was(0)});
    case Refer: case ReferToItem:
                            return words::kPointsAt.in(locale_, {view.token});
    case Free:              return words::kFrees.in(locale_, {was(0)});
    case Try:               return words::kWatches.in(locale_);
    case EndTry:            return words::kStopsWatching.in(locale_);
    case JumpIfZero: case JumpIfNotZero:
                            if (!lang::is_text_language(language_)) break;
                            return (has_jumped(view) == (instruction.opcode == JumpIfNotZero) ? words::kHolds : words::kFails).in(locale_);
    case Jump: case Fail: case Halt:
                            break;
  }
  // clang-format on
  return jump(view);
}

}  // namespace shapelang::cli
