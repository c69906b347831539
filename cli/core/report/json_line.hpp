#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/core/report/fields.hpp"

namespace shapelang::cli {

/// Builds an object as text. A stack or an output of millions of values would take ten times the memory as a tree.
class JsonLine {
 public:
  JsonLine() { text_ += text_of(kSchema); }

  void add(std::string_view key, const Json& value) { start(key) += text_of(value); }
  void add_members(const Json& object) {
    for (const auto& member : object.items()) add(member.key(), member.value());
  }
  template <typename Range, typename Speller>
  void add_array(std::string_view key, const Range& elements, Speller spell) {
    start(key) += '[';
    for (const auto& element : elements) text_.append(text_.back() == '[' ? "" : ",").append(spell(element));
    text_ += ']';
  }
  std::string finish() && { return std::move(text_ += "}\n"); }

 private:
  std::string& start(std::string_view key) { return text_.append(",\"").append(key).append("\":"); }

  std::string text_ = R"({"schema":)";
};

template <typename Thing>
Json or_null(const std::optional<Thing>& thing) {
  return thing ? Json(*thing) : Json();
}

}  // namespace shapelang::cli
