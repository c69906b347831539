#include "cli/options/option_groups.hpp"

#include <limits>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/core/languages.hpp"
#include "lang/base/unicode.hpp"
#include "lang/shape/lexer.hpp"

namespace shapelang::cli {
namespace {

using Times = OptionSet::Times;
using vision::Alphabet;

constexpr std::int64_t kLeast = std::numeric_limits<std::int64_t>::min();
constexpr std::int64_t kMost = std::numeric_limits<std::int64_t>::max();
constexpr std::int64_t kMaxJobs = 256;

/// The token may be written in any way that a program may write it.
std::optional<vision::Fix> parse_fix(std::string_view text) {
  const std::size_t equals = text.find('=');
  const std::optional<lang::Value> number = lang::parse_value(text.substr(0, equals));
  if (equals == std::string_view::npos || !number || number->integer() < 1) return std::nullopt;
  const auto index = static_cast<std::size_t>(number->integer() - 1);

  const std::string_view written = text.substr(equals + 1);
  lang::Lexer lexer(written);
  const std::string token = lang::spelling(lexer.next(), written);
  if (lexer.next().kind != lang::TokenKind::EndOfText) return std::nullopt;
  if (token == lang::to_upper(vision::kNoToken)) return vision::Fix{index, std::string(vision::kNoToken)};
  if (!vision::is_token(token)) return std::nullopt;
  return vision::Fix{index, token};
}

}  // namespace

void add_common(OptionSet& options, Arguments& arguments) {
  options.flag("--json", help::kJson, arguments.json);
  std::vector<std::pair<std::string, Locale>> locales;
  for (const Locale locale : Locale::all()) locales.emplace_back(locale.code(), locale);
  options.choice("--language", help::kLanguage, arguments.locale, locales);
  options.flag("-v,--verbose", help::kVerbose, arguments.verbose);
}

void add_recognition(OptionSet& options, Arguments& arguments) {
  OptionSet pictures = options.under(help::kPictures);
  pictures.flag("--separate-digits", help::kSeparateDigits, arguments.scan.read.separate_digits);
  pictures.number("-j,--jobs", help::kJobs, arguments.jobs, {1, kMaxJobs});
  OptionSet limits = options.under(help::kLimits);
  limits.number("--max-megapixels", help::kMaxMegapixels, arguments.scan.decode.max_pixels, {}, 1'000'000);
  limits.number("--max-figures", help::kMaxFigures, arguments.scan.read.max_figures);
}

void add_picture_input(OptionSet& options, Arguments& arguments) {
  const Locale locale = arguments.locale;
  const auto take_fix = [&arguments](const std::string& text) {
    const std::optional<vision::Fix> fix = parse_fix(text);
    if (!fix) throw UserError(messages::kBadValue, {"--fix", text, messages::kFixForm.in(arguments.locale)});
    arguments.scan.fixes.push_back(*fix);
  };
  OptionSet pictures = options.under(help::kPictures);
  pictures.file("--overlay", help::kOverlay, {".png"}, arguments.overlay);
  pictures.value("--fix", "N=TOKEN", help::kFix.in(locale), take_fix, Times::Any);
  pictures.integer("--page", help::kPage.in(locale), {},
                   [&arguments](std::int64_t page) { arguments.inputs.page = static_cast<int>(page); });
  pictures.value("--debug-dir", "DIR", help::kDebugDir.in(locale),
                 [&arguments](const std::string& path) { arguments.debug_dir = path; });
  add_recognition(options, arguments);
}

void add_program_input(OptionSet& options, Arguments& arguments) {
  options.paths("FILE", help::kFiles, arguments.inputs.paths);
  options.value(std::string(kCommandLine), "TEXT", help::kText.in(arguments.locale),
                [&arguments](const std::string& text) { arguments.inputs.text = text; });
  options.under(help::kPictures).flag("--best-guess", help::kBestGuess, arguments.best_guess);
  add_picture_input(options, arguments);
  constexpr auto kMostMebibytes = static_cast<std::int64_t>(lang::kLongestPossibleProgram / lang::kMebibyte);
  options.under(help::kLimits)
      .number("--max-text", help::kMaxText, arguments.run.limits.program_bytes, {1, kMostMebibytes}, lang::kMebibyte);
}

void add_machine(OptionSet& options, Arguments& arguments) {
  lang::RunOptions& run = arguments.run;
  options.choice("--lang", help::kLang, arguments.inputs.language, language_names());
  options.flag("--rpn", help::kRpn, run.postfix);
  options.flag("--truncate", help::kTruncate, run.truncate);
  options.integer(
      "--push", help::kPush.in(arguments.locale), {kLeast, kMost},
      [&run](std::int64_t number) { run.stack.emplace_back(number); }, Times::Any);
  OptionSet limits = options.under(help::kLimits);
  limits.number("--max-steps", help::kMaxSteps, run.limits.steps, {0, kMost});
  limits.number("--max-memory", help::kMaxMemory, run.limits.memory_bytes, {}, lang::kMebibyte);
  limits.number("--max-calls", help::kMaxCalls, run.limits.calls);
  limits.number("--max-output", help::kMaxOutput, run.limits.output_bytes, {}, lang::kMebibyte);
}

void add_look(OptionSet& options, Arguments& arguments, bool offers_both_alphabets) {
  std::vector<std::pair<std::string, std::optional<Alphabet>>> alphabets{{"inscribed", Alphabet::Inscribed},
                                                                         {"plain", Alphabet::Plain}};
  if (offers_both_alphabets) alphabets.emplace_back("both", std::nullopt);
  options.choice("--alphabet", help::kAlphabet, arguments.alphabet, alphabets);
  options.choice("--paper", help::kPaper, arguments.paper,
                 {{"a4", vision::Paper::A4}, {"letter", vision::Paper::Letter}});
}

}  // namespace shapelang::cli
