#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "cli/core/catalogue/locale.hpp"

// The folders named `catalogue` hold everything that the program says, in English. cli/messages has the translations.
namespace shapelang::cli {

/// Something to say, with `{0}` to `{9}` where details go. Make one with `tr`, `trc` or `trn`, which xgettext looks
/// for.
struct Phrase {
  std::string_view english;
  std::string_view context;
  std::string_view plural;
  std::size_t count_detail = 0;

  /// In English where there is no translation. A detail that is not given is left out.
  std::string in(Locale locale, std::span<const std::string> details) const;
  std::string in(Locale locale, std::initializer_list<std::string> details = {}) const {
    return in(locale, std::span(details.begin(), details.size()));
  }

  constexpr bool empty() const { return english.empty(); }
  bool operator==(const Phrase&) const = default;
};

consteval Phrase tr(std::string_view english) { return {english}; }

/// For English that stands twice, and that another language may have to say in two ways.
consteval Phrase trc(std::string_view context, std::string_view english) { return {english, context}; }

/// One of the details is the count.
consteval Phrase trn(std::string_view singular, std::string_view plural, std::size_t count_detail = 0) {
  return {singular, {}, plural, count_detail};
}

/// What to try.
struct Advice {
  constexpr Advice() = default;
  // NOLINTNEXTLINE(google-explicit-constructor): most advice is one phrase
  constexpr Advice(Phrase usual, Phrase on_the_page = {}) : text(usual), without_flags(on_the_page) {}

  Phrase text;
  Phrase without_flags;  ///< For the web page, where `text` names a flag.

  bool operator==(const Advice&) const = default;
};

/// Something that went wrong, and what to try.
struct Message {
  std::string_view code;  ///< For scripts: the same in every language.
  Phrase what;
  Advice advice;
  Advice at_a_camera;  ///< Where `advice` speaks of photos, or of flags that `live` does not have.

  bool operator==(const Message&) const = default;
};

}  // namespace shapelang::cli
