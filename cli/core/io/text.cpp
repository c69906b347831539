#include "cli/core/io/text.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <system_error>

#include "lang/base/unicode.hpp"

namespace shapelang::cli {
namespace {

using namespace std::string_view_literals;

struct Encoding {
  std::string_view mark;
  const char* name;
};

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
// UTF-32's little-endian mark begins with UTF-16's.
constexpr std::array kWideEncodings{Encoding{"\xFF\xFE\0\0"sv, "UTF-32LE"}, Encoding{"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                    Encoding{"\xFF\xFE", "UTF-16LE"}, Encoding{"\xFE\xFF", "UTF-16BE"}};
constexpr char kDosEndOfFile = '\x1A';

std::optional<std::string> convert(std::string_view bytes, const char* encoding) {
  iconv_t handle = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(handle) == -1) {
    if (errno == EINVAL) return std::nullopt;  // This system has no such encoding.
    throw std::system_error(errno, std::generic_category(), encoding);
  }
  const std::unique_ptr<void, int (*)(iconv_t)> closer(handle, iconv_close);

  std::string input(bytes);                  // iconv wants a pointer that it could write through.
  std::string text(3 * bytes.size(), '\0');  // The worst case: one byte for a dash or a quotation mark.
  char* from = input.data();
  char* to = text.data();
  std::size_t unread = input.size();
  std::size_t room = text.size();
  iconv(handle, &from, &unread, &to, &room);
  if (unread > 0) return std::nullopt;
  text.resize(text.size() - room);
  return text;
}

/// A stray byte pasted into a comment must not garble every other accent and sign, so the majority decides.
bool is_utf8(std::string_view bytes) {
  std::size_t sequences = 0;
  std::size_t strays = 0;
  for (std::size_t offset = 0; offset < bytes.size();) {
    const lang::Character character = lang::character_at(bytes, offset);
    sequences += character.length > 1 ? 1 : 0;
    strays += character.valid ? 0 : 1;
    offset += character.length;
  }
  return strays == 0 || sequences > strays;
}

/// Unmarked UTF-16 gives itself away by the zero half of each ASCII character.
const char* unmarked_utf16(std::string_view bytes) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t offset = 0; offset < bytes.size(); ++offset) zeros.at(offset % 2) += bytes[offset] == '\0' ? 1 : 0;
  if (4 * std::max(zeros[0], zeros[1]) <= bytes.size() / 2) return nullptr;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

std::optional<std::string> to_utf8(std::string_view bytes, const char* legacy_encoding) {
  if (bytes.starts_with(kUtf8Mark)) return std::string(bytes.substr(kUtf8Mark.size()));
  for (const Encoding& encoding : kWideEncodings) {
    if (bytes.starts_with(encoding.mark)) return convert(bytes.substr(encoding.mark.size()), encoding.name);
  }
  if (const char* encoding = unmarked_utf16(bytes)) return convert(bytes, encoding);
  if (is_utf8(bytes)) return std::string(bytes);
  return convert(bytes, legacy_encoding);
}

/// Text may hold an escape, pasted from a terminal; it never holds these.
bool is_binary(char byte) { return static_cast<unsigned char>(byte) < '\a'; }

std::string with_plain_line_ends(std::string_view text) {
  constexpr std::array kLineEnds{"\r\n"sv, "\r"sv, "\u0085"sv, "\u2028"sv, "\u2029"sv};
  std::string plain;
  plain.reserve(text.size());
  while (!text.empty()) {
    const auto* end = std::ranges::find_if(
        kLineEnds, [&](std::string_view form) { return text.front() == form.front() && text.starts_with(form); });
    plain += end == kLineEnds.end() ? text.front() : '\n';
    text.remove_prefix(end == kLineEnds.end() ? 1 : end->size());
  }
  return plain;
}

}  // namespace

std::optional<std::string> decode_text(std::string_view bytes, const char* legacy_encoding) {
  std::optional<std::string> text = to_utf8(bytes, legacy_encoding);
  if (!text || std::ranges::any_of(*text, is_binary)) return std::nullopt;
  if (text->ends_with(kDosEndOfFile)) text->pop_back();
  return with_plain_line_ends(*text);
}

bool is_unicode(std::string_view bytes) {
  const auto is_marked = [&](const Encoding& encoding) { return bytes.starts_with(encoding.mark); };
  return bytes.starts_with(kUtf8Mark) || std::ranges::any_of(kWideEncodings, is_marked) ||
         unmarked_utf16(bytes) != nullptr || is_utf8(bytes);
}

}  // namespace shapelang::cli
