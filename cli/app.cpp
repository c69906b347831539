#include "cli/app.hpp"

#include "cli/command_table.hpp"
#include "cli/core/io/log.hpp"
#include "cli/core/report/text.hpp"

namespace shapelang::cli {

ExitCode run_app(std::span<const std::string> words, const Console& console, const Recognizer& recognize) {
  try {
    const Arguments arguments = parse_arguments(words);
    if (arguments.verbose) start_logging();
    ExitCode code = ExitCode::Done;
    if (arguments.reply.empty()) {
      code = arguments.command(arguments, console, recognize);
    } else {
      console.out.write(arguments.reply);
    }
    console.out.flush();
    return code;
  } catch (const std::exception& exception) {
    const Notice notice = notice_of(exception);
    console.err.write(explain(notice, "shapelang", locale_asked_for(words)));
    return notice.exit_code;
  }
}

}  // namespace shapelang::cli
