#include "cli/grading/formats/spelling.hpp"

#include <utf8proc.h>

#include <cstdlib>
#include <memory>
#include <new>

#include "lang/base/unicode.hpp"

namespace shapelang::cli::grading {
namespace {

// Composing sorts a run of accents in quadratic time. No script has a tenth as many in a row.
constexpr int kMostAccents = 300;

bool is_gap(char32_t code) { return lang::is_space(code) || lang::is_line_break(code); }

std::string mapped(std::string_view text, int options) {
  std::string valid;
  int accents = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const lang::Character character = lang::character_at(text, offset);
    accents =
        utf8proc_get_property(static_cast<utf8proc_int32_t>(character.code))->combining_class > 0 ? accents + 1 : 0;
    if (accents <= kMostAccents) valid += character.valid ? text.substr(offset, character.length) : "\uFFFD";
    offset += character.length;
  }
  utf8proc_uint8_t* bytes = nullptr;
  const auto length =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(valid.data()), static_cast<utf8proc_ssize_t>(valid.size()),
                   &bytes, static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(bytes, std::free);
  if (length < 0) throw std::bad_alloc();  // The text is valid, so nothing else can fail.
  return {bytes, bytes + length};
}

}  // namespace

std::string composed(std::string_view text) { return mapped(text, UTF8PROC_COMPOSE | UTF8PROC_STABLE); }

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(lang::end_of_run(text, 0, is_gap));
  std::size_t end = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const lang::Character character = lang::character_at(text, offset);
    offset += character.length;
    if (!is_gap(character.code)) end = offset;
  }
  return text.substr(0, end);
}

std::string without_fences(std::string_view text) {
  constexpr std::string_view kFence = "```";
  const std::string_view inner = trimmed(text);
  std::string plain(text);
  if (!inner.starts_with(kFence)) return plain;
  const auto start = static_cast<std::size_t>(inner.data() - text.data());
  if (inner.ends_with(kFence)) plain.resize(start + inner.size() - kFence.size());
  return plain.erase(start, inner.find('\n'));
}

std::string on_one_line(std::string_view text) {
  text = trimmed(text);
  std::string line;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t end = lang::end_of_run(text, offset, [](char32_t code) { return !is_gap(code); });
    line.append(line.empty() ? "" : " ").append(text.substr(offset, end - offset));
    offset = lang::end_of_run(text, end, is_gap);
  }
  return line;
}

std::string folded(std::string_view text) {
  // Only the accents of European scripts go: in many others the marks are the vowels.
  constexpr char32_t kFirstAccent = 0x300;
  constexpr char32_t kLastAccent = 0x36F;
  const std::string plain = mapped(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD);
  std::string letters;
  for (std::size_t offset = 0; offset < plain.size();) {
    const auto [code, length, valid] = lang::character_at(plain, offset);
    if (lang::is_digit(code) || (lang::is_letter(code) && (code < kFirstAccent || code > kLastAccent))) {
      letters.append(plain, offset, length);
    }
    offset += length;
  }
  return letters;
}

}  // namespace shapelang::cli::grading
