#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace shapelang::lang {

/// A run of bytes in a program's text.
struct Span {
  std::uint32_t offset = 0;
  std::uint32_t length = 0;

  static constexpr Span between(std::size_t begin, std::size_t end) {
    return {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end - begin)};
  }
  constexpr std::size_t end() const { return std::size_t{offset} + length; }
  constexpr std::string_view in(std::string_view source) const { return source.substr(offset, length); }
  friend bool operator==(const Span&, const Span&) = default;
};

/// Both count from 1, and a column counts characters rather than bytes.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;
  friend bool operator==(const Position&, const Position&) = default;
};

/// Turns byte offsets into lines and columns in constant time, however long the lines are.
class Locator {
 public:
  /// The text must outlive the locator.
  explicit Locator(std::string_view source);

  Position position_at(std::size_t offset) const;

 private:
  std::string_view source_;
  std::vector<Position> checkpoints_;
};

}  // namespace shapelang::lang
