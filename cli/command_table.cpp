#include "cli/command_table.hpp"

#include <array>
#include <list>

#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/grading/catalogue/help.hpp"
#include "cli/live/catalogue/help.hpp"
#include "cli/options/option_groups.hpp"
#include "cli/web/catalogue.hpp"

namespace shapelang::cli {
namespace {

using Times = OptionSet::Times;

constexpr std::int64_t kMaxStepsPerSecond = 1000;

std::vector<std::string> drawing_extensions() { return {".png", ".svg", ".pdf"}; }

Command declare_run(OptionSet& options, Arguments& arguments) {
  options.flag("--trace", help::kTrace, arguments.trace);
  options.flag("--animate", help::kAnimate, arguments.animate);
  options.exclude("--animate", "--json");
  options.number("--speed", help::kSpeed, arguments.steps_per_second, {1, kMaxStepsPerSecond});
  options.file("--draw-result", help::kDrawResult, drawing_extensions(), arguments.output);
  add_look(options, arguments, false);
  add_program_input(options, arguments);
  add_machine(options, arguments);
  options.under(help::kLimits).number("--max-trace", help::kMaxTrace, arguments.max_trace);
  return run_command;
}

Command declare_read(OptionSet& options, Arguments& arguments) {
  options.paths("IMAGE", help::kPictureFiles, arguments.inputs.paths);
  add_picture_input(options, arguments);
  return read_command;
}

Command declare_compile(OptionSet& options, Arguments& arguments) {
  options.choice("--emit", help::kEmit, arguments.stage,
                 {{"tokens", Stage::Tokens}, {"rpn", Stage::Rpn}, {"asm", Stage::Asm}});
  add_program_input(options, arguments);
  add_machine(options, arguments);
  return compile_command;
}

Command declare_repl(OptionSet& options, Arguments& arguments) {
  options.paths("FILE", help::kReplFiles, arguments.inputs.paths);
  add_machine(options, arguments);
  return repl_command;
}

Command declare_draw(OptionSet& options, Arguments& arguments) {
  options.file("-o,--output", help::kDrawingFile, drawing_extensions(), arguments.output, Times::Once);
  options.flag("--as-is", help::kAsIs, arguments.as_is);
  add_look(options, arguments, false);
  add_program_input(options, arguments);
  return draw_command;
}

Command declare_cards(OptionSet& options, Arguments& arguments) {
  options.file("-o,--output", help::kPdfFile, {".pdf"}, arguments.output, Times::Once);
  add_look(options, arguments, true);
  return cards_command;
}

Command declare_eval(OptionSet& options, Arguments& arguments) {
  options.paths("SET", help::kSets, arguments.inputs.paths);
  options.flag("--failures", help::kFailures, arguments.list_failures);
  options.file("--contact-sheet", help::kContactSheet, {".png"}, arguments.output);
  add_recognition(options, arguments);
  return eval_command;
}

struct CommandEntry {
  const char* name;
  Phrase summary;
  Phrase examples;
  Phrase exit_codes;
  /// Adds the command's options. What it returns may hold settings that only this command has.
  Command (*declare)(OptionSet&, Arguments&);
};

constexpr std::array kCommands{
    CommandEntry{"run", help::kRun, help::kRunExamples, help::kProgramExitCodes, declare_run},
    CommandEntry{"read", help::kRead, help::kReadExamples, help::kPictureExitCodes, declare_read},
    CommandEntry{"compile", help::kCompile, help::kCompileExamples, help::kProgramExitCodes, declare_compile},
    CommandEntry{"repl", help::kRepl, help::kReplExamples, help::kReplExitCodes, declare_repl},
    CommandEntry{"draw", help::kDraw, help::kDrawExamples, help::kProgramExitCodes, declare_draw},
    CommandEntry{"cards", help::kCards, help::kCardsExamples, help::kCallExitCodes, declare_cards},
    CommandEntry{"eval", help::kEval, help::kEvalExamples, help::kEvalExitCodes, declare_eval},
    CommandEntry{"live", help::kLive, help::kLiveExamples, help::kLiveExitCodes, declare_live},
    CommandEntry{"serve", help::kServe, help::kServeExamples, help::kServeExitCodes, declare_serve},
    CommandEntry{"desk", help::kDesk, help::kDeskExamples, help::kCallExitCodes, declare_desk},
    CommandEntry{"worksheet", help::kWorksheet, help::kWorksheetExamples, help::kCallExitCodes, declare_worksheet},
    CommandEntry{"grade", help::kGrade, help::kGradeExamples, help::kGradeExitCodes, declare_grade},
};

}  // namespace

Locale locale_asked_for(std::span<const std::string> words) {
  constexpr std::string_view kJoined = "--language=";
  std::optional<Locale> locale;
  std::string_view previous;
  for (const std::string_view word : words) {
    if (previous == "--language") locale = Locale::named(word);
    if (word.starts_with(kJoined)) locale = Locale::named(word.substr(kJoined.size()));
    previous = word;
  }
  return locale.value_or(Locale::of_environment());
}

Arguments parse_arguments(std::span<const std::string> words) {
  Arguments arguments;
  arguments.locale = locale_asked_for(words);
  std::list<Command> commands;
  arguments.reply = OptionSet::parse({words.begin(), words.end()}, arguments.locale, [&](OptionSet& top) {
    add_common(top, arguments);
    for (const CommandEntry& entry : kCommands) {
      Command& command = commands.emplace_back();
      OptionSet options = top.command(entry.name, entry.summary, entry.examples, entry.exit_codes,
                                      [&arguments, &command] { arguments.command = command; });
      add_common(options, arguments);
      command = entry.declare(options, arguments);
    }
  });
  return arguments;
}

}  // namespace shapelang::cli
