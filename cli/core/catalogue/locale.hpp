#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "cli/core/catalogue/translations.hpp"

namespace shapelang::cli {

/// A language that people speak, as opposed to `lang::Language`. The default is English.
class Locale {
 public:
  constexpr Locale() = default;

  /// English first.
  static std::vector<Locale> all();
  /// Takes a code or a POSIX locale, such as `es` or `en_GB.UTF-8`. The language counts for more than the country.
  static std::optional<Locale> named(std::string_view name);
  /// The first language of ours that the locale variables ask for, or else English.
  static Locale of_environment();

  /// As HTML and `--language` take it.
  std::string_view code() const { return translations_ != nullptr ? translations_->code : "en"; }
  /// Null for English.
  const Translations* translations() const { return translations_; }

  bool operator==(const Locale&) const = default;

 private:
  explicit Locale(const Translations& translations) : translations_(&translations) {}

  const Translations* translations_ = nullptr;
};

}  // namespace shapelang::cli
