#include "lang/vm/shortcut.hpp"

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

void give_up(const Shortcut* at, Value* top, std::int64_t steps_left, Track& track) {
  track.stopped_at = at;
  track.top = top;
  track.steps_left = steps_left;
}

/// A shortcut's view of the machine.
struct Hands {
  const Shortcut* at;
  Value* top;
  Track& track;

  Value& operator[](Location location) const {
    auto* area = reinterpret_cast<std::byte*>(track.areas[static_cast<std::size_t>(location.area)]);
    return *reinterpret_cast<Value*>(area + location.offset);
  }
  bool has(std::ptrdiff_t values) const {
    // In bytes, since a difference of pointers would divide by nine.
    const auto bytes = reinterpret_cast<std::byte*>(top) - reinterpret_cast<std::byte*>(track.floor);
    return values == 0 || bytes >= values * static_cast<std::ptrdiff_t>(sizeof(Value));
  }
  bool has_room() const { return top < track.ceiling; }
  const Shortcut* onward() const { return at + 1; }
  const Shortcut* jump_if(bool condition) const { return condition ? at->target : at + 1; }
};

/// Every action is this round some work. The work returns the next shortcut, or changes nothing and returns null.
template <auto Work>
[[gnu::flatten]] void act(const Shortcut* at, Value* top, std::int64_t steps_left, Track& track) {
  Hands hands{at, top, track};
  const std::int64_t then_left = steps_left - at->steps;
  const Shortcut* next = then_left >= 0 ? Work(hands) : nullptr;
  if (next == nullptr) [[unlikely]] {
    give_up(at, top, steps_left, track);
  } else {
    next->action(next, hands.top, then_left, track);
  }
}

constexpr int stacked(Operands operands) { return 2 - static_cast<int>(operands); }

template <Operands From>
const Value& first(const Hands& hands) {
  return From == Located ? hands[hands.at->a] : hands.top[-stacked(From)];
}

template <Operands From>
const Value& second(const Hands& hands) {
  return From == Stacked ? hands.top[-1] : hands[hands.at->b];
}

template <Result To>
const Shortcut* deliver(Hands& hands, int taken, Value result) {
  if (To == Pushed && taken == 0 && !hands.has_room()) return nullptr;
  hands.top -= taken;
  (To == Pushed ? *hands.top++ : hands[hands.at->c]) = result;
  return hands.onward();
}

template <bool FromLocation, Result To>
const Shortcut* move(Hands& hands) {
  if (!hands.has(FromLocation ? 0 : 1)) return nullptr;
  const Value value = FromLocation ? hands[hands.at->b] : hands.top[-1];
  return FromLocation && value.is(Kind::Unset) ? nullptr : deliver<To>(hands, FromLocation ? 0 : 1, value);
}

bool are_integers(const Value& a, const Value& b) { return a.is(Kind::Integer) && b.is(Kind::Integer); }

bool are_reals(const Value& a, const Value& b) {
  constexpr Kinds kReals = kinds(Kind::Real, Kind::Single);
  return a.is_any(kReals) && b.is_any(kReals);
}

template <Opcode Code, Operands From, Result To>
const Shortcut* calculate(Hands& hands) {
  if (!hands.has(stacked(From))) return nullptr;
  const Value& a = first<From>(hands);
  const Value& b = second<From>(hands);
  if (are_integers(a, b)) [[likely]] {
    constexpr IntegerOperation kOperation = integer_operation(Code);
    std::int64_t result = a.integer();
    return kOperation(result, b.integer()) ? nullptr : deliver<To>(hands, stacked(From), Value(result));
  }
  if constexpr (Code == Add || Code == Subtract || Code == Multiply || Code == Divide) {
    if (!a.is_any(kNumberKinds) || !b.is_any(kNumberKinds) || (Code == Divide && b.real() == 0)) return nullptr;
    double result = a.real();
    if (Code == Add) result += b.real();
    if (Code == Subtract) result -= b.real();
    if (Code == Multiply) result *= b.real();
    if (Code == Divide) result /= b.real();
    if (std::isfinite(result)) return deliver<To>(hands, stacked(From), Value::real_of(result));
  }
  return nullptr;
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
const Shortcut* answer(Hands& hands) {
  bool truth = false;
  if (!hands.has(stacked(From)) || !compare<Code>(first<From>(hands), second<From>(hands), truth)) return nullptr;
  return deliver<To>(hands, stacked(From), Value(truth ? 1 : 0));
}

template <Opcode Code, Operands From>
const Shortcut* branch(Hands& hands) {
  bool truth = false;
  if (!hands.has(stacked(From)) || !compare<Code>(first<From>(hands), second<From>(hands), truth)) return nullptr;
  hands.top -= stacked(From);
  return hands.jump_if(truth);
}

template <Opcode Code, bool FromLocation>
const Shortcut* test(Hands& hands) {
  if (!hands.has(FromLocation ? 0 : 1)) return nullptr;
  const Value& value = FromLocation ? hands[hands.at->b] : hands.top[-1];
  if (!value.is_any(kinds(Kind::Integer, Kind::Boolean))) return nullptr;
  const std::int64_t number = value.integer();
  if (!FromLocation) --hands.top;
  return hands.jump_if(Code == JumpIfNotPositive ? number <= 0 : (number == 0) == (Code == JumpIfZero));
}

Value* item_of(const Hands& hands, const Value& container, const Value& index) {
  if (!container.is_any(kinds(Kind::Array, Kind::Record)) || !index.is(Kind::Integer)) return nullptr;
  std::vector<Value>& items = hands.track.objects[container.handle()].items;
  const auto place = static_cast<std::uint64_t>(index.integer());
  return place < items.size() ? items.data() + place : nullptr;
}

template <Operands From, Result To>
const Shortcut* get(Hands& hands) {
  const Value* item = hands.has(stacked(From)) ? item_of(hands, first<From>(hands), second<From>(hands)) : nullptr;
  return item == nullptr ? nullptr : deliver<To>(hands, stacked(From), *item);
}

template <int Located>
const Shortcut* set(Hands& hands) {
  constexpr int kStacked = 3 - Located;
  if (!hands.has(kStacked)) return nullptr;
  const Value value = Located >= 1 ? hands[hands.at->c] : hands.top[-1];
  Value* item = item_of(hands, Located >= 3 ? hands[hands.at->a] : hands.top[-kStacked],
                        Located >= 2 ? hands[hands.at->b] : hands.top[1 - kStacked]);
  if (item == nullptr || value.is(Kind::Unset)) return nullptr;
  *item = value;
  hands.top -= kStacked;
  return hands.onward();
}

Value* variables_at(const Hands& hands, std::uint32_t slot) {
  return hands.track.areas[static_cast<std::size_t>(Location::Area::Main)] + slot;
}

Value* target_of(const Hands& hands, const Value& reference) {
  if (reference.is(Kind::VariableReference)) {
    Value* variable = reference.handle() < hands.track.frame->end ? variables_at(hands, reference.handle()) : nullptr;
    return variable != nullptr && !variable->is(Kind::Unset) ? variable : nullptr;
  }
  if (!reference.is_any(kinds(Kind::Pointer, Kind::ItemReference))) return nullptr;
  std::vector<Value>& items = hands.track.objects[reference.handle()].items;
  return reference.item() < items.size() ? &items[reference.item()] : nullptr;
}

const Shortcut* fetch(Hands& hands) {
  const Value* target = hands.has(1) ? target_of(hands, hands.top[-1]) : nullptr;
  return target == nullptr ? nullptr : deliver<Pushed>(hands, 1, *target);
}

const Shortcut* assign(Hands& hands) {
  Value* target = hands.has(2) ? target_of(hands, hands.top[-2]) : nullptr;
  if (target == nullptr) return nullptr;
  *target = hands.top[-1];
  hands.top -= 2;
  return hands.onward();
}

const Shortcut* call(Hands& hands) {
  Track& track = hands.track;
  const Shortcut& at = *hands.at;
  const std::uint32_t begin = track.frame->end;
  const std::uint32_t end = begin + at.variables;
  if (!hands.has(at.parameters) || track.frame == track.last_frame || end > track.slot_count) return nullptr;
  Value* const variables = variables_at(hands, begin);
  // One by one, and downward: as a copy and a fill, these few values would cost two calls into the C library.
  for (std::size_t slot = at.variables; slot-- > 0;) {
    variables[slot] = slot < at.parameters ? *--hands.top : Value(Kind::Unset);
  }
  *++track.frame = {at.address + 1, at.operand, begin, end, std::exchange(track.latest[at.operand], begin)};
  track.areas[static_cast<std::size_t>(Location::Area::Frame)] = variables;
  return at.target;
}

const Shortcut* leave(Hands& hands) {
  Track& track = hands.track;
  const Frame& frame = *track.frame;
  if (frame.function == kMainFunction) return nullptr;
  track.latest[frame.function] = frame.shadowed;
  track.areas[static_cast<std::size_t>(Location::Area::Frame)] = variables_at(hands, (--track.frame)->begin);
  return track.entries[frame.return_to];
}

const Shortcut* jump(Hands& hands) { return hands.at->target; }

const Shortcut* next_round(Hands& hands) {
  Value& rounds = hands[hands.at->c];
  if (!rounds.is(Kind::Integer)) return nullptr;
  if (rounds.integer() <= 1) return hands.onward();
  rounds = Value(rounds.integer() - 1);
  return hands.at->target;
}

const Shortcut* first_round(Hands& hands) {
  if (!hands.has(1) || !hands.top[-1].is(Kind::Integer)) return nullptr;
  const Value rounds = hands[hands.at->c] = *--hands.top;
  return hands.jump_if(rounds.integer() <= 0);
}

const Shortcut* mark(Hands& hands) { return deliver<Stored>(hands, 0, Value(hands.top - hands.track.floor)); }

const Shortcut* tidy(Hands& hands) {
  const Value& height = hands[hands.at->c];
  if (!height.is(Kind::Integer)) return nullptr;
  if (hands.top - hands.track.floor > std::max<std::int64_t>(height.integer(), 0)) --hands.top;
  return hands.onward();
}

const Shortcut* pop(Hands& hands) {
  if (!hands.has(1)) return nullptr;
  --hands.top;
  return hands.onward();
}

template <int Depth>
const Shortcut* repeat_value(Hands& hands) {
  return hands.has(Depth) ? deliver<Pushed>(hands, 0, hands.top[-Depth]) : nullptr;
}

const Shortcut* skip_nothing(Hands& hands) {
  if (!hands.has(1)) return nullptr;
  if (!hands.top[-1].is(Kind::Nothing)) return hands.onward();
  --hands.top;
  return hands.at->target;
}

/// For `EXPECT`, and for a `CAST` that has nothing to do.
const Shortcut* expect(Hands& hands) {
  return hands.has(1) && hands.top[-1].is_any(hands.at->operand) ? hands.onward() : nullptr;
}

template <Kind To>
const Shortcut* cast_integer(Hands& hands) {
  if (!hands.has(1) || !hands.top[-1].is(Kind::Integer)) return expect(hands);
  const Value value = hands.top[-1];
  return deliver<Pushed>(hands, 1,
                         To == Kind::Real ? Value::real_of(value.real()) : Value::boolean_of(value.integer() != 0));
}

template <Opcode Code, Operands From, Result To>
constexpr Action combined() {
  if constexpr (Code == Get)
    return act<get<From, To>>;
  else if constexpr (is_comparison(Code))
    return act<answer<Code, From, To>>;
  else
    return act<calculate<Code, From, To>>;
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
