#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/outputs.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/words.hpp"
#include "cli/core/languages.hpp"

namespace shapelang::cli {
namespace {

void draw_one(Answer& answer, const Arguments& arguments, const Console& console) {
  if (answer.error || !answer.source) return;
  const Source& source = *answer.source;
  if (source.language != lang::Language::Shapelang) {
    throw UserError(messages::kNeedsShapelang, {"draw", title_of(source.language, arguments.locale)});
  }
  answer.error = prepare(source, arguments.run, arguments.best_guess).error;
  if (arguments.as_is && answer.error && answer.error->kind == lang::name_of(lang::ErrorKind::Syntax))
    answer.error.reset();
  if (answer.error) return;

  const vision::Transcript transcript = vision::transcribe(source.text(), transcribe_options(arguments));
  write_drawing(transcript, answer, arguments);
  if (arguments.json) return;
  for (const vision::Transcript::Rename& rename : transcript.renames) {
    console.err.write(words::kRenamed.in(arguments.locale, {rename.from, rename.to}) + '\n');
  }
}

}  // namespace

ExitCode draw_command(const Arguments& arguments, const Console& console, const Recognizer& recognize) {
  return for_each_input(arguments, console, recognize, draw_one);
}

}  // namespace shapelang::cli
