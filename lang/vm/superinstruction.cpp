#include "lang/vm/superinstruction.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "lang/vm/arithmetic.hpp"

namespace shapelang::lang {
namespace {

using enum Opcode;
using enum Operands;
using enum Result;

void give_up(const Superinstruction* at, Value* top, std::int64_t steps_left, CachedState& cached) {
  cached.stopped_at = at;
  cached.top = top;
  cached.steps_left = steps_left;
}

/// A superinstruction's view of the machine.
struct Context {
  const Superinstruction* at;
  Value* top;
  CachedState& cached;

  Value& operator[](Location location) const {
    auto* area = reinterpret_cast<std::byte*>(cached.areas[static_cast<std::size_t>(location.area)]);
    return *reinterpret_cast<Value*>(area + location.offset);
  }
  bool has(std::ptrdiff_t values) const {
    // In bytes, since a difference of pointers would divide by nine.
    const auto bytes = reinterpret_cast<std::byte*>(top) - reinterpret_cast<std::byte*>(cached.floor);
    return values == 0 || bytes >= values * static_cast<std::ptrdiff_t>(sizeof(Value));
  }
  bool has_room() const { return top < cached.ceiling; }
  const Superinstruction* onward() const { return at + 1; }
  const Superinstruction* jump_if(bool condition) const { return condition ? at->target : at + 1; }
};

/// Every action is this round some work. The work returns the next superinstruction, or changes nothing and returns
/// null. `Then` is the next one's action where that is known, which spares the jump to it. `Otherwise` gets what the
/// work cannot do.
template <auto Work, Action Then = nullptr, Action Otherwise = give_up>
[[gnu::flatten]] void act(const Superinstruction* at, Value* top, std::int64_t steps_left, CachedState& cached) {
  Context context{at, top, cached};
  const std::int64_t then_left = steps_left - at->steps;
  const Superinstruction* next = then_left >= 0 ? Work(context) : nullptr;
  if (next == nullptr) [[unlikely]] {
    Otherwise(at, top, steps_left, cached);
  } else if constexpr (Then != nullptr) {
    Then(next, context.top, then_left, cached);
  } else {
    next->action(next, context.top, then_left, cached);
  }
}

/// Keeps a rarer case's code, and the registers that it needs, out of the action that falls back on it.
template <auto Work>
[[gnu::noinline]] void act_apart(const Superinstruction* at, Value* top, std::int64_t steps_left, CachedState& cached) {
  act<Work>(at, top, steps_left, cached);
}

constexpr int stacked(Operands operands) { return 2 - static_cast<int>(operands); }

template <Operands From>
const Value& first(const Context& context) {
  return From == Located ? context[context.at->a] : context.top[-stacked(From)];
}

template <Operands From>
const Value& second(const Context& context) {
  return From == Stacked ? context.top[-1] : context[context.at->b];
}

template <Result To>
const Superinstruction* deliver(Context& context, int taken, Value result) {
  if (To == Pushed && taken == 0 && !context.has_room()) return nullptr;
  context.top -= taken;
  (To == Pushed ? *context.top++ : context[context.at->c]) = result;
  return context.onward();
}

template <bool FromLocation, Result To>
const Superinstruction* move(Context& context) {
  if (!context.has(FromLocation ? 0 : 1)) return nullptr;
  const Value value = FromLocation ? context[context.at->b] : context.top[-1];
  return FromLocation && value.is(Kind::Unset) ? nullptr : deliver<To>(context, FromLocation ? 0 : 1, value);
}

/// In one test, since the compiler would lay the second of two out as the unlikely way.
bool are_integers(const Value& a, const Value& b) {
  static_assert(static_cast<int>(Kind::Integer) == 0);
  return (static_cast<std::uint8_t>(a.kind()) | static_cast<std::uint8_t>(b.kind())) == 0;
}

bool are_reals(const Value& a, const Value& b) {
  constexpr Kinds kReals = kinds(Kind::Real, Kind::Single);
  return a.is_any(kReals) && b.is_any(kReals);
}

template <Opcode Code, Operands From, Result To>
const Superinstruction* calculate(Context& context) {
  if (!context.has(stacked(From))) return nullptr;
  const Value& a = first<From>(context);
  const Value& b = second<From>(context);
  constexpr IntegerOperation kOperation = integer_operation(Code);
  std::int64_t result = a.integer();
  if (!are_integers(a, b) || kOperation(result, b.integer())) [[unlikely]]
    return nullptr;
  return deliver<To>(context, stacked(From), Value(result));
}

template <Opcode Code, Operands From, Result To>
const Superinstruction* calculate_with_reals(Context& context) {
  if (!context.has(stacked(From))) return nullptr;
  const Value& a = first<From>(context);
  const Value& b = second<From>(context);
  if (are_integers(a, b) || !a.is_any(kNumberKinds) || !b.is_any(kNumberKinds) || (Code == Divide && b.real() == 0))
    return nullptr;
  double result = a.real();
  if (Code == Add) result += b.real();
  if (Code == Subtract) result -= b.real();
  if (Code == Multiply) result *= b.real();
  if (Code == Divide) result /= b.real();
  return std::isfinite(result) ? deliver<To>(context, stacked(From), Value::real_of(result)) : nullptr;
}

template <Opcode Code, Operands From, Result To>
constexpr Action calculating() {
  if constexpr (Code == Add || Code == Subtract || Code == Multiply || Code == Divide)
    return act<calculate<Code, From, To>, nullptr, act_apart<calculate_with_reals<Code, From, To>>>;
  else
    return act<calculate<Code, From, To>>;
}

template <Opcode Code>
const Superinstruction* update(Context& context) {
  Value& variable = context[context.at->a];
  const Value& amount = context[context.at->b];
  constexpr IntegerOperation kOperation = integer_operation(Code);
  std::int64_t result = variable.integer();
  if (!are_integers(variable, amount) || kOperation(result, amount.integer())) [[unlikely]]
    return nullptr;
  variable = Value(result);
  return context.onward();
}

/// False where only the interpreter can tell.
template <Opcode Code>
bool compare(const Value& a, const Value& b, bool& truth) {
  if (are_integers(a, b) || (a.is(Kind::Character) && b.is(Kind::Character))) [[likely]] {
    truth = holds(Code, a.integer(), b.integer());
    return true;
  }
  if (are_reals(a, b)) {
    truth = holds(Code, a.real(), b.real());
    return true;
  }
  constexpr Kinds kPointers = kinds(Kind::Pointer, Kind::Null);
  truth = (a == b) == (Code == Equal);
  return (Code == Equal || Code == NotEqual) &&
         ((a.is(Kind::Boolean) && b.is(Kind::Boolean)) || (a.is_any(kPointers) && b.is_any(kPointers)));
}

template <Opcode Code, Operands From, Result To>
const Superinstruction* answer(Context& context) {
  bool truth = false;
  if (!context.has(stacked(From)) || !compare<Code>(first<From>(context), second<From>(context), truth)) return nullptr;
  return deliver<To>(context, stacked(From), Value(truth ? 1 : 0));
}

template <Opcode Code, Operands From>
const Superinstruction* branch(Context& context) {
  bool truth = false;
  if (!context.has(stacked(From)) || !compare<Code>(first<From>(context), second<From>(context), truth)) return nullptr;
  context.top -= stacked(From);
  return context.jump_if(truth);
}

template <Opcode Code, bool FromLocation>
const Superinstruction* test(Context& context) {
  if (!context.has(FromLocation ? 0 : 1)) return nullptr;
  const Value& value = FromLocation ? context[context.at->b] : context.top[-1];
  if (!value.is_any(kinds(Kind::Integer, Kind::Boolean))) return nullptr;
  const std::int64_t number = value.integer();
  if (!FromLocation) --context.top;
  return context.jump_if(Code == JumpIfNotPositive ? number <= 0 : (number == 0) == (Code == JumpIfZero));
}

Value* item_of(const Context& context, const Value& container, const Value& index) {
  if (!container.is_any(kinds(Kind::Array, Kind::Record)) || !index.is(Kind::Integer)) return nullptr;
  std::vector<Value>& items = context.cached.objects[container.handle()].items;
  const auto place = static_cast<std::uint64_t>(index.integer());
  return place < items.size() ? items.data() + place : nullptr;
}

template <Operands From, Result To>
const Superinstruction* get(Context& context) {
  const Value* item =
      context.has(stacked(From)) ? item_of(context, first<From>(context), second<From>(context)) : nullptr;
  return item == nullptr ? nullptr : deliver<To>(context, stacked(From), *item);
}

template <int Located>
const Superinstruction* set(Context& context) {
  constexpr int kStacked = 3 - Located;
  if (!context.has(kStacked)) return nullptr;
  const Value value = Located >= 1 ? context[context.at->c] : context.top[-1];
  Value* item = item_of(context, Located >= 3 ? context[context.at->a] : context.top[-kStacked],
                        Located >= 2 ? context[context.at->b] : context.top[1 - kStacked]);
  if (item == nullptr || value.is(Kind::Unset)) return nullptr;
  *item = value;
  context.top -= kStacked;
  return context.onward();
}

Value* variables_at(const Context& context, std::uint32_t slot) {
  return context.cached.areas[static_cast<std::size_t>(Location::Area::Main)] + slot;
}

Value* target_of(const Context& context, const Value& reference) {
  if (reference.is(Kind::VariableReference)) {
    Value* variable =
        reference.handle() < context.cached.frame->end ? variables_at(context, reference.handle()) : nullptr;
    return variable != nullptr && !variable->is(Kind::Unset) ? variable : nullptr;
  }
  if (!reference.is_any(kinds(Kind::Pointer, Kind::ItemReference))) return nullptr;
  std::vector<Value>& items = context.cached.objects[reference.handle()].items;
  return reference.item() < items.size() ? &items[reference.item()] : nullptr;
}

const Superinstruction* fetch(Context& context) {
  const Value* target = context.has(1) ? target_of(context, context.top[-1]) : nullptr;
  return target == nullptr ? nullptr : deliver<Pushed>(context, 1, *target);
}

const Superinstruction* assign(Context& context) {
  Value* target = context.has(2) ? target_of(context, context.top[-2]) : nullptr;
  if (target == nullptr) return nullptr;
  *target = context.top[-1];
  context.top -= 2;
  return context.onward();
}

const Superinstruction* call(Context& context) {
  CachedState& cached = context.cached;
  const Superinstruction& at = *context.at;
  const std::uint32_t begin = cached.frame->end;
  const std::uint32_t end = begin + at.variables;
  if (!context.has(at.parameters) || cached.frame == cached.last_frame || end > cached.slot_count) return nullptr;
  Value* const variables = variables_at(context, begin);
  // One by one, and downward: as a copy and a fill, these few values would cost two calls into the C library.
  for (std::size_t slot = at.variables; slot-- > 0;) {
    variables[slot] = slot < at.parameters ? *--context.top : Value(Kind::Unset);
  }
  *++cached.frame = {at.address + 1,
                     at.operand,
                     begin,
                     end,
                     std::exchange(cached.latest[at.operand], begin),
                     static_cast<std::uint32_t>(context.top - cached.floor)};
  cached.areas[static_cast<std::size_t>(Location::Area::Frame)] = variables;
  return at.target;
}

const Superinstruction* leave(Context& context) {
  CachedState& cached = context.cached;
  const Frame& frame = *cached.frame;
  if (frame.function == kMainFunction) return nullptr;
  cached.latest[frame.function] = frame.shadowed;
  cached.areas[static_cast<std::size_t>(Location::Area::Frame)] = variables_at(context, (--cached.frame)->begin);
  return cached.entries[frame.return_to];
}

const Superinstruction* leave_with_top(Context& context) {
  Value* const floor = context.cached.floor + context.cached.frame->floor;
  if (context.cached.frame->function == kMainFunction || context.top <= floor) return nullptr;
  *floor = context.top[-1];
  context.top = floor + 1;
  return leave(context);
}

const Superinstruction* jump(Context& context) { return context.at->target; }

const Superinstruction* next_round(Context& context) {
  Value& rounds = context[context.at->c];
  if (!rounds.is(Kind::Integer)) return nullptr;
  if (rounds.integer() <= 1) [[unlikely]]
    return context.onward();
  rounds = Value(rounds.integer() - 1);
  return context.at->target;
}

const Superinstruction* first_round(Context& context) {
  if (!context.has(1) || !context.top[-1].is(Kind::Integer)) return nullptr;
  const Value rounds = context[context.at->c] = *--context.top;
  return context.jump_if(rounds.integer() <= 0);
}

const Superinstruction* mark(Context& context) {
  return deliver<Stored>(context, 0, Value(context.top - context.cached.floor));
}

const Superinstruction* tidy(Context& context) {
  const Value& height = context[context.at->c];
  if (!height.is(Kind::Integer)) return nullptr;
  if (context.top - context.cached.floor > std::max<std::int64_t>(height.integer(), 0)) --context.top;
  return context.onward();
}

const Superinstruction* pop(Context& context) {
  if (!context.has(1)) return nullptr;
  --context.top;
  return context.onward();
}

template <int Depth>
const Superinstruction* repeat_value(Context& context) {
  return context.has(Depth) ? deliver<Pushed>(context, 0, context.top[-Depth]) : nullptr;
}

const Superinstruction* skip_nothing(Context& context) {
  if (!context.has(1)) return nullptr;
  if (!context.top[-1].is(Kind::Nothing)) return context.onward();
  --context.top;
  return context.at->target;
}

/// For `EXPECT`, and for a `CAST` that has nothing to do.
const Superinstruction* expect(Context& context) {
  return context.has(1) && context.top[-1].is_any(context.at->operand) ? context.onward() : nullptr;
}

template <Kind To>
const Superinstruction* cast_integer(Context& context) {
  if (!context.has(1) || !context.top[-1].is(Kind::Integer)) return expect(context);
  const Value value = context.top[-1];
  return deliver<Pushed>(context, 1,
                         To == Kind::Real ? Value::real_of(value.real()) : Value::boolean_of(value.integer() != 0));
}

template <Opcode Code, Operands From, Result To>
constexpr Action combined() {
  if constexpr (Code == Get)
    return act<get<From, To>>;
  else if constexpr (is_comparison(Code))
    return act<answer<Code, From, To>>;
  else
    return calculating<Code, From, To>();
}

template <Opcode Code>
Action updating_by(bool ends_round) {
  constexpr Action kWithReals = act_apart<calculate_with_reals<Code, Located, Stored>>;
  return ends_round ? act<update<Code>, act<next_round>, kWithReals> : act<update<Code>, nullptr, kWithReals>;
}

template <Opcode Code>
Action combining_with(Operands operands, Result result) {
  constexpr std::array kActions{combined<Code, Stacked, Pushed>(),       combined<Code, Stacked, Stored>(),
                                combined<Code, SecondLocated, Pushed>(), combined<Code, SecondLocated, Stored>(),
                                combined<Code, Located, Pushed>(),       combined<Code, Located, Stored>()};
  return kActions.at(2 * static_cast<std::size_t>(operands) + static_cast<std::size_t>(result));
}

template <Opcode... Codes>
Action combining_among(Opcode opcode, Operands operands, Result result) {
  Action action = nullptr;
  ((action = opcode == Codes ? combining_with<Codes>(operands, result) : action), ...);
  return action;
}

template <Opcode... Codes>
Action branching_among(Opcode opcode, Operands operands) {
  const auto pick = [&](std::array<Action, 3> actions) { return actions.at(static_cast<std::size_t>(operands)); };
  Action action = nullptr;
  ((action = opcode == Codes
                 ? pick({act<branch<Codes, Stacked>>, act<branch<Codes, SecondLocated>>, act<branch<Codes, Located>>})
                 : action),
   ...);
  return action;
}

}  // namespace

Action giving_up() { return give_up; }

Action moving(bool from_location, Result result) {
  if (!from_location) return act<move<false, Stored>>;
  return result == Stored ? act<move<true, Stored>> : act<move<true, Pushed>>;
}

Action combining(Opcode opcode, Operands operands, Result result) {
  return combining_among<Add, Subtract, Multiply, Divide, DivideRounding, DivideDown, Remainder, Modulo, Power, Get,
                         Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual>(opcode, operands, result);
}

Action updating(Opcode opcode, bool ends_round) {
  if (opcode == Add) return updating_by<Add>(ends_round);
  if (opcode == Subtract) return updating_by<Subtract>(ends_round);
  return opcode == Multiply ? updating_by<Multiply>(ends_round) : nullptr;
}

Action branching(Opcode comparison, Operands operands) {
  return branching_among<Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual>(comparison, operands);
}

Action testing(Opcode jump, bool from_location) {
  if (jump == JumpIfZero) return from_location ? act<test<JumpIfZero, true>> : act<test<JumpIfZero, false>>;
  if (jump == JumpIfNotZero) return from_location ? act<test<JumpIfNotZero, true>> : act<test<JumpIfNotZero, false>>;
  return from_location ? act<test<JumpIfNotPositive, true>> : act<test<JumpIfNotPositive, false>>;
}

Action setting(int located) {
  constexpr std::array kActions{act<set<0>>, act<set<1>>, act<set<2>>, act<set<3>>};
  return kActions.at(static_cast<std::size_t>(located));
}

Action performing(const Instruction& instruction) {
  // clang-format off
  switch (instruction.opcode) {
    case Pop:           return act<pop>;
    case Duplicate:     return act<repeat_value<1>>;
    case Over:          return act<repeat_value<2>>;
    case Jump:          return act<jump>;
    case JumpIfNothing: return act<skip_nothing>;
    case For:           return act<first_round>;
    case Next:          return act<next_round>;
    case Mark:          return act<mark>;
    case Tidy:          return act<tidy>;
    case Opcode::Call:  return act<call>;
    case Return:        return act<leave>;
    case Leave:         return act<leave_with_top>;
    case Fetch:         return act<fetch>;
    case Assign:        return act<assign>;
    case Expect:        return act<expect>;
    case Cast:          if (instruction.operand == kinds(Kind::Real)) return act<cast_integer<Kind::Real>>;
                        return instruction.operand == kinds(Kind::Boolean) ? act<cast_integer<Kind::Boolean>> : act<expect>;
    default:            return nullptr;
  }
  // clang-format on
}

}  // namespace shapelang::lang
