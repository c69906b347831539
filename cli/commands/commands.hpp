#pragma once

#include "cli/options/arguments.hpp"

// Each may throw what `notice_of` explains, where the whole call fails rather than one of its inputs.
namespace shapelang::cli {

ExitCode run_command(const Arguments& arguments, const Console& console, const Recognizer& recognize);
ExitCode read_command(const Arguments& arguments, const Console& console, const Recognizer& recognize);
ExitCode compile_command(const Arguments& arguments, const Console& console, const Recognizer& recognize);
ExitCode repl_command(const Arguments& arguments, const Console& console, const Recognizer& recognize);
ExitCode draw_command(const Arguments& arguments, const Console& console, const Recognizer& recognize);
ExitCode cards_command(const Arguments& arguments, const Console& console, const Recognizer& recognize);
ExitCode eval_command(const Arguments& arguments, const Console& console, const Recognizer& recognize);

class OptionSet;
Command declare_desk(OptionSet& options, Arguments& arguments);
Command declare_live(OptionSet& options, Arguments& arguments);
Command declare_serve(OptionSet& options, Arguments& arguments);
Command declare_worksheet(OptionSet& options, Arguments& arguments);
Command declare_grade(OptionSet& options, Arguments& arguments);

}  // namespace shapelang::cli
