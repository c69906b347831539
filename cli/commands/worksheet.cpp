#include <algorithm>
#include <memory>

#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"
#include "cli/grading/catalogue/help.hpp"
#include "cli/grading/catalogue/mistakes.hpp"
#include "cli/grading/formats/mistake.hpp"
#include "cli/grading/results/json.hpp"
#include "cli/grading/settings.hpp"
#include "cli/grading/sheets/printing.hpp"
#include "cli/options/option_groups.hpp"
#include "vision/draw/render.hpp"

namespace shapelang::cli {
namespace {

using namespace grading;

constexpr std::int64_t kMostCopies = 10'000;
constexpr std::int64_t kLastFirstCopy = 900'000;
constexpr std::size_t kWidestShown = 40;

Roster pupils_for(const WorksheetSettings& settings, const Console& console, Locale locale) {
  if (settings.answers) return {Pupil()};
  Roster pupils;
  if (!settings.roster.empty()) {
    std::vector<Mistake> warnings;
    pupils = load_class_list(settings.roster, warnings).pupils;
    for (const Mistake& warning : warnings) console.err.write(warning.explained(locale));
    return pupils;
  }
  for (int copy = 0; copy < settings.copies; ++copy) pupils.push_back({std::to_string(settings.first_copy + copy), ""});
  return pupils;
}

/// Before thirty copies of it are printed.
void warn_of_missing_font(const Spec& spec, const Roster& pupils, const Console& console, Locale locale) {
  std::vector<std::string> texts{spec.title};
  for (const Exercise& exercise : spec.exercises) texts.push_back(exercise.prompt);
  for (const Pupil& pupil : pupils) texts.push_back(pupil.id + ' ' + pupil.name);
  const auto& renderer = vision::renderer();
  const auto lacking =
      std::ranges::find_if(texts, [&](const std::string& text) { return !renderer.has_fonts_for(text); });
  if (lacking != texts.end())
    console.err.write(explain({messages::kNoFont, {head_of(*lacking, kWidestShown)}}, "shapelang", locale));
}

ExitCode make_worksheets(const WorksheetSettings& settings, const Arguments& arguments, const Console& console) {
  if (arguments.inputs.paths.size() != 1) throw UserError(messages::kNeedsOneSpec);
  const Worksheet worksheet = load_worksheet(arguments.inputs.paths.front(), {kAnswerSteps, arguments.locale});
  const Roster pupils = pupils_for(settings, console, arguments.locale);
  warn_of_missing_font(worksheet.spec, pupils, console, arguments.locale);

  const Printer printer{worksheet, arguments.paper, arguments.alphabet.value_or(vision::Alphabet::Inscribed),
                        arguments.locale};
  const std::vector<PageLayout>& layouts = worksheet.pages(arguments.paper);
  const std::size_t sides = layouts.size() + (settings.duplex ? layouts.size() % 2 : 0);
  std::size_t done = 0;
  std::string boxes;
  const auto next_page = [&]() -> std::optional<vision::scene::Scene> {
    if (done == sides * pupils.size()) return std::nullopt;
    const Pupil& pupil = pupils[done / sides];
    const std::size_t side = done++ % sides;
    if (side == layouts.size()) return vision::blank_page(arguments.paper);
    for (const Slot& slot : layouts[side].slots) {
      boxes +=
          json_line_for_box(static_cast<int>(done), settings.answers ? std::nullopt : std::optional(pupil.id), slot);
    }
    const int page = static_cast<int>(side) + 1;
    return settings.answers ? printer.teachers_page(page) : printer.pupils_page(page, pupil, settings.roster.empty());
  };
  OutputFile file(arguments.output);
  vision::renderer().stream_pdf(next_page, [&](std::string_view bytes) { file.write(bytes); });
  file.commit();
  if (arguments.json) console.out.write(boxes);
  return ExitCode::Done;
}

}  // namespace

Command declare_worksheet(OptionSet& options, Arguments& arguments) {
  const auto settings = std::make_shared<WorksheetSettings>();
  options.paths("SPEC", help::kSpec, arguments.inputs.paths);
  options.file("-o,--output", help::kPdfFile, {".pdf"}, arguments.output, OptionSet::Times::Once);
  options.value("--roster", "CLASS.csv", help::kRoster.in(arguments.locale),
                [settings](const std::string& path) { settings->roster = path; });
  options.number("--copies", help::kCopies, settings->copies, {1, kMostCopies});
  options.number("--first-copy", help::kFirstCopy, settings->first_copy, {1, kLastFirstCopy});
  options.exclude("--roster", "--copies");
  options.exclude("--roster", "--first-copy");
  options.flag("--answers", help::kAnswers, settings->answers);
  options.flag("--duplex", help::kDuplex, settings->duplex);
  add_look(options, arguments, false);
  return [settings](const Arguments& given, const Console& console, const Recognizer& /*recognize*/) {
    return telling_mistakes(console, given.locale, [&] { return make_worksheets(*settings, given, console); });
  };
}

}  // namespace shapelang::cli
