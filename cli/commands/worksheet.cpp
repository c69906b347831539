#include <memory>

#include "cli/challenges/catalogue.hpp"
#include "cli/challenges/link.hpp"
#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/report/fields.hpp"
#include "cli/core/report/text.hpp"
#include "cli/grading/catalogue/help.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/results/json.hpp"
#include "cli/grading/settings.hpp"
#include "cli/grading/sheets/class_set.hpp"
#include "cli/options/option_groups.hpp"

namespace shapelang::cli {
namespace {

using namespace grading;

constexpr std::int64_t kMostCopies = 10'000;
constexpr std::int64_t kLastFirstCopy = 900'000;

PrintRun run_for(const WorksheetSettings& settings, const Console& console, Locale locale) {
  if (settings.answers) return PrintRun::key();
  if (settings.roster.empty()) return PrintRun::numbered(settings.first_copy, settings.copies);
  std::vector<Mistake> warnings;
  PrintRun run{.pupils = load_class_list(settings.roster, warnings).pupils};
  for (const Mistake& warning : warnings) console.err.write(warning.explained(locale));
  return run;
}

ExitCode make_worksheets(const WorksheetSettings& settings, const Arguments& arguments, const Console& console) {
  if (arguments.output.empty() && !settings.site) throw UserError(messages::kNeedsOneValue, {"--output"});
  if (arguments.inputs.paths.size() != 1) throw UserError(messages::kNeedsOneSpec);
  const Worksheet worksheet = load_worksheet(arguments.inputs.paths.front(), {kAnswerSteps, arguments.locale});
  if (settings.site) {
    const std::string link = challenges::link_to(*settings.site, worksheet.spec);
    console.out.write((arguments.json ? text_of(Json{{"schema", kSchema}, {"link", link}}) : link) + '\n');
    return ExitCode::Done;
  }
  PrintRun run = run_for(settings, console, arguments.locale);
  run.duplex = settings.duplex;
  if (const std::optional<Notice> warning = warning_of_missing_font(worksheet.spec, run.pupils))
    console.err.write(explain(*warning, "shapelang", arguments.locale));

  const Printer printer{worksheet, arguments.paper, arguments.alphabet.value_or(vision::Alphabet::Inscribed),
                        arguments.locale};
  std::string boxes;
  const auto list_boxes = [&](int page, const Pupil& pupil, const PageLayout& layout) {
    for (const Slot& slot : layout.slots)
      boxes += json_line_for_box(page, settings.answers ? std::nullopt : std::optional(pupil.id), slot);
  };
  OutputFile file(arguments.output);
  print_copies(printer, run, [&](std::string_view bytes) { file.write(bytes); }, list_boxes);
  file.commit();
  if (arguments.json) console.out.write(boxes);
  return ExitCode::Done;
}

}  // namespace

Command declare_worksheet(OptionSet& options, Arguments& arguments) {
  const auto settings = std::make_shared<WorksheetSettings>();
  options.paths("SPEC", help::kSpec, arguments.inputs.paths);
  options.file("-o,--output", help::kPdfFile, {".pdf"}, arguments.output);
  options.value("--roster", "CLASS.csv", help::kRoster.in(arguments.locale),
                [settings](const std::string& path) { settings->roster = path; });
  options.number("--copies", help::kCopies, settings->copies, {1, kMostCopies});
  options.number("--first-copy", help::kFirstCopy, settings->first_copy, {1, kLastFirstCopy});
  options.exclude("--roster", "--copies");
  options.exclude("--roster", "--first-copy");
  options.flag("--answers", help::kAnswers, settings->answers);
  options.flag("--duplex", help::kDuplex, settings->duplex);
  options.value("--link", "ADDRESS", help::kLink.in(arguments.locale),
                [settings](const std::string& address) { settings->site = address; });
  for (const char* printing : {"--output", "--roster", "--copies", "--first-copy", "--answers", "--duplex"})
    options.exclude("--link", printing);
  add_look(options, arguments, false);
  return [settings](const Arguments& given, const Console& console, const Recognizer& /*recognize*/) {
    return telling_mistakes(console, given.locale, [&] { return make_worksheets(*settings, given, console); });
  };
}

}  // namespace shapelang::cli
