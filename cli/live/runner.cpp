#include "cli/live/runner.hpp"

#include <algorithm>
#include <memory>
#include <span>
#include <utility>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/diagnosis.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/json.hpp"
#include "cli/core/report/text.hpp"
#include "cli/live/catalogue/words.hpp"

namespace shapelang::cli::live {
namespace {

using namespace std::chrono_literals;

constexpr std::uint64_t kStepsInASlice = 1'000'000;  // A few milliseconds.
constexpr std::size_t kMostLinesTold = 200;          // An endless loop prints millions, and the lesson goes on.
constexpr std::size_t kMostDoubtsTold = 4;

Ending ending_of(const Answer& answer, const lang::Outcome& outcome) {
  Ending ending{answer.error, outcome.steps, tail_of_stack(outcome.stack), {}};
  std::string_view rest = outcome.output;
  ending.output.count = std::ranges::count(rest, '\n');
  while (!rest.empty() && ending.output.last.size() < Tail::kLength) {
    rest.remove_suffix(1);
    const std::size_t start = rest.rfind('\n') + 1;  // Not found, plus one, is the start.
    ending.output.last.emplace(ending.output.last.begin(), rest.substr(start));
    rest = rest.substr(0, start);
  }
  return ending;
}

std::string_view first_lines(std::string_view text, std::size_t count) {
  std::size_t end = 0;
  for (; count > 0 && end < text.size(); --count) end = text.find('\n', end) + 1;
  return text.substr(0, end);
}

}  // namespace

Tail tail_of_stack(const std::vector<lang::Value>& stack) {
  Tail tail{{}, stack.size()};
  for (const lang::Value value : std::span(stack).last(std::min(stack.size(), Tail::kLength))) {
    tail.last.push_back(to_string(value));
  }
  return tail;
}

Runner::Runner(const CommonOptions& common, const Console& console, bool gives_way)
    : common_(common),
      console_(console),
      gives_way_(gives_way),
      working_(std::async(std::launch::async, [this] { work(); })) {}

Runner::~Runner() {
  finishing_ = true;
  tasks_.close();
}

std::shared_future<Ending> Runner::run(Answer answer) {
  const auto ending = std::make_shared<std::promise<Ending>>();
  tasks_.put([this, ending, answer = std::move(answer), turn = ++latest_turn_]() mutable {
    complete(answer, turn);
    ending->set_value(ending_of(answer, answer.execution->outcome));
    report(answer);
  });
  return ending->get_future();
}

void Runner::tell(std::string text) {
  tasks_.put([this, text = std::move(text)] { console_.err.write(text); });
}

void Runner::check() const {
  if (working_.wait_for(0s) == std::future_status::ready) working_.get();
}

void Runner::finish() {
  finishing_ = true;
  tasks_.close();
  working_.get();
}

void Runner::work() {
  while (!tasks_.is_exhausted()) {
    if (const auto task = tasks_.take(1s)) (*task)();
  }
}

void Runner::complete(Answer& answer, int turn) const {
  if (!answer.source || !answer.execution || !answer.execution->program) return;
  lang::Outcome& outcome = answer.execution->outcome;
  lang::Machine machine(
      *answer.execution->program, common_.run.limits, [&](std::string_view text) { outcome.output += text; },
      common_.run.stack);
  const auto must_stop = [&] {
    return machine.steps() > lang::Limits().steps && (finishing_ || (gives_way_ && turn != latest_turn_));
  };
  while (!machine.finished() && !must_stop()) machine.run(kStepsInASlice);

  outcome.steps = machine.steps();
  outcome.error = machine.error();
  if (outcome.error) {
    answer.error =
        diagnose(*outcome.error, answer.source->text(), lang::Language::Shapelang, &*answer.execution->program);
  } else if (!machine.finished()) {
    outcome.error = {lang::Problem::TooManySteps};  // So that the top of the stack does not pass for a result.
    answer.error = {messages::kRunStopped, {std::to_string(outcome.steps)}, ExitCode::ProgramError, "limit"};
  }
  outcome.stack = std::move(machine).take_stack();
}

void Runner::report(const Answer& answer) const {
  if (common_.json) {
    console_.out.write(json_line(answer, common_));
  } else if (answer.moment && answer.source && answer.source->scan && answer.execution) {
    const Locale locale = common_.locale;
    const Source& source = *answer.source;
    const std::string subject = words::kAtFrame.in(locale, {std::to_string(answer.moment->frame)});
    std::string heading = "# " + subject + ':';
    for (const std::string_view row : lines_of(source.text()))
      heading.append(heading.back() == ':' ? " " : " | ") += row;
    console_.err.write(heading + '\n' + taken_back(source.scan->reading, subject, locale));
    const std::span<const Notice> doubts = source.scan->warnings;
    for (const Notice& doubt : doubts.first(std::min(doubts.size(), kMostDoubtsTold))) {
      console_.err.write(explain(doubt, subject, locale, &source));
    }

    const lang::Outcome& outcome = answer.execution->outcome;
    const std::optional<lang::Value> result = outcome.result();
    console_.out.write(outcome.output.empty() && result ? to_string(*result) + '\n'
                                                        : std::string(first_lines(outcome.output, kMostLinesTold)));
    if (const std::size_t lines = std::ranges::count(outcome.output, '\n'); lines > kMostLinesTold) {
      console_.err.write(words::kMoreLines.in(locale, {std::to_string(lines - kMostLinesTold)}) + '\n');
    }
    if (answer.error) console_.err.write(explain(*answer.error, subject, locale, &source));
  }
  console_.out.flush();
}

}  // namespace shapelang::cli::live
