#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace shapelang::cli {

/// The messages of one language, in gettext's MO format. They are searched in place, so a language costs no time until
/// it is used.
struct Translations {
  struct Entry {
    std::string_view key;                 ///< The English singular, after its context and an EOT if it has one.
    std::vector<std::string_view> forms;  ///< One, or one for each plural form.
  };

  std::string_view code;  ///< Such as `es` or `pt-BR`.
  std::string_view mo;    ///< As this machine's `msgfmt` wrote it, so it needs no checking.
  std::size_t (*plural_form)(std::uint64_t count);

  std::size_t size() const;
  Entry at(std::size_t index) const;
  std::optional<Entry> find(std::string_view key) const;
};

/// One for each file of cli/messages. The build writes its definition.
std::span<const Translations> embedded_translations();

}  // namespace shapelang::cli
