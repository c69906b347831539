#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "lang/vm/value.hpp"

namespace shapelang::lang {

class BigInteger;

struct Object {
  /// An array's or a record's. A variant has its one member here, and a pointer its target until that is freed.
  std::vector<Value> items;
  std::string text;
  std::uint32_t layout = 0;  ///< Of a record or a variant.
  std::uint32_t count = 0;   ///< A text's characters, or the number of a variant's member.
};

/// The values that do not fit in a `Value`. Handles stand for them, and an object lasts for as long as a handle to it
/// can be reached, so no program can read memory that has been given back.
class Heap {
 public:
  /// What an object costs beyond its content: its entry in the table, and the allocator's bookkeeping.
  static constexpr std::size_t kOverhead = sizeof(Object) + 32;

  /// Makes references to other objects invalid.
  Value add(Kind kind, Object object);
  /// Repairs it, since two halves of a character would be counted wrongly once they were joined.
  Value add_text(std::string_view text);
  Value add_big(BigInteger number);

  Object& operator[](Value value) { return objects_[value.handle()]; }
  const Object& operator[](Value value) const { return objects_[value.handle()]; }
  const BigInteger& big(Value value) const { return *bigs_.at(value.handle()); }
  Object* objects() { return objects_.data(); }

  /// Including what is out of reach but not yet collected.
  std::size_t bytes() const { return bytes_; }

  /// Frees all that the roots do not lead to. Returns how many values it had to look at.
  std::size_t collect(std::span<const std::span<const Value>> roots);

 private:
  std::vector<Object> objects_;
  std::vector<std::uint32_t> vacant_;
  // By handle. Kept apart, so that every other object stays small.
  std::unordered_map<std::uint32_t, std::shared_ptr<const BigInteger>> bigs_;
  std::size_t bytes_ = 0;
};

}  // namespace shapelang::lang
