#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/core/report/text.hpp"

namespace shapelang::cli {
namespace {

void read_one(Answer& answer, const Arguments& arguments, const Console& console) {
  const Scan* scan = answer.scan();
  if (answer.error || scan == nullptr) return;
  if (scan->reading.status != vision::Status::Ok) answer.exit_code = ExitCode::Unsure;
  // An unsure reading is still shown, since that is how a person checks it.
  answer.error = objection_to(*scan, true);
  if (answer.error || arguments.json) return;
  if (answer.label.number > 0) console.out.write("# " + name_of(answer.label, arguments.locale) + '\n');
  console.out.write(scan->reading.program + '\n');
}

}  // namespace

ExitCode read_command(const Arguments& arguments, const Console& console, const Recognizer& recognize) {
  Arguments for_pictures = arguments;
  for_pictures.inputs.pictures_only = true;
  return for_each_input(for_pictures, console, recognize, read_one);
}

}  // namespace shapelang::cli
