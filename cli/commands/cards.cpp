#include "cli/commands/commands.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/report/json.hpp"
#include "cli/grading/sheets/deck.hpp"

namespace shapelang::cli {

ExitCode cards_command(const Arguments& arguments, const Console& console, const Recognizer& /*recognize*/) {
  write_file(arguments.output, grading::print_deck({arguments.alphabet, arguments.paper}, arguments.locale));
  if (arguments.json) console.out.write(json_line_for_written(arguments.output.string()));
  return ExitCode::Done;
}

}  // namespace shapelang::cli
