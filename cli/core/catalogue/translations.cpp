#include "cli/core/catalogue/translations.hpp"

#include <algorithm>
#include <cstring>

namespace shapelang::cli {
namespace {

// Where the file's header has these.
constexpr std::size_t kCount = 8;
constexpr std::size_t kOriginals = 12;
constexpr std::size_t kTranslations = 16;

std::uint32_t word_at(std::string_view mo, std::size_t offset) {
  std::uint32_t word = 0;
  std::memcpy(&word, mo.substr(offset, sizeof word).data(), sizeof word);
  return word;
}

/// Each row of a table is a length and an offset.
std::string_view string_at(std::string_view mo, std::size_t table, std::size_t index) {
  const std::size_t row = word_at(mo, table) + 8 * index;
  return mo.substr(word_at(mo, row + 4), word_at(mo, row));
}

std::string_view first_form(std::string_view forms) { return forms.substr(0, forms.find('\0')); }

std::string_view key_at(std::string_view mo, std::size_t index) { return first_form(string_at(mo, kOriginals, index)); }

}  // namespace

std::size_t Translations::size() const { return word_at(mo, kCount); }

Translations::Entry Translations::at(std::size_t index) const {
  Entry entry{key_at(mo, index), {}};
  for (std::string_view rest = string_at(mo, kTranslations, index); !rest.empty();) {
    entry.forms.push_back(first_form(rest));
    rest.remove_prefix(std::min(rest.size(), entry.forms.back().size() + 1));
  }
  return entry;
}

std::optional<Translations::Entry> Translations::find(std::string_view key) const {
  for (std::size_t low = 0, high = size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    const int order = key_at(mo, middle).compare(key);
    if (order == 0) return at(middle);
    if (order < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return std::nullopt;
}

}  // namespace shapelang::cli
