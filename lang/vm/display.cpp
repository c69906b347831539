#include "lang/vm/display.hpp"

#include <algorithm>
#include <utility>

#include "lang/base/quoting.hpp"
#include "lang/base/unicode.hpp"
#include "lang/vm/big_integer.hpp"

namespace shapelang::lang {
namespace {

constexpr std::size_t kLongestDescription = 80;

class Writer {
 public:
  Writer(const State& state, std::size_t most) : state_(state), most_(most) {}

  void write(Value value, bool in_quotes, int depth = 0) {
    const Words& words = state_.program->words;
    if (value.is(Kind::Boolean)) {
      text_ += value.integer() != 0 ? words.yes : words.no;
    } else if (value.is(Kind::Null)) {
      text_ += words.null;
    } else if (value.is(Kind::Nothing)) {
      text_ += "∅";
    } else if (value.is(Kind::Character)) {
      const std::string character = utf8_of(static_cast<char32_t>(value.integer()));
      text_ += in_quotes ? quoted(character, '\'') : character;
    } else if (value.is(Kind::Text)) {
      const std::string_view text = std::string_view(state_.heap[value].text).substr(0, most_ + 1);
      text_ += in_quotes ? quoted(text) : text;
    } else if (value.is(Kind::BigInteger)) {
      text_ += state_.heap.big(value).briefly();
    } else if (value.is_any(kContainerKinds)) {
      write_items(value, depth);
    } else if (value.is_any(kReferenceKinds)) {
      write_target(value, depth);
    } else {
      text_ += to_string(value);
    }
  }

  std::string finish() && { return std::move(text_); }

 private:
  void write_items(Value container, int depth) {
    const Object& object = state_.heap[container];
    text_ += container.is(Kind::Array) ? '[' : '{';
    if (depth == kMaxNesting) text_ += "…";
    for (std::size_t index = 0; index < object.items.size() && depth < kMaxNesting && text_.size() <= most_; ++index) {
      if (index > 0) text_ += ", ";
      if (!container.is(Kind::Array)) write_field(object.layout, container.is(Kind::Variant) ? object.count : index);
      write(object.items[index], true, depth + 1);
    }
    text_ += container.is(Kind::Array) ? ']' : '}';
  }

  // An object may have outlived the program that laid it out.
  void write_field(std::uint32_t layout, std::size_t field) {
    const std::vector<Layout>& layouts = state_.program->layouts;
    if (layout < layouts.size() && field < layouts[layout].fields.size()) text_ += layouts[layout].fields[field] + ": ";
  }

  /// Only one arrow is followed, so a linked list shows its first node.
  void write_target(Value reference, int depth) {
    const bool is_a_variable = reference.is(Kind::VariableReference);
    const std::span<const Value> values = is_a_variable ? std::span(state_.slots).first(state_.frames[state_.depth].end)
                                                        : std::span(state_.heap[reference].items);
    const std::size_t index = is_a_variable ? reference.handle() : reference.item();
    text_ += "→";
    if (index >= values.size()) {
      text_ += "×";
    } else if (std::exchange(following_, true)) {
      text_ += "…";
    } else {
      write(values[index], true, depth);
      following_ = false;
    }
  }

  const State& state_;
  std::size_t most_;
  std::string text_;
  bool following_ = false;
};

}  // namespace

std::string printed(Value value, const State& state, std::size_t most) {
  Writer writer(state, std::min(most, std::string().max_size()));
  writer.write(value, false);
  return std::move(writer).finish();
}

std::string described(Value value, const State& state) {
  Writer writer(state, kLongestDescription);
  writer.write(value, true);
  std::string text = std::move(writer).finish();
  if (text.size() <= kLongestDescription) return text;
  std::size_t end = 0;
  while (end + character_at(text, end).length < kLongestDescription) end += character_at(text, end).length;
  return text.erase(end).append("…");
}

std::string ExactDescriber::operator()(Value value) {
  if (!value.is(Kind::BigInteger)) return described(value, state_);
  const BigInteger& number = state_.heap.big(value);
  steps_ += number.cost_of_digits().steps;
  const std::uint64_t limit = state_.limits.steps;
  return limit == 0 || steps_ <= static_cast<double>(limit) ? number.digits() : number.briefly();
}

}  // namespace shapelang::lang
