#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "cli/core/catalogue/phrase.hpp"

namespace CLI {  // NOLINT(readability-identifier-naming): CLI11's
class App;
}  // namespace CLI

namespace shapelang::cli {

struct Range {
  std::int64_t least = 1;
  std::int64_t most = std::numeric_limits<std::int32_t>::max();
};

/// Declares one command's options to CLI11, with help and complaints from the catalogue. It is also the only door to
/// CLI11, whose header takes longer to compile than the rest of this folder.
class OptionSet {
 public:
  using Taker = std::function<void(const std::string& value)>;
  enum class Times : std::uint8_t { AtMostOnce, Once, Any };

  /// Parses the words with the options that `declare` adds, and returns the help or the version if the words ask for
  /// one. Throws UserError.
  static std::string parse(std::vector<std::string> words, Locale locale,
                           const std::function<void(OptionSet&)>& declare);

  OptionSet command(const std::string& name, const Phrase& summary, const Phrase& examples, const Phrase& exit_codes,
                    std::function<void()> on_chosen);
  /// The options that are added to the result stand under this heading in the help.
  OptionSet under(const Phrase& heading) const;

  void paths(const std::string& name, const Phrase& help, std::vector<std::string>& target);
  void flag(const std::string& name, const Phrase& help, bool& target);
  void value(const std::string& name, const std::string& form, const std::string& help, Taker take,
             Times times = Times::AtMostOnce);
  void file(const std::string& name, const Phrase& help, const std::vector<std::string>& extensions,
            std::filesystem::path& target, Times times = Times::AtMostOnce);
  void exclude(const std::string& one, const std::string& other);

  /// The option counts in units of `unit`; `{0}` in the help is the default, which is what `target` holds now.
  template <typename Number>
  void number(const std::string& name, const Phrase& help, Number& target, Range range = {}, std::size_t unit = 1) {
    const auto scale = static_cast<Number>(unit);
    integer(name, help.in(locale_, {std::to_string(target / scale)}), range,
            [&target, scale](std::int64_t count) { target = static_cast<Number>(count) * scale; });
  }
  void integer(const std::string& name, const std::string& help, Range range, std::function<void(std::int64_t)> take,
               Times times = Times::AtMostOnce);

  template <typename Choice>
  void choice(const std::string& name, const Phrase& help, Choice& target,
              const std::vector<std::pair<std::string, Choice>>& choices) {
    std::vector<std::string> names;
    names.reserve(choices.size());
    for (const auto& entry : choices) names.push_back(entry.first);
    pick(name, help, names, [&target, choices](std::size_t index) { target = choices[index].second; });
  }

 private:
  OptionSet(CLI::App& app, Locale locale);

  void pick(const std::string& name, const Phrase& help, const std::vector<std::string>& names,
            std::function<void(std::size_t)> take);

  CLI::App* app_;
  Locale locale_;
  std::string heading_;
};

}  // namespace shapelang::cli
