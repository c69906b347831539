#include "lang/vm/heap.hpp"

#include <utility>

#include "lang/base/unicode.hpp"
#include "lang/vm/big_integer.hpp"

namespace shapelang::lang {
namespace {

std::size_t bytes_beyond_the_table(const Object& object) {
  return Heap::kOverhead - sizeof(Object) + object.items.capacity() * sizeof(Value) + object.text.size();
}

}  // namespace

Value Heap::add(Kind kind, Object object) {
  if (vacant_.empty()) {
    vacant_.push_back(static_cast<std::uint32_t>(objects_.size()));
    objects_.emplace_back();
    bytes_ += sizeof(Object);
  }
  const std::uint32_t handle = vacant_.back();
  vacant_.pop_back();
  bytes_ += bytes_beyond_the_table(object);
  objects_[handle] = std::move(object);
  return Value::handle_of(kind, handle);
}

Value Heap::add_text(std::string_view text) {
  return add(Kind::Text, {.text = repaired(text), .count = static_cast<std::uint32_t>(count_characters(text))});
}

Value Heap::add_big(BigInteger number) {
  const Value value = add(Kind::BigInteger, {});
  bytes_ += number.bytes();
  bigs_[value.handle()] = std::make_shared<const BigInteger>(std::move(number));
  return value;
}

std::size_t Heap::collect(std::span<const std::span<const Value>> roots) {
  std::vector<bool> reached(objects_.size());
  std::vector<std::uint32_t> waiting;  // A list of a million nodes would overflow the native stack.
  std::size_t looked_at = objects_.size();
  const auto reach = [&](std::span<const Value> values) {
    looked_at += values.size();
    for (const Value value : values) {
      if (!value.is_in_heap() || reached[value.handle()]) continue;
      reached[value.handle()] = true;
      waiting.push_back(value.handle());
    }
  };
  for (const std::span<const Value> values : roots) reach(values);
  while (!waiting.empty()) {
    const std::uint32_t handle = waiting.back();
    waiting.pop_back();
    reach(objects_[handle].items);
  }

  vacant_.clear();
  bytes_ = objects_.size() * sizeof(Object);
  for (auto handle = static_cast<std::uint32_t>(objects_.size()); handle-- > 0;) {
    if (reached[handle]) {
      bytes_ += bytes_beyond_the_table(objects_[handle]);
    } else {
      // Assigning an empty string would keep the old one's buffer.
      const Object freed = std::move(objects_[handle]);
      vacant_.push_back(handle);
    }
  }
  std::erase_if(bigs_, [&](const auto& entry) { return !reached[entry.first]; });
  for (const auto& [handle, number] : bigs_) bytes_ += number->bytes();
  return looked_at;
}

}  // namespace shapelang::lang
