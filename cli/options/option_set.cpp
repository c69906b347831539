#include "cli/options/option_set.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/core/notice.hpp"
#include "lang/base/unicode.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::cli {
namespace {

constexpr std::size_t kHelpColumn = 32;

/// Leaves out CLI11's notes on which options exclude each other and how often they may come.
class HelpFormatter : public CLI::Formatter {
 public:
  explicit HelpFormatter(Locale locale) : required_(help::kRequired.in(locale)) {
    column_width(kHelpColumn);
    label("Usage", help::kUsage.in(locale));
    label("Positionals", help::kInputs.in(locale));
    label("OPTIONS", lang::to_upper(help::kOptions.in(locale)));
    label("SUBCOMMAND", lang::to_upper(help::kCommand.in(locale)));
  }

  std::string make_option_opts(const CLI::Option* option) const override {
    const std::string form = option->get_type_name();
    return (form.empty() ? "" : ' ' + form) + (option->get_required() ? ' ' + required_ : "");
  }

 private:
  std::string required_;
};

std::string footer_with(const Phrase& examples, const Phrase& exit_codes, Locale locale) {
  return help::kExamples.in(locale) + ":\n" + examples.in(locale) + "\n\n" + exit_codes.in(locale);
}

/// CLI11's complaints about an option begin with its name.
std::string option_in(const CLI::Error& error) {
  const std::string complaint = error.what();
  return complaint.substr(0, complaint.find_first_of(": "));
}

std::string joined(const std::vector<std::string>& names, std::string_view separator) {
  return fmt::format("{}", fmt::join(names, separator));
}

}  // namespace

OptionSet::OptionSet(CLI::App& app, Locale locale) : app_(&app), locale_(locale), heading_(help::kOptions.in(locale)) {
  app.set_help_flag("-h,--help", help::kHelp.in(locale))->group(heading_);
}

std::string OptionSet::parse(std::vector<std::string> words, Locale locale,
                             const std::function<void(OptionSet&)>& declare) {
  CLI::App app(help::kShapelang.in(locale), "shapelang");
  app.formatter(std::make_shared<HelpFormatter>(locale));
  app.footer(footer_with(help::kShapelangExamples, help::kAnyExitCodes, locale));
  app.require_subcommand(0, 1);
  OptionSet top(app, locale);
  app.set_version_flag("--version", "shapelang " SHAPELANG_VERSION)
      ->description(help::kVersion.in(locale))
      ->group(top.heading_);
  declare(top);

  try {
    std::ranges::reverse(words);  // CLI11 takes them from the back.
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    return app.help();
  } catch (const CLI::CallForVersion& version) {
    return std::string(version.what()) + '\n';
  } catch (const CLI::ExtrasError&) {
    throw UserError(messages::kUnknownWord, {app.remaining(true).at(0)});
  } catch (const CLI::RequiredError& error) {
    throw UserError(messages::kNeedsOneValue, {option_in(error)});
  } catch (const CLI::ArgumentMismatch& error) {
    throw UserError(messages::kNeedsOneValue, {option_in(error)});
  } catch (const CLI::ParseError& error) {
    throw UserError(messages::kWrongCall, {error.what()});
  }
  if (app.get_subcommands().empty()) throw UserError(messages::kNoCommand);
  return {};
}

OptionSet OptionSet::command(const std::string& name, const Phrase& summary, const Phrase& examples,
                             const Phrase& exit_codes, std::function<void()> on_chosen) {
  CLI::App* command = app_->add_subcommand(name, summary.in(locale_));
  command->group(help::kCommands.in(locale_))
      ->footer(footer_with(examples, exit_codes, locale_))
      ->callback(std::move(on_chosen));
  return {*command, locale_};
}

OptionSet OptionSet::under(const Phrase& heading) const {
  OptionSet group = *this;
  group.heading_ = heading.in(locale_);
  return group;
}

void OptionSet::paths(const std::string& name, const Phrase& help, std::vector<std::string>& target) {
  const CLI::callback_t take = [&target](const CLI::results_t& values) {
    target = values;
    return true;
  };
  app_->add_option(name, take, help.in(locale_))->expected(1, -1)->allow_extra_args();
}

void OptionSet::flag(const std::string& name, const Phrase& help, bool& target) {
  app_->add_flag_callback(name, [&target] { target = true; }, help.in(locale_))->group(heading_);
}

void OptionSet::value(const std::string& name, const std::string& form, const std::string& help, Taker take,
                      Times times) {
  const CLI::callback_t take_each = [take = std::move(take)](const CLI::results_t& values) {
    std::ranges::for_each(values, take);
    return true;
  };
  CLI::Option* option = app_->add_option(name, take_each, help)->type_name(form)->group(heading_);
  if (times == Times::Once) option->required();
  if (times == Times::Any) option->take_all();
}

void OptionSet::file(const std::string& name, const Phrase& help, const std::vector<std::string>& extensions,
                     std::filesystem::path& target, Times times) {
  const auto take = [name, extensions, &target, locale = locale_](const std::string& path) {
    const auto fits = [&](const std::string& end) { return lang::to_upper(path).ends_with(lang::to_upper(end)); };
    if (std::ranges::none_of(extensions, fits)) {
      throw UserError(messages::kBadValue, {name, path, messages::kFileEnding.in(locale, {joined(extensions, ", ")})});
    }
    target = path;
  };
  value(name, extensions.size() == 1 ? "FILE" + extensions.front() : "FILE", help.in(locale_), take, times);
}

void OptionSet::exclude(const std::string& one, const std::string& other) {
  app_->get_option(one)->excludes(app_->get_option(other));
}

// CLI11's own conversion would take 010 for eight, and wrap a negative count round.
void OptionSet::integer(const std::string& name, const std::string& help, Range range,
                        std::function<void(std::int64_t)> take, Times times) {
  const auto check = [name, range, take = std::move(take), locale = locale_](const std::string& text) {
    const std::optional<lang::Value> number = lang::parse_value(text);
    if (!number || number->integer() < range.least || number->integer() > range.most) {
      const std::string wanted =
          messages::kNumberRange.in(locale, {std::to_string(range.least), std::to_string(range.most)});
      throw UserError(messages::kBadValue, {name, text, wanted});
    }
    take(number->integer());
  };
  value(name, "N", help, check, times);
}

void OptionSet::pick(const std::string& name, const Phrase& help, const std::vector<std::string>& names,
                     std::function<void(std::size_t)> take) {
  const auto check = [name, names, take = std::move(take)](const std::string& text) {
    const auto found = std::ranges::find(names, text);
    if (found == names.end()) throw UserError(messages::kBadValue, {name, text, joined(names, ", ")});
    take(static_cast<std::size_t>(found - names.begin()));
  };
  value(name, joined(names, "|"), help.in(locale_), check);
}

}  // namespace shapelang::cli
