#include "cli/core/catalogue/locale.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

namespace shapelang::cli {
namespace {

std::string_view first_set(std::initializer_list<const char*> variables) {
  for (const char* variable : variables) {
    const char* value = std::getenv(variable);
    if (value != nullptr && *value != '\0') return value;
  }
  return {};
}

std::string_view without_country(std::string_view code) { return code.substr(0, code.find('-')); }

}  // namespace

std::vector<Locale> Locale::all() {
  std::vector<Locale> locales(1);
  for (const Translations& translations : embedded_translations()) locales.push_back(Locale(translations));
  return locales;
}

std::optional<Locale> Locale::named(std::string_view name) {
  std::string code(name.substr(0, name.find_first_of(".@")));
  std::ranges::replace(code, '_', '-');
  const std::vector<Locale> locales = all();
  const auto language_of = [](Locale locale) { return without_country(locale.code()); };
  for (const auto found : {std::ranges::find(locales, code, &Locale::code),
                           std::ranges::find(locales, without_country(code), &Locale::code),
                           std::ranges::find(locales, without_country(code), language_of)}) {
    if (found != locales.end()) return *found;
  }
  return std::nullopt;
}

// As in gettext, LANGUAGE lists preferences that outrank any locale but C.
Locale Locale::of_environment() {
  const std::string_view name = first_set({"LC_ALL", "LC_MESSAGES", "LANG"});
  if (name == "C" || name == "POSIX") return {};
  for (std::string_view list = first_set({"LANGUAGE"}); !list.empty();) {
    const std::string_view first = list.substr(0, list.find(':'));
    if (const std::optional<Locale> locale = named(first)) return *locale;
    list.remove_prefix(std::min(first.size() + 1, list.size()));
  }
  return named(name).value_or(Locale());
}

}  // namespace shapelang::cli
