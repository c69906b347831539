#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

// This folder is the catalogue: everything that the program says to a person, in each language.
namespace shapelang::cli {

/// A language that people speak, as opposed to `lang::Language`.
enum class Tongue : std::uint8_t { English, Spanish };

/// Takes a code or a locale, such as `es` or `en_GB.UTF-8`.
std::optional<Tongue> tongue_named(std::string_view name);

/// The first language of ours that the locale variables ask for, or else English.
Tongue tongue_of_environment();

inline constexpr std::size_t kMostDetails = 10;

/// Something to say, with `{0}` to `{9}` where details go. A translation that loses a detail does not compile.
class Phrase {
 public:
  consteval Phrase(std::string_view english, std::string_view spanish) : english_(english), spanish_(spanish) {
    if (placeholders_in(english) != placeholders_in(spanish)) throw std::logic_error("the details differ");
  }

  std::string in(Tongue tongue, std::span<const std::string> details) const;
  std::string in(Tongue tongue, std::initializer_list<std::string> details = {}) const {
    return in(tongue, std::span(details.begin(), details.size()));
  }

  /// Whether it tells of an option, which only someone at a command line can give.
  constexpr bool names_a_flag() const { return english_.find("--") != std::string_view::npos; }

 private:
  static consteval unsigned placeholders_in(std::string_view text) {
    unsigned found = 0;
    for (std::size_t index = 0; index + 1 < text.size(); ++index) {
      if (text[index] == '{') found |= 1U << static_cast<unsigned>(text[index + 1] - '0');
    }
    return found;
  }

  std::string_view english_;
  std::string_view spanish_;
};

/// Something that went wrong, and what to try.
struct Message {
  std::string_view code;  ///< For scripts: the same in every language.
  Phrase what;
  Phrase advice;
};

}  // namespace shapelang::cli
