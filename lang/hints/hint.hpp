#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "lang/run.hpp"

namespace shapelang::lang {

/// A likely cause of an error, where it is one of the mistakes that beginners make. The words are the host's business.
struct Hint {
  /// Each comment names the `suggestion`.
  enum class Cause : std::uint8_t {
    Misspelling,      ///< The word that was probably meant.
    ForeignWord,      ///< This language's sign for it, such as `&&` for `and`.
    ComparesToStore,  ///< The variable, which Funx's `=` compares.
    BrokenHeader,     ///< None: a `DEF` that begins no whole header.
    SignAfterValues,  ///< The calculation in the right order.
    SteadyCondition,  ///< The variables that a loop tests and never changes.
    FixedCondition,   ///< None: the loop tests no variable.
  };

  Cause cause;
  Span span;  ///< Where the cause is, which may not be where the error showed.
  std::string suggestion;
};

/// From the words round the error.
std::optional<Hint> hint_from_words(const Diagnostic& error, std::string_view source, Language language);

/// For a run that a limit stopped inside a loop that could never end.
std::optional<Hint> hint_from_loops(const Diagnostic& error, const Program& program, Language language);

}  // namespace shapelang::lang
