#include "cli/core/catalogue/phrase.hpp"

#include <algorithm>
#include <charconv>

namespace shapelang::cli {
namespace {

/// Plural rules are for whole numbers, so a fraction counts as a few.
std::uint64_t count_in(std::string_view detail) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(detail.data(), detail.data() + detail.size(), count);
  return error == std::errc() && end == detail.data() + detail.size() ? count : 2;
}

std::string_view pattern_of(const Phrase& phrase, Locale locale, std::uint64_t count) {
  if (const Translations* translations = locale.translations(); translations != nullptr && !phrase.empty()) {
    const std::string context = phrase.context.empty() ? "" : std::string(phrase.context) + '\x04';
    if (const auto entry = translations->find(context + std::string(phrase.english)))
      return entry->forms.at(std::min(translations->plural_form(count), entry->forms.size() - 1));
  }
  return count == 1 || phrase.plural.empty() ? phrase.english : phrase.plural;
}

}  // namespace

std::string Phrase::in(Locale locale, std::span<const std::string> details) const {
  const auto detail = [&](std::size_t index) { return index < details.size() ? details[index] : std::string(); };
  std::string text;
  for (std::string_view rest = pattern_of(*this, locale, count_in(detail(count_detail))); !rest.empty();) {
    const bool is_placeholder =
        rest.size() >= 3 && rest[0] == '{' && rest[1] >= '0' && rest[1] <= '9' && rest[2] == '}';
    text += is_placeholder ? detail(rest[1] - '0') : std::string(1, rest[0]);
    rest.remove_prefix(is_placeholder ? 3 : 1);
  }
  return text;
}

}  // namespace shapelang::cli
