#include "lang/vm/state.hpp"

#include <algorithm>
#include <deque>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace shapelang::lang {
namespace {

constexpr std::size_t kFirstStackSize = 64;
constexpr std::size_t kFirstCollection = kMebibyte;
// The byte for a value's kind is not counted, so a stack of integers holds as many as the limit has room for.
constexpr std::size_t kBytesOnTheStack = sizeof(std::int64_t);
// Slots, handles and the indices of items have 32 bits. Within this much memory none of them can overflow.
constexpr std::uint64_t kMostAddressable = std::uint64_t{sizeof(Value)} << 31U;
// Following a handle is slower than copying it.
constexpr std::size_t kFuelPerValueScanned = 32;

template <typename Item>
void resize_exactly(std::vector<Item>& items, std::size_t size) {
  items.reserve(size);  // On its own, `resize` may take more than it was asked for.
  items.resize(size);
}

/// Doubles, up to `most_spare` more, or takes half of the room that is left, so that the rest stays for the program's
/// other needs.
template <typename Item>
void grow(std::vector<Item>& items, std::size_t least, std::size_t most_spare, std::size_t free_bytes) {
  if (items.size() >= least) return;
  resize_exactly(items,
                 std::max(least, items.size() + std::min({items.size(), most_spare, free_bytes / 2 / sizeof(Item)})));
}

/// The values that a program's main variables had, for those of the same names in another. Names may repeat.
std::vector<Value> inherited(const Program& earlier, std::span<const Value> values, const Program& later) {
  std::unordered_map<std::string_view, std::deque<Value>> by_name;
  for (const std::uint32_t variable : earlier.functions[kMainFunction].variables) {
    by_name[earlier.variables[variable]].push_back(values[earlier.homes[variable].slot]);
  }
  std::vector<Value> slots;
  for (const std::uint32_t variable : later.functions[kMainFunction].variables) {
    const auto found = by_name.find(later.variables[variable]);
    const bool is_known = found != by_name.end() && !found->second.empty();
    slots.push_back(is_known ? found->second.front() : Value(Kind::Unset));
    if (is_known) found->second.pop_front();
  }
  return slots;
}

}  // namespace

State::State(const Program& to_run, const Limits& within, std::vector<Value> first_stack) : limits(within) {
  start(to_run, std::move(first_stack));
}

void State::start(const Program& to_run, std::vector<Value> first_stack) {
  if (program != nullptr) slots = inherited(*program, slots, to_run);
  program = &to_run;
  constants.clear();
  frames = {{.end = static_cast<std::uint32_t>(slots.size())}};
  depth = 0;
  latest = {0};
  restart(std::move(first_stack));
}

// It looks only at what is new, so that a long session's entries are as quick as its first.
void State::restart(std::vector<Value> first_stack) {
  while (depth > 0) leave_frame();
  frames.resize(1);
  slots.resize(frames[0].end);
  slots.resize(program->functions[kMainFunction].variables.size(), Value(Kind::Unset));
  frames[0].end = static_cast<std::uint32_t>(slots.size());
  latest.resize(program->functions.size(), kNotRunning);
  for (const Value constant : std::span(program->constants).subspan(constants.size())) {
    constants.push_back(constant.is(Kind::Text) ? heap.add_text(program->texts[constant.handle()]) : constant);
  }
  stack = std::move(first_stack);
  height = stack.size();
  handlers.clear();
  next = program->entry;
  steps = extra_fuel = output_bytes = 0;
  next_collection = std::max(next_collection, kFirstCollection);
}

std::size_t State::free_bytes() const {
  const std::size_t others = slots.size() * sizeof(Value) + (frames.size() - 1) * sizeof(Frame) +
                             handlers.capacity() * sizeof(Handler) + heap.bytes();
  const std::size_t used = others + stack.size() * kBytesOnTheStack;
  return limits.memory_bytes - std::min(limits.memory_bytes, used);
}

void State::collect() {
  const std::array<std::span<const Value>, 4> roots{std::span(stack).first(height), registers, constants,
                                                    std::span(slots).first(frames[depth].end)};
  const std::size_t looked_at = heap.collect(roots);
  if (!limits.stress_collector) burn_fuel(looked_at * kFuelPerValueScanned);
  next_collection = heap.bytes() + std::max(kFirstCollection, looked_at * sizeof(Value));
}

bool State::make_room(std::size_t bytes) {
  const auto fits = [&] {
    const std::uint64_t in_use = heap.bytes() + slots.size() * sizeof(Value);
    return bytes <= free_bytes() && in_use + bytes <= kMostAddressable;
  };
  if (limits.stress_collector || heap.bytes() > next_collection || !fits()) collect();
  return fits();
}

bool State::grow_stack(std::size_t size, bool may_collect) {
  if (stack.size() >= size) return true;
  if (may_collect && (limits.stress_collector || free_bytes() / kBytesOnTheStack < size - stack.size())) collect();
  // A program that makes objects needs the other half for them.
  const std::size_t room = free_bytes() / kBytesOnTheStack;
  if (room < size - stack.size()) return false;
  const std::size_t wish = std::min(heap.bytes() > 0 ? room / 2 : room, std::max(kFirstStackSize, stack.size()));
  resize_exactly(stack, std::max(size, stack.size() + wish));
  return true;
}

bool State::grow_for_call(const Function& function) {
  const std::size_t end = frames[depth].end + function.variables.size();
  if (end <= slots.size() && depth + 1 < frames.size()) return true;
  if (!make_room((end - std::min(end, slots.size())) * sizeof(Value) + sizeof(Frame))) return false;
  // Doubling the main variables too would cost each entry of a session as much as they are many.
  grow(slots, end, end - frames[0].end, free_bytes());
  grow(frames, depth + 2, depth + 1, free_bytes());
  return true;
}

std::uint32_t State::slot_of(std::uint32_t variable) const {
  const Home& home = program->homes[variable];
  const std::uint32_t begin = latest[home.function];
  return begin == kNotRunning ? kNotRunning : begin + home.slot;
}

void State::leave_frame() {
  const Frame& frame = frames[depth--];
  latest[frame.function] = frame.shadowed;
}

}  // namespace shapelang::lang
