#include "cli/grading/formats/spec_repair.hpp"

#include <algorithm>

#include "cli/core/printable.hpp"
#include "cli/grading/formats/spelling.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::grading {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

bool is_straight_quote(char32_t code) { return code == '"' || code == '\''; }
bool is_curly_quote(char32_t code) { return std::u32string_view(U"“”„‟‘’‚«»").find(code) != kNowhere; }

std::string straightened(std::string_view text) {
  std::string plain;
  for (std::size_t offset = 0; offset < text.size();) {
    const lang::Character character = lang::character_at(text, offset);
    plain += is_curly_quote(character.code) ? "\"" : text.substr(offset, character.length);
    offset += character.length;
  }
  return plain;
}

/// Quotes between the outer two are part of the text, and stay as they are.
std::string with_straight_ends(std::string_view value) {
  const lang::Character first = lang::character_at(value, 0);
  if (!is_curly_quote(first.code) && !is_straight_quote(first.code)) return std::string(value);
  lang::Character last;
  std::size_t end = 0;
  for (std::size_t offset = first.length; offset < value.size();) {
    const lang::Character character = lang::character_at(value, offset);
    if (is_curly_quote(character.code) || is_straight_quote(character.code)) {
      last = character;
      end = offset;
      if (trimmed(value.substr(offset + character.length)).starts_with('#')) break;
    }
    offset += character.length;
  }
  if (end == 0 || (is_straight_quote(first.code) && is_straight_quote(last.code))) return std::string(value);
  std::string text = "\"";
  char previous = 0;
  for (const char letter : value.substr(first.length, end - first.length)) {
    if (letter == '"' && previous != '\\') text += '\\';
    text += previous = letter;
  }
  return text + '"' + std::string(value.substr(end + last.length));
}

std::string repaired_line(std::string_view line) {
  std::string straight = straightened(line);
  if (straight.find(R"(""")") != kNowhere) return straight;
  const std::size_t equals = line.find('=');
  if (equals == kNowhere || line.starts_with('#')) return std::string(line);
  const std::string_view key = trimmed(line.substr(0, equals));
  std::string value(trimmed(line.substr(equals + 1)));
  if (value.empty()) return std::string(line);
  if (value.starts_with('[')) return straight;
  if (key == "points") std::ranges::replace(value, ',', '.');
  return std::string(key) + " = " + with_straight_ends(value);
}

}  // namespace

std::string repaired_spec(std::string_view text) {
  std::string repaired;
  bool in_long_text = false;
  for (const std::string_view line : lines_of(text)) {
    const std::string mended = repaired_line(line);
    const std::size_t first = mended.find(R"(""")");
    repaired.append(in_long_text && first == kNowhere ? line : mended) += '\n';
    if (first != kNowhere && first == mended.rfind(R"(""")")) in_long_text = !in_long_text;
  }
  return repaired;
}

bool has_bare_comma(std::string_view line) {
  const std::string_view value = line.substr(line.find('=') + 1);
  return value.find(',') != kNowhere && value.find_first_not_of("0123456789,- ") == kNowhere;
}

}  // namespace shapelang::cli::grading
