#include "cli/commands/batch.hpp"

#include <algorithm>
#include <opencv2/core/utility.hpp>
#include <utility>

#include "cli/commands/outputs.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/words.hpp"
#include "cli/core/io/progress.hpp"
#include "cli/core/pipeline/in_order.hpp"
#include "cli/core/pipeline/readers.hpp"
#include "cli/core/report/json.hpp"
#include "cli/core/report/text.hpp"

namespace shapelang::cli {
namespace {

// A page with more than this is better drawn again than fixed, and they would fill the screen.
constexpr std::size_t kMostDoubtsTold = 8;

/// Keeps what a task writes until it is that task's turn.
class Recording {
 public:
  Console console() {
    return {.out = {[this](std::string_view text) { keep(&Console::out, text); }},
            .err = {[this](std::string_view text) { keep(&Console::err, text); }}};
  }

  void replay(const Console& console) const {
    for (const auto& [channel, text] : pieces_) (console.*channel).write(text);
  }

 private:
  void keep(Channel Console::* channel, std::string_view text) {
    if (pieces_.empty() || pieces_.back().first != channel) pieces_.emplace_back(channel, "");
    pieces_.back().second += text;
  }

  std::vector<std::pair<Channel Console::*, std::string>> pieces_;
};

/// One input's way from a file to its answer.
class Job {
 public:
  Job(const Arguments& arguments, const Console& console, const Label& label)
      : arguments_(arguments), console_(console), answer_{label} {
    const bool is_obvious = label.number == 0 && (label.file == kCommandLine || label.file == kStandardInput);
    if (!is_obvious) subject_ = name_of(label, arguments.locale);
  }

  ExitCode work(Input input, const Recognizer& recognize, Handler handle) && {
    attempt([&] { load(std::move(input), recognize); });
    if (const Scan* scan = answer_.scan(); scan != nullptr && !arguments_.json) {
      const std::string note = taken_back(scan->reading, subject_, arguments_.locale);
      if (!note.empty()) console_.err.write(note);
      if (!scan->reading.figures.empty()) tell_doubts(scan->warnings);
    }
    attempt([&] { handle(answer_, arguments_, console_); });
    attempt([&] { write_overlay(answer_, arguments_); });

    if (arguments_.json) {
      console_.out.write(json_line(answer_, arguments_));
    } else if (answer_.error) {
      tell(*answer_.error);
    }
    if (answer_.error) raise(answer_.error->exit_code);
    return answer_.exit_code;
  }

 private:
  void load(Input input, const Recognizer& recognize) {
    if (auto* notice = std::get_if<Notice>(&input.content)) {
      answer_.error = std::move(*notice);
    } else if (auto* source = std::get_if<Source>(&input.content)) {
      answer_.source = std::move(*source);
      if (!arguments_.scan.fixes.empty()) throw UserError(messages::kNeedsPicture, {"--fix"});
    } else {
      const ReaderHeadStart head_start;
      StageRecorder stages(arguments_, answer_.label);
      ScanOptions options = arguments_.scan;
      options.read.on_stage = stages.observer();
      const auto& document = std::get<vision::Document>(input.content);
      answer_.source = Source{.scan = scan_page(document, answer_.label.page - 1, recognize, options)};
      stages.finish();
    }
  }

  /// The first failure is the answer's error. A later one, such as an overlay that cannot be written, is still told.
  void attempt(const std::function<void()>& step) {
    try {
      step();
    } catch (const std::exception& exception) {
      const Notice notice = notice_of(exception);
      raise(notice.exit_code);
      if (answer_.error) {
        tell(notice);
      } else {
        answer_.error = notice;
      }
    }
  }

  void raise(ExitCode code) { answer_.exit_code = std::max(answer_.exit_code, code); }

  void tell_doubts(std::span<const Notice> doubts) const {
    for (const Notice& doubt : doubts.first(std::min(doubts.size(), kMostDoubtsTold))) tell(doubt);
    if (doubts.size() <= kMostDoubtsTold) return;
    const std::string more = std::to_string(doubts.size() - kMostDoubtsTold);
    console_.err.write(words::kMoreDoubts.in(arguments_.locale, {more}) + '\n');
  }

  void tell(const Notice& notice) const {
    console_.err.write(explain(notice, subject_, arguments_.locale, answer_.source ? &*answer_.source : nullptr));
  }

  const Arguments& arguments_;
  const Console& console_;
  Answer answer_;
  std::string subject_;
};

}  // namespace

std::size_t thread_count(const Arguments& arguments) {
  // Unlike the standard library, OpenCV minds the CPU quota of a container.
  return arguments.jobs > 0 ? arguments.jobs : static_cast<std::size_t>(std::max(cv::getNumberOfCPUs(), 1));
}

ExitCode for_each_input(const Arguments& arguments, const Console& console, const Recognizer& recognize,
                        Handler handle) {
  Inputs inputs(arguments.inputs, arguments.run.limits.program_bytes, console.in);
  if (inputs.several() && !arguments.scan.fixes.empty()) throw UserError(messages::kNeedsOneInput, {"--fix"});
  const auto work = [&](Input input, const Console& to) {
    Job job(arguments, to, input.label);
    return std::move(job).work(std::move(input), recognize, handle);
  };

  ExitCode highest = ExitCode::Done;
  if (!inputs.several() || arguments.animate) {
    while (std::optional<Input> input = inputs.next()) highest = std::max(highest, work(*std::move(input), console));
    return highest;
  }

  ProgressBar progress(console.err);
  std::size_t done = 0;
  const auto task_for = [&](Input input) -> Task {
    return [&, input = std::move(input)]() mutable -> Delivery {
      Recording recording;
      const ExitCode code = work(std::move(input), recording.console());
      return [&, code, recording = std::move(recording)] {
        progress.hide();
        recording.replay(console);
        console.out.flush();
        highest = std::max(highest, code);
        progress.show(++done, inputs.estimate());
      };
    };
  };
  run_in_order(thread_count(arguments), [&] {
    std::optional<Input> input = inputs.next();
    return input ? task_for(*std::move(input)) : Task();
  });
  return highest;
}

}  // namespace shapelang::cli
