#include <utility>

#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/words.hpp"
#include "cli/core/diagnosis.hpp"
#include "cli/core/io/line_editor.hpp"
#include "cli/core/languages.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/json.hpp"
#include "cli/core/report/steps.hpp"
#include "cli/core/report/text.hpp"
#include "lang/session.hpp"

namespace shapelang::cli {
namespace {

using Progress = lang::Session::Progress;

std::string_view trimmed(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  return line.substr(0, line.find_last_not_of(" \t") + 1);
}

class Repl {
 public:
  Repl(const Arguments& arguments, const Console& console, lang::Language language)
      : arguments_(arguments), console_(console), language_(language), session_(options()) {}

  void enter(const std::string& entry, const std::string& file) {
    printed_ = false;
    Answer answer{.label = {file}};
    Execution& execution = answer.execution.emplace();
    const lang::Outcome& outcome = execution.outcome = session_.enter(entry);
    const std::string_view source = session_.source();
    if (outcome.error)
      answer.error = diagnose(*outcome.error, source, language_, session_.has_run() ? session_.program() : nullptr);
    execution.note = note_on(outcome, source, language_);
    // The text is the whole session's, so it is copied only where something points into it.
    answer.source = Source{std::string(answer.error || execution.note ? source : ""), language_};
    const std::string subject = file == kStandardInput ? "" : printable(file);
    if (arguments_.json) {
      console_.out.write(json_line(answer, arguments_));
    } else if (answer.error) {
      console_.err.write(explain(*answer.error, subject, arguments_.locale, &*answer.source));
    } else if (!printed_) {
      console_.out.write(result_line(language_, outcome));
    }
    console_.out.flush();
    if (execution.note && !arguments_.json)
      console_.err.write(explain(*execution.note, subject, arguments_.locale, &*answer.source));
    if (language_ == lang::Language::Assembler && !answer.error) say(stack_text(outcome.stack, outcome) + '\n');
  }

  void converse() {
    say(words::kWelcome.in(arguments_.locale, {title_of(language_, arguments_.locale)}) + '\n');
    if (console_.in == stdin && console_.lines->is_a_keyboard() && console_.err.terminal) editor_ = open_line_editor();
    while (const std::optional<std::string> line = program_line("> ")) {
      const std::string_view word = trimmed(*line);
      if (word == ":quit") return;
      if (word == ":reset") {
        session_ = lang::Session(options());
      } else if (word == ":list") {
        list();
      } else if (word.starts_with(':')) {
        console_.err.write(words::kReplHelp.in(arguments_.locale) + '\n');
      } else if (!word.empty()) {
        enter(entry_from(*line), std::string(kStandardInput));
      }
    }
    say("\n");
  }

 private:
  lang::RunOptions options() {
    lang::RunOptions options = arguments_.run;
    options.language = language_;
    options.on_input = [this](std::string_view prompt) { return next_line(arguments_.json ? prompt : ""); };
    if (arguments_.json) return options;
    options.on_output = [this](std::string_view text) {
      printed_ = true;
      console_.out.write(text);
    };
    return options;
  }

  /// For a person only: a script gets nothing but results and errors.
  void say(std::string_view text) const {
    if (console_.lines && console_.lines->is_a_keyboard()) console_.err.write(text);
  }

  std::optional<std::string> next_line(std::string_view prompt) {
    if (put_back_) return std::exchange(put_back_, std::nullopt);
    console_.out.flush();
    say(prompt);
    return console_.lines ? console_.lines->next(arguments_.run.limits.program_bytes) : std::nullopt;
  }

  std::optional<std::string> program_line(const std::string& prompt) {
    if (!editor_ || put_back_) return next_line(prompt);
    console_.out.flush();
    return editor_->read(prompt);
  }

  std::string entry_from(const std::string& first_line) {
    std::string entry = first_line + '\n';
    for (Progress progress{}; (progress = session_.progress_of(entry)) != Progress::Whole;) {
      const std::optional<std::string> line = program_line("… ");
      if (!line) break;
      // A command is also the way out of an entry that has gone wrong.
      if (trimmed(*line).starts_with(':') || (progress == Progress::Extensible && !session_.extends(*line))) {
        if (!trimmed(*line).empty()) put_back_ = line;
        break;
      }
      entry += *line + '\n';
    }
    return entry;
  }

  void list() const {
    for (const lang::Session::Definition& function : session_.functions())
      console_.out.write(printable(function.head) + '\n');
    for (const auto& [name, value] : session_.variables())
      console_.out.write(printable(name) + " = " + printable(value) + '\n');
  }

  const Arguments& arguments_;
  const Console& console_;
  lang::Language language_;
  lang::Session session_;
  std::unique_ptr<LineEditor> editor_;
  std::optional<std::string> put_back_;  // A line that was read too soon.
  bool printed_ = false;
};

}  // namespace

ExitCode repl_command(const Arguments& arguments, const Console& console, const Recognizer& /*recognize*/) {
  const InputOptions& files = arguments.inputs;
  const std::optional<lang::Language> of_file = files.paths.empty() ? std::nullopt : language_of(files.paths.front());
  Repl repl(arguments, console, files.language.value_or(of_file.value_or(lang::Language::Shapelang)));
  if (!files.paths.empty()) {
    Inputs inputs(files, arguments.run.limits.program_bytes, console.in);
    while (const std::optional<Input> input = inputs.next()) {
      const auto* source = std::get_if<Source>(&input->content);
      if (source == nullptr) {
        const auto* notice = std::get_if<Notice>(&input->content);
        console.err.write(explain(notice != nullptr ? *notice : Notice{messages::kNotText},
                                  name_of(input->label, arguments.locale), arguments.locale));
        return ExitCode::BadInput;
      }
      repl.enter(source->typed, input->label.file);
    }
  }
  repl.converse();
  return ExitCode::Done;
}

}  // namespace shapelang::cli
