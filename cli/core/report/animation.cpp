#include "cli/core/report/animation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <thread>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/text.hpp"

namespace shapelang::cli {
namespace {

constexpr std::size_t kLabelWidth = 10;
constexpr std::size_t kNarrowest = 20;
constexpr std::size_t kMostProgramLines = 7;
constexpr std::size_t kMostStackCells = 8;
constexpr std::size_t kFixedLines = 9;  // What a frame needs besides those, with the cursor's own line.

std::string lit(const std::string& text) { return "\x1B[7m" + text + "\x1B[0m"; }

/// Makes frames that all have the same height and never wrap, so that each can be drawn exactly over the last.
class Film {
 public:
  Film(std::string_view program, std::span<const StepView> steps, TerminalSize size, Locale locale)
      : program_(program),
        lines_(lines_of(program)),
        total_(steps.size()),
        locale_(locale),
        width_(std::max(size.columns, kNarrowest) - kLabelWidth - 1) {
    std::size_t tallest = 1;
    for (const StepView& view : steps) {
      has_calls_ = has_calls_ || !view.calls.empty();
      tallest = std::max(tallest, view.step->stack.size());
      for (const lang::Value value : view.step->stack) cell_width_ = std::max(cell_width_, width_of(view.show(value)));
    }
    const std::size_t fixed = kFixedLines + (has_calls_ ? 1 : 0);
    const std::size_t room = std::max(size.rows, fixed + 2) - fixed;
    program_lines_ = std::min({lines_.size(), kMostProgramLines, room / 2});
    stack_cells_ = std::min({tallest, kMostStackCells, room - program_lines_});
  }

  /// Takes the steps in order.
  std::vector<std::string> next_frame(const StepView& view) {
    frame_.clear();
    add_program(view);
    frame_.emplace_back();
    add_rpn(view);
    const std::string count = words::kStepOf.in(locale_, {std::to_string(++shown_), std::to_string(total_)});
    add("", head_of(count + ": " + view.log, width_));
    if (has_calls_) add(words::kOpenCalls.in(locale_), tail_of(view.calls, width_));
    frame_.emplace_back();
    add_stack(view);
    frame_.emplace_back();
    for (const std::string_view line : lines_of(view.step->printed)) {
      output_ = tail_of(output_ + (output_.empty() ? "" : "  ") + std::string(line), width_);
    }
    add(words::kOutput.in(locale_), output_);
    return frame_;
  }

 private:
  void add(const std::string& label, const std::string& text) { frame_.push_back(padded(label, kLabelWidth) + text); }

  void add_program(const StepView& view) {
    const std::size_t current = view.place.position.line - 1;
    const std::size_t first = std::min(current - std::min(current, program_lines_ / 2), lines_.size() - program_lines_);
    for (std::size_t line = first; line < first + program_lines_; ++line) {
      const std::string label = line == first ? words::kProgram.in(locale_) : "";
      if (line == current) {
        const Excerpt excerpt = excerpt_at(program_, view.span, width_);
        add(label, excerpt.before + lit(excerpt.token) + excerpt.after);
      } else {
        add(label, head_of(lines_[line], width_));
      }
    }
  }

  void add_rpn(const StepView& view) {
    const std::string word = head_of(view.rpn, width_ / 2);
    rpn_ = tail_of(rpn_, width_ - width_of(word));
    add(rpn_.empty() && word.empty() ? "" : words::kRpn.in(locale_), rpn_ + lit(word));
    if (!word.empty()) rpn_ += word + ' ';
  }

  /// An open box that fills from the bottom, and scrolls when it is full.
  void add_stack(const StepView& view) {
    const std::vector<lang::Value>& stack = view.step->stack;
    const std::size_t hidden = stack.size() - std::min(stack.size(), stack_cells_);
    for (std::size_t level = hidden + stack_cells_; level-- > hidden;) {
      const std::string value = level < stack.size() ? view.show(stack[level]) : "";
      add("", head_of("│ " + std::string(cell_width_ - width_of(value), ' ') + value + " │", width_));
    }
    std::string floor = "└";
    for (std::size_t cell = 0; cell < cell_width_ + 2; ++cell) floor += hidden == 0 ? "─" : "┄";
    add(words::kStack.in(locale_), head_of(floor + "┘" + (hidden == 0 ? "" : " +" + std::to_string(hidden)), width_));
  }

  std::string_view program_;
  std::vector<std::string_view> lines_;
  std::size_t total_;
  Locale locale_;
  std::size_t width_;
  std::size_t cell_width_ = 3;
  std::size_t program_lines_ = 0;
  std::size_t stack_cells_ = 0;
  bool has_calls_ = false;

  std::size_t shown_ = 0;
  std::string rpn_;
  std::string output_;
  std::vector<std::string> frame_;
};

}  // namespace

void animate(std::string_view program, std::span<const StepView> steps, int steps_per_second, Locale locale,
             const Channel& screen) {
  Film film(program, steps, screen.terminal.value_or(TerminalSize{}), locale);
  std::string rewind;
  for (const StepView& view : steps) {
    const std::vector<std::string> frame = film.next_frame(view);
    std::string text = rewind;
    for (const std::string& line : frame) text += line + "\x1B[K\n";
    screen.write(text);
    screen.flush();
    rewind = fmt::format("\x1B[{}F", frame.size());
    std::this_thread::sleep_for(std::chrono::duration<double>(1.0 / steps_per_second));
  }
}

}  // namespace shapelang::cli
