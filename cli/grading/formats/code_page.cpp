#include "cli/grading/formats/code_page.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "cli/core/io/text.hpp"
#include "cli/grading/archives/unpacker.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli::grading {
namespace {

// The detector knows neither of Excel's "MS-DOS" and "Macintosh" pages, and a class list gives it little to go by. So
// its answer competes with these, by how much like names each makes the text.
constexpr std::array kUsualEncodings{kUsualLegacyEncoding, "CP850", "MACINTOSH", "WINDOWS-1250", "WINDOWS-1251"};
constexpr double kImpossible = 3;
constexpr double kUnusual = 0.5;
constexpr double kOtherThanUsual = 0.3;
constexpr double kTrustPerByte = 0.05;
constexpr double kMostTrust = 0.4;

constexpr bool is_ascii(char32_t code) { return code < 0x80; }
bool is_latin(char32_t code) { return lang::is_letter(code) && (code < 0x250 || (code >= 0x1E00 && code < 0x1F00)); }
bool is_small(char32_t code) { return lang::is_letter(code) && !lang::is_capital(code); }

/// How unlike a part of a name this character is, between its neighbours.
double oddity_of(char32_t before, char32_t code, char32_t after) {
  constexpr std::u32string_view kPunctuation = U"\u00A0ºª°‘’“”–—¿¡·€";
  constexpr std::u32string_view kCommonLetters = U"áéíóúñüçãõâêôäößÁÉÍÓÚÑÜÇÃÕÂÊÔÄÖ";
  if (kPunctuation.find(code) != std::u32string_view::npos)
    return is_small(before) && !lang::is_capital(after) ? kImpossible : kUnusual / 2;
  if (!lang::is_letter(code)) return kImpossible;
  const auto is_other_script = [&](char32_t other) {
    return lang::is_letter(other) && is_latin(other) != is_latin(code);
  };
  const bool breaks_case = lang::is_capital(code)
                               ? is_small(before) && is_latin(code)
                               : is_latin(code) && (lang::is_capital(after) || !lang::is_letter(before));
  const bool is_in_run = is_latin(code) && !is_ascii(before) && !is_ascii(after);
  if (is_other_script(before) || is_other_script(after) || is_in_run) return kImpossible;
  return (breaks_case ? 2 * kUnusual : 0) + (kCommonLetters.find(code) == std::u32string_view::npos ? kUnusual : 0);
}

double oddity_of(std::string_view text) {
  double sum = 0;
  char32_t before = ' ';
  for (std::size_t offset = 0; offset < text.size();) {
    const lang::Character character = lang::character_at(text, offset);
    offset += character.length;
    if (!is_ascii(character.code))
      sum += oddity_of(before, character.code, offset < text.size() ? lang::character_at(text, offset).code : ' ');
    before = character.code;
  }
  return sum;
}

}  // namespace

std::optional<DecodedNames> decode_names(std::string_view bytes) {
  const std::optional<std::string> usual = decode_text(bytes);
  if (is_unicode(bytes)) return usual ? std::optional(DecodedNames{*usual, ""}) : std::nullopt;

  const std::string detected = unpacker().guess_encoding(bytes);
  const std::optional<std::string> as_detected = detected.empty() ? std::nullopt : decode_text(bytes, detected.c_str());
  const auto evidence = std::ranges::count_if(bytes, [](unsigned char byte) { return !is_ascii(byte); });
  std::optional<DecodedNames> best;
  double least = std::numeric_limits<double>::infinity();
  const auto consider = [&](const std::optional<std::string>& text, const std::string& encoding) {
    if (!text) return;
    const double trust = text == as_detected ? std::min(kMostTrust, kTrustPerByte * static_cast<double>(evidence)) : 0;
    const double cost = oddity_of(*text) + (text == usual ? 0 : kOtherThanUsual) - trust;
    if (cost >= least) return;
    least = cost;
    best = DecodedNames{*text, text == usual && oddity_of(*text) == 0 ? "" : encoding};
  };
  for (const char* encoding : kUsualEncodings) consider(decode_text(bytes, encoding), encoding);
  consider(as_detected, detected);
  return best;
}

}  // namespace shapelang::cli::grading
