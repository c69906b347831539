#include "cli/core/printable.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "lang/base/unicode.hpp"

namespace shapelang::cli {
namespace {

constexpr std::string_view kEllipsis = "…";
constexpr char32_t kZeroWidthJoiner = 0x200D;
constexpr char32_t kFirstPictograph = 0x2600;

// Enough for a character and a few accents in every cell, so that only this much of a huge line is looked at.
constexpr std::size_t kMostBytesPerCell = 16;

std::size_t cells_of(const lang::Character& character) {
  return static_cast<std::size_t>(lang::display_width(character.code));
}

}  // namespace

std::string printable(std::string_view text) {
  std::string shown;
  char32_t previous = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const lang::Character character = lang::character_at(text, offset);
    if (!character.valid) {
      shown += "�";
    } else if (character.code == kZeroWidthJoiner && previous >= kFirstPictograph) {
      // Terminals disagree on the width of joined emoji, and agree on that of their parts.
    } else if (character.code == '\t') {
      shown += ' ';
    } else if (lang::is_printable(character.code)) {
      shown += text.substr(offset, character.length);
    } else {
      shown += fmt::format("<U+{:04X}>", static_cast<std::uint32_t>(character.code));
    }
    previous = character.code;
    offset += character.length;
  }
  return shown;
}

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const lang::Character character = lang::character_at(text, offset);
    width += cells_of(character);
    offset += character.length;
  }
  return width;
}

std::string head_of(std::string_view text, std::size_t width) {
  std::string shown = printable(text.substr(0, (width + 1) * kMostBytesPerCell));
  if (width_of(shown) <= width) return shown;
  std::size_t end = 0;
  for (std::size_t used = 1;;) {
    const lang::Character character = lang::character_at(shown, end);
    used += cells_of(character);
    if (used > width) break;
    end += character.length;
  }
  return shown.erase(end).append(kEllipsis);
}

std::string tail_of(std::string_view text, std::size_t width) {
  std::string shown = printable(text.substr(text.size() - std::min(text.size(), (width + 1) * kMostBytesPerCell)));
  std::size_t left = width_of(shown);
  if (left <= width) return shown;
  std::size_t start = 0;
  while (left > 0 && left + 1 > width) {
    const lang::Character character = lang::character_at(shown, start);
    left -= cells_of(character);
    start += character.length;
  }
  return shown.replace(0, start, kEllipsis);
}

std::string padded(std::string text, std::size_t width) {
  text.append(width - std::min(width, width_of(text)), ' ');
  return text;
}

std::string_view without_line_end(std::string_view text) {
  return text.substr(0, text.size() - (text.ends_with('\n') ? 1 : 0));
}

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

}  // namespace shapelang::cli
