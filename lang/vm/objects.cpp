// The interpreter's texts, arrays, records and pointers. Room is made before anything is taken from the stack, since
// making it may collect whatever the state does not hold.

#include <algorithm>
#include <limits>
#include <utility>

#include "lang/base/unicode.hpp"
#include "lang/vm/interpreter.hpp"

namespace shapelang::lang {
namespace {

// A text's characters are counted in 32 bits.
constexpr std::size_t kLongestText = std::numeric_limits<std::uint32_t>::max();
// Making an object takes as long as copying this many bytes.
constexpr std::size_t kToilOfAnObject = 1024;

/// Saturates at a size that no limit admits, and that still leaves room to add to it.
std::size_t product(std::size_t count, std::size_t each) {
  constexpr std::size_t kHuge = std::numeric_limits<std::size_t>::max() / 4;
  return each != 0 && count > kHuge / each ? kHuge : count * each;
}

}  // namespace

Fault Interpreter::give_text(std::size_t taken, std::string_view text) {
  state_.burn_fuel(text.size() * State::kFuelPerByteParsed);
  if (text.size() > kLongestText || !state_.make_room(Heap::kOverhead + text.size())) return Problem::OutOfMemory;
  return give(taken, state_.heap.add_text(text));
}

/// Leaves a text alone. An array is put into words only to be printed, so the limit on output bounds it.
Fault Interpreter::put_into_words(Value value, Object& words) {
  if (value.is(Kind::Nothing)) return Problem::NoValue;
  if (value.is(Kind::Text)) return std::nullopt;
  if (const Fault failure = spell(value, state_.limits.output_bytes, words.text)) return failure;
  if (value.is_any(kContainerKinds | kReferenceKinds) && words.text.size() > state_.limits.output_bytes)
    return Problem::TooMuchOutput;
  words.count = static_cast<std::uint32_t>(count_characters(words.text));
  state_.burn_fuel(words.text.size() * State::kFuelPerByteParsed);
  return std::nullopt;
}

Fault Interpreter::join() {
  Object left;
  Object right;
  if (const Fault failure = put_into_words(operand(1), left)) return failure;
  if (const Fault failure = put_into_words(operand(0), right)) return failure;
  const Object& first = operand(1).is(Kind::Text) ? state_.heap[operand(1)] : left;
  const Object& second = operand(0).is(Kind::Text) ? state_.heap[operand(0)] : right;
  const std::size_t size = first.text.size() + second.text.size();
  if (size > kLongestText || !state_.make_room(Heap::kOverhead + size)) return Problem::OutOfMemory;
  state_.burn_fuel(size);
  Object joined{.count = first.count + second.count};
  joined.text.reserve(size);
  joined.text.append(first.text).append(second.text);
  return give(2, state_.heap.add(Kind::Text, std::move(joined)));
}

Fault Interpreter::repeat() {
  if (const Fault wrong = expect(operand(1), kinds(Kind::Text))) return wrong;
  if (const Fault wrong = expect(operand(0), kinds(Kind::Integer))) return wrong;
  const auto times = static_cast<std::size_t>(std::max<std::int64_t>(operand(0).integer(), 0));
  const Object& once = state_.heap[operand(1)];
  const std::size_t size = product(times, once.text.size());
  if (size > kLongestText || !state_.make_room(Heap::kOverhead + size)) return Problem::OutOfMemory;
  state_.burn_fuel(size);
  Object repeated{.count = static_cast<std::uint32_t>(times * once.count)};
  std::string& text = repeated.text;
  text.reserve(size);
  if (size > 0) text = once.text;
  while (text.size() < size) text.append(text, 0, size - text.size());
  return give(2, state_.heap.add(Kind::Text, std::move(repeated)));
}

Fault Interpreter::length() {
  const Value value = operand(0);
  if (const Fault wrong = expect(value, kinds(Kind::Text, Kind::Array))) return wrong;
  const Object& object = state_.heap[value];
  return give(1, Value(static_cast<std::int64_t>(value.is(Kind::Text) ? object.count : object.items.size())));
}

Fault Interpreter::make(Kind kind, std::size_t count) {
  if (const Fault short_stack = need(count)) return short_stack;
  if (!state_.make_room(Heap::kOverhead + count * sizeof(Value))) return Problem::OutOfMemory;
  const std::span<const Value> items = std::span(state_.stack).subspan(state_.height - count, count);
  return give(count, state_.heap.add(kind, {.items = {items.begin(), items.end()}, .layout = instruction_.operand}));
}

Fault Interpreter::make_variant() {
  if (const Fault short_stack = need(2)) return short_stack;
  if (const Fault wrong = expect(operand(0), kinds(Kind::Integer))) return wrong;
  if (!state_.make_room(Heap::kOverhead + sizeof(Value))) return Problem::OutOfMemory;
  // A number that is no member's makes a variant that holds none.
  const auto member = static_cast<std::uint64_t>(operand(0).integer());
  const bool is_member = member < state_.program->layouts[instruction_.operand].fields.size();
  Object variant{.items = {operand(1)}, .layout = instruction_.operand, .count = static_cast<std::uint32_t>(member)};
  if (!is_member) variant.items.clear();
  return give(2, state_.heap.add(Kind::Variant, std::move(variant)));
}

/// Adds what a copy would take. It gives up at the limit, since shared parts can make a small value a vast copy.
Fault Interpreter::weigh(Value value, std::size_t& bytes, int depth) {
  if (!value.is_any(kContainerKinds)) return std::nullopt;
  if (depth > kMaxNesting) return fault(Problem::ValueTooDeep, {std::to_string(kMaxNesting)});
  const std::vector<Value>& items = state_.heap[value].items;
  bytes += Heap::kOverhead + std::max<std::size_t>(items.size(), 1) * sizeof(Value);
  if (bytes > state_.limits.memory_bytes) return Problem::OutOfMemory;
  for (const Value item : items) {
    if (!item.is_any(kContainerKinds)) continue;
    if (const Fault failure = weigh(item, bytes, depth + 1)) return failure;
  }
  return std::nullopt;
}

Value Interpreter::duplicate(Value value) {
  if (!value.is_any(kContainerKinds)) return value;
  Object object = state_.heap[value];
  object.items.reserve(1);
  state_.burn_fuel(kToilOfAnObject + 4 * std::span(object.items).size_bytes());
  for (Value& item : object.items) {
    if (item.is_any(kContainerKinds)) item = duplicate(item);
  }
  return state_.heap.add(value.kind(), std::move(object));
}

Fault Interpreter::copy() {
  std::size_t bytes = 0;
  if (const Fault failure = weigh(operand(0), bytes, 0)) return failure;
  return state_.make_room(bytes) ? give(1, duplicate(operand(0))) : Problem::OutOfMemory;
}

Fault Interpreter::fill() {
  if (const Fault wrong = expect(operand(1), kinds(Kind::Integer))) return wrong;
  if (operand(1).integer() <= 0) return fault(Problem::BadSize, {to_string(operand(1))});
  const auto count = static_cast<std::size_t>(operand(1).integer());
  std::size_t each = sizeof(Value);
  if (const Fault failure = weigh(operand(0), each, 1)) return failure;
  if (!state_.make_room(Heap::kOverhead + product(count, each))) return Problem::OutOfMemory;
  std::vector<Value> items(count, operand(0));
  state_.burn_fuel(std::span(items).size_bytes());
  if (operand(0).is_any(kContainerKinds)) {
    for (Value& item : items) item = duplicate(item);
  }
  return give(2, state_.heap.add(Kind::Array, {.items = std::move(items)}));
}

Fault Interpreter::fit() {
  if (const Fault wrong = expect(operand(1), kinds(Kind::Array))) return wrong;
  const Value size(static_cast<std::int64_t>(state_.heap[operand(1)].items.size()));
  return size == operand(0) ? drop(1) : fault(Problem::SizesDiffer, {to_string(size), to_string(operand(0))});
}

Fault Interpreter::check_index(Value container, Value index) {
  if (const Fault wrong = expect(index, kinds(Kind::Integer))) return wrong;
  const Object& object = state_.heap[container];
  std::size_t size = container.is(Kind::Text) ? object.count : object.items.size();
  if (container.is(Kind::Variant)) {
    const std::vector<Layout>& layouts = state_.program->layouts;
    size = object.layout < layouts.size() ? layouts[object.layout].fields.size() : 0;
  }
  if (static_cast<std::uint64_t>(index.integer()) < size) return std::nullopt;
  return fault(Problem::IndexOutOfRange, {to_string(index), std::to_string(size)});
}

Fault Interpreter::find_item(Value container, Value index, Value*& item) {
  if (const Fault wrong = expect(container, kContainerKinds)) return wrong;
  if (const Fault outside = check_index(container, index)) return outside;
  Object& object = state_.heap[container];
  const auto place = static_cast<std::size_t>(index.integer());
  if (container.is(Kind::Variant) && (object.items.empty() || object.count != place)) {
    return fault(Problem::InactiveMember, {state_.program->layouts[object.layout].fields[place]});
  }
  item = &object.items[container.is(Kind::Variant) ? 0 : place];
  return std::nullopt;
}

Fault Interpreter::get() {
  if (!operand(1).is(Kind::Text)) {
    Value* item = nullptr;
    const Fault failure = find_item(operand(1), operand(0), item);
    return failure ? failure : give(2, *item);
  }
  if (const Fault outside = check_index(operand(1), operand(0))) return outside;
  const Object& object = state_.heap[operand(1)];
  auto offset = static_cast<std::size_t>(operand(0).integer());
  if (object.count != object.text.size()) {
    for (std::size_t left = std::exchange(offset, 0); left > 0; --left)
      offset += character_at(object.text, offset).length;
    state_.burn_fuel(offset * State::kFuelPerByteParsed);
  }
  return give(2, Value(Kind::Character, character_at(object.text, offset).code));
}

Fault Interpreter::set() {
  if (operand(2).is(Kind::Variant)) {
    if (const Fault outside = check_index(operand(2), operand(1))) return outside;
    Object& variant = state_.heap[operand(2)];
    variant.items.resize(1);
    variant.count = static_cast<std::uint32_t>(operand(1).integer());
  }
  Value* item = nullptr;
  if (const Fault failure = find_item(operand(2), operand(1), item)) return failure;
  *item = operand(0);
  return drop(3);
}

Fault Interpreter::holds_member() {
  if (const Fault wrong = expect(operand(1), kinds(Kind::Variant))) return wrong;
  const Object& variant = state_.heap[operand(1)];
  return give(2, Value::boolean_of(!variant.items.empty() && Value(variant.count) == operand(0)));
}

Fault Interpreter::free() {
  if (operand(0).is(Kind::Null)) return Problem::NullPointer;
  if (const Fault wrong = expect(operand(0), kinds(Kind::Pointer))) return wrong;
  // The empty object stays for as long as a pointer to it does, which is how a later use is caught.
  std::vector<Value>& target = state_.heap[operand(0)].items;
  if (target.empty()) return Problem::DoubleFree;
  target.clear();
  return drop(1);
}

Fault Interpreter::refer_to_item() {
  Value* item = nullptr;
  if (const Fault failure = find_item(operand(1), operand(0), item)) return failure;
  const auto place = static_cast<std::uint32_t>(item - state_.heap[operand(1)].items.data());
  return give(2, Value::handle_of(Kind::ItemReference, operand(1).handle(), place));
}

Fault Interpreter::find_target(Value reference, Value*& target) {
  if (reference.is(Kind::Null)) return Problem::NullPointer;
  if (reference.is(Kind::VariableReference)) {
    if (reference.handle() >= state_.frames[state_.depth].end) return Problem::FreedPointer;
    target = &state_.slots[reference.handle()];
    return target->is(Kind::Unset) ? Fault(Problem::FreedPointer) : std::nullopt;
  }
  if (const Fault wrong = expect(reference, kinds(Kind::Pointer, Kind::ItemReference))) return wrong;
  std::vector<Value>& items = state_.heap[reference].items;
  if (reference.item() >= items.size()) return Problem::FreedPointer;
  target = &items[reference.item()];
  return std::nullopt;
}

Fault Interpreter::fetch_or_assign() {
  const bool assigns = instruction_.opcode == Opcode::Assign;
  Value* target = nullptr;
  if (const Fault failure = find_target(operand(assigns ? 1 : 0), target)) return failure;
  if (!assigns) return give(1, *target);
  *target = operand(0);
  return drop(2);
}

}  // namespace shapelang::lang
