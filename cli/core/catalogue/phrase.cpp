#include "cli/core/catalogue/phrase.hpp"

#include <fmt/args.h>

#include <algorithm>
#include <cstdlib>

namespace shapelang::cli {
namespace {

std::string_view first_set(std::initializer_list<const char*> variables) {
  for (const char* variable : variables) {
    const char* value = std::getenv(variable);
    if (value != nullptr && *value != '\0') return value;
  }
  return {};
}

}  // namespace

std::optional<Tongue> tongue_named(std::string_view name) {
  const std::string_view code = name.substr(0, name.find_first_of("_-.@"));
  if (code == "en") return Tongue::English;
  if (code == "es") return Tongue::Spanish;
  return std::nullopt;
}

// As in gettext, LANGUAGE lists preferences that outrank any locale but C.
Tongue tongue_of_environment() {
  const std::string_view locale = first_set({"LC_ALL", "LC_MESSAGES", "LANG"});
  if (locale == "C" || locale == "POSIX") return Tongue::English;
  for (std::string_view list = first_set({"LANGUAGE"}); !list.empty();) {
    const std::string_view first = list.substr(0, list.find(':'));
    if (const std::optional<Tongue> tongue = tongue_named(first)) return *tongue;
    list.remove_prefix(std::min(first.size() + 1, list.size()));
  }
  return tongue_named(locale).value_or(Tongue::English);
}

std::string Phrase::in(Tongue tongue, std::span<const std::string> details) const {
  fmt::dynamic_format_arg_store<fmt::format_context> arguments;
  for (const std::string& detail : details) arguments.push_back(fmt::string_view(detail));
  // Assembler can name any problem with any number of details.
  for (std::size_t count = details.size(); count < kMostDetails; ++count) arguments.push_back("");
  return fmt::vformat(tongue == Tongue::Spanish ? spanish_ : english_, arguments);
}

}  // namespace shapelang::cli
