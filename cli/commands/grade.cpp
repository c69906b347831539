#include <algorithm>
#include <memory>

#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/core/printable.hpp"
#include "cli/grading/archives/unpacker.hpp"
#include "cli/grading/catalogue/help.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/catalogue/words.hpp"
#include "cli/grading/marks/review.hpp"
#include "cli/grading/results/files.hpp"
#include "cli/grading/results/json.hpp"
#include "cli/grading/results/summary.hpp"
#include "cli/grading/results/tables.hpp"
#include "cli/grading/scans/pile.hpp"
#include "cli/grading/settings.hpp"
#include "cli/options/option_groups.hpp"
#include "lang/base/unicode.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;
using namespace grading;

std::optional<Numbers> parse_numbers(std::string text) {
  std::ranges::replace_if(
      text, [](char letter) { return std::string_view(",;[]\n").find(letter) != std::string_view::npos; }, ' ');
  Numbers numbers;
  for (std::size_t start = 0; (start = text.find_first_not_of(' ', start)) != std::string::npos;) {
    const std::size_t end = std::min(text.find(' ', start), text.size());
    const std::optional<lang::Value> number = lang::parse_value(text.substr(start, end - start));
    if (!number) return std::nullopt;
    numbers.push_back(number->integer());
    start = end;
  }
  return numbers.empty() ? std::nullopt : std::optional(numbers);
}

/// By its name, or else by what it holds: an editor may have saved it as loops.toml.txt.
bool is_spec(const std::string& path) {
  constexpr std::size_t kEnoughBytes = std::size_t{64} * 1024;
  if (lang::to_upper(path).ends_with(".TOML")) return true;
  std::error_code error;
  if (!fs::is_regular_file(path, error)) return false;
  try {
    InputFile file(path);
    std::string start(file.first(kEnoughBytes));
    if (vision::detect_format(start) || start.starts_with(kZipSignature)) return false;
    std::erase(start, '\0');  // UTF-16 too.
    return start.find("[exercise]") != std::string::npos;
  } catch (const UserError&) {
    return false;  // It is reported with the other scans that do not open.
  }
}

/// One call of `grade`. Everything that the teacher wrote is checked before the first page is read.
class Grading {
 public:
  Grading(const GradeSettings& settings, const Arguments& arguments, const Console& console)
      : settings_(settings),
        arguments_(arguments),
        console_(console),
        marker_{settings.max_steps, arguments.locale},
        scans_(arguments.inputs.paths) {
    if (const auto spec = std::ranges::find_if(scans_, is_spec); spec != scans_.end()) {
      if (settings.expected) throw UserError(messages::kExpectWithSpec);
      worksheet_.emplace(load_worksheet(*spec, marker_));
      scans_.erase(spec);
    }
    std::error_code error;
    if (scans_.empty() && (folder().empty() || !fs::exists(folder() / kStateFile, error)))
      throw UserError(messages::kNoScans);
    if (!settings.roster.empty()) {
      if (!folder().empty() && is_among_results(settings.roster, folder())) {
        throw UserError(messages::kWouldOverwrite, {settings.roster.string()});
      }
      std::vector<Mistake> warnings;
      class_list_ = load_class_list(settings.roster, warnings);
      complain(warnings);
    }
    for (const std::string& scan : scans_) {
      if (!folder().empty() && is_among_results(scan, folder())) throw UserError(messages::kWouldOverwrite, {scan});
    }
    for (const CorrectionsFile& file : load_corrections(folder(), settings.corrections)) complain(file.warnings);
  }

  ExitCode run(const Recognizer& recognize) {
    if (!folder().empty()) make_folder(folder());
    Store store(folder(), pile_name());
    if (!folder().empty()) remove_drafts(folder());
    if (!class_list_.pupils.empty()) store.set_class_list(class_list_);
    if (settings_.expected) store.set_expected(*settings_.expected);

    const Worksheet* worksheet = worksheet_ ? &*worksheet_ : nullptr;
    const Spec spec = worksheet != nullptr ? worksheet->spec : spec_of_free_pages(store.expected());
    const PageReader reader{worksheet, recognize, arguments_.scan,
                            worksheet != nullptr ? nullptr : spec.exercises.data()};
    const PileOutcome pile = read_pile({scans_, folder(), thread_count(arguments_)}, reader, store, console_);

    // Read again, since the teacher may have saved the file while the pages were being read.
    const std::vector<CorrectionsFile> files = load_corrections(folder(), settings_.corrections);
    const Unused unused = apply_corrections(files, spec, marker_, store);
    const Ledger ledger(spec, store, marker_);
    if (!folder().empty()) write_results(folder(), {ledger, store, worksheet, decimal()}, unused.to_keep);

    complain(unused.complaints);
    tell(ledger, pile);
    const auto is_unplaced = [](const ScanPage& page) {
      return page.record.status == PageStatus::Rejected && page.record.rejection.reason != kUnreadable;
    };
    if (ledger.count(Verdict::Review) > 0 || std::ranges::any_of(ledger.pages(), is_unplaced) ||
        std::ranges::any_of(ledger.sheets().all(), &Sheet::is_disputed))
      return ExitCode::Unsure;
    return pile.any_unreadable || !unused.complaints.empty() ? ExitCode::BadInput : ExitCode::Done;
  }

 private:
  const fs::path& folder() const { return settings_.folder; }
  Decimal decimal() const { return settings_.decimal_comma ? Decimal::Comma : Decimal::Point; }

  void complain(std::span<const Mistake> mistakes) const {
    for (const Mistake& mistake : mistakes) console_.err.write(mistake.explained(arguments_.locale));
  }

  /// All that the stored readings depend on, in no language, since it is compared.
  std::string pile_name() const {
    const std::string pages = worksheet_ ? worksheet_->pile_name() : std::string(kFreePile);
    return arguments_.scan.read.separate_digits ? pages + std::string(kSeparateDigits) : pages;
  }

  Spec spec_of_free_pages(const std::optional<Numbers>& expected) const {
    Spec spec;
    spec.title = words::kFreePages.in(arguments_.locale);
    Exercise& exercise = spec.exercises.emplace_back();
    exercise.cases.front().expected.shown = expected;
    if (expected) exercise.prompt = words::kShouldGive.in(arguments_.locale, {text_of(*expected)});
    return spec;
  }

  void tell(const Ledger& ledger, const PileOutcome& pile) const {
    const Locale locale = arguments_.locale;
    console_.err.write(rejects_of(ledger));
    if (arguments_.json) {
      write_json_lines(ledger, console_.out.write);
    } else if (folder().empty()) {
      console_.out.write(csv_of(answers_table(ledger), decimal()));
    }
    const bool has_review = ledger.count(Verdict::Review) > 0 || ledger.count_unnamed() > 0;
    std::string summary = summary_of(ledger);
    if (!folder().empty()) {
      summary.insert(0, words::kNewPages.in(locale, {std::to_string(pile.pages_read)}) + '\n');
      summary += (has_review ? words::kOpenToReview : words::kOpenReport)
                     .in(locale, {printable((folder() / kReportFile).string())}) +
                 '\n';
    } else if (has_review) {
      summary += words::kKeepToReview.in(locale) + '\n';
    }
    (arguments_.json || folder().empty() ? console_.err : console_.out).write(summary);
  }

  const GradeSettings& settings_;
  const Arguments& arguments_;
  const Console& console_;
  Marker marker_;
  std::vector<std::string> scans_;
  std::optional<Worksheet> worksheet_;
  ClassList class_list_;
};

}  // namespace

Command declare_grade(OptionSet& options, Arguments& arguments) {
  const auto settings = std::make_shared<GradeSettings>();
  const Locale locale = arguments.locale;
  options.paths("FILE", help::kSpecAndScans, arguments.inputs.paths);
  options.value("-o,--output", "DIR", help::kResultsFolder.in(locale),
                [settings](const std::string& path) { settings->folder = path; });
  options.value("--roster", "CLASS.csv", help::kRoster.in(locale),
                [settings](const std::string& path) { settings->roster = path; });
  options.value(
      "--corrections", "FILE.csv", help::kCorrections.in(locale),
      [settings](const std::string& path) { settings->corrections.emplace_back(path); }, OptionSet::Times::Any);
  options.value("--expect", "NUMBERS", help::kExpect.in(locale), [settings, locale](const std::string& text) {
    settings->expected = parse_numbers(text);
    if (!settings->expected) throw UserError(messages::kBadValue, {"--expect", text, help::kExpectForm.in(locale)});
  });
  options.flag("--decimal-comma", help::kDecimalComma, settings->decimal_comma);
  add_recognition(options, arguments);
  options.under(help::kLimits).number("--max-steps", help::kAnswerSteps, settings->max_steps);
  return [settings](const Arguments& given, const Console& console, const Recognizer& recognize) {
    return telling_mistakes(console, given.locale, [&] { return Grading(*settings, given, console).run(recognize); });
  };
}

}  // namespace shapelang::cli
