#include "lang/base/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>

namespace shapelang::lang {
namespace {

constexpr char32_t kReplacement = 0xFFFD;
constexpr char32_t kMinusSign = 0x2212;
constexpr char32_t kZeroWidthSpace = 0x200B;
constexpr char32_t kByteOrderMark = 0xFEFF;
constexpr std::size_t kLongestComposed = 256;

utf8proc_category_t category_of(char32_t code) { return utf8proc_category(static_cast<utf8proc_int32_t>(code)); }

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

}  // namespace

std::string composed(std::string_view text) {
  // Composing sorts the accents in quadratic time, which a name of a million accents would turn into a hang.
  if (is_ascii(text) || text.size() > kLongestComposed) return std::string(text);
  utf8proc_uint8_t* bytes = nullptr;
  const auto length = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                   static_cast<utf8proc_ssize_t>(text.size()), &bytes, UTF8PROC_COMPOSE);
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
  if (length < 0) throw std::bad_alloc();  // The text is valid, so nothing else can fail.
  return {bytes, bytes + length};
}

std::string utf8_of(char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(), bytes.begin() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data())};
}

std::string repaired(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    result += character.valid ? text.substr(offset, character.length) : "\uFFFD";
    offset += character.length;
  }
  return result;
}

Character character_at(std::string_view text, std::size_t offset) {
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data()) + offset;
  utf8proc_int32_t code = 0;
  const auto length = utf8proc_iterate(bytes, static_cast<utf8proc_ssize_t>(text.size() - offset), &code);
  if (length <= 0) return {kReplacement, 1, false};
  return {static_cast<char32_t>(code), static_cast<std::size_t>(length), true};
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t offset = 0; offset < text.size(); offset += character_at(text, offset).length) ++count;
  return count;
}

std::size_t end_of_run(std::string_view text, std::size_t offset, bool (*belongs)(char32_t)) {
  while (offset < text.size()) {
    const Character character = character_at(text, offset);
    if (!belongs(character.code)) break;
    offset += character.length;
  }
  return offset;
}

bool is_letter(char32_t code) {
  const auto category = category_of(code);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_MC;
}

bool is_capital(char32_t code) { return category_of(code) == UTF8PROC_CATEGORY_LU; }

bool is_space(char32_t code) {
  return code == '\t' || code == '\v' || code == '\f' || code == kZeroWidthSpace || code == kByteOrderMark ||
         category_of(code) == UTF8PROC_CATEGORY_ZS;
}

bool is_dash(char32_t code) { return code == kMinusSign || category_of(code) == UTF8PROC_CATEGORY_PD; }

bool is_printable(char32_t code) {
  const auto category = category_of(code);
  return category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CF && category != UTF8PROC_CATEGORY_ZL &&
         category != UTF8PROC_CATEGORY_ZP;
}

int display_width(char32_t code) { return utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)); }

std::string to_upper(std::string_view text) {
  std::string upper;
  upper.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    upper += utf8_of(static_cast<char32_t>(utf8proc_toupper(static_cast<utf8proc_int32_t>(character.code))));
    offset += character.length;
  }
  return composed(upper);
}

}  // namespace shapelang::lang
