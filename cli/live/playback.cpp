#include "cli/live/playback.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "cli/core/printable.hpp"

namespace shapelang::cli::live {
namespace {

constexpr std::size_t kRpnWidth = 60;
constexpr double kMidStep = 0.5;  // Where a step that is jumped to is shown: its value has landed by then.

}  // namespace

Playback::Playback(Source source, Execution execution, std::shared_future<Ending> ending, const CommonOptions& common)
    : source_(std::move(source)),
      execution_(std::move(execution)),
      steps_(view_steps(source_, execution_, common.run.stack, common.locale)),
      ending_(std::move(ending)),
      has_variables_(std::ranges::any_of(execution_.outcome.trace, [](const lang::Step& step) {
        return step.frames && std::ranges::any_of(*step.frames, [](const lang::FrameView& call) {
                 return call.depth > 0 || !call.variables.empty();
               });
      })) {}

void Playback::advance(double steps) { position_ = std::min(position_ + steps, static_cast<double>(steps_.size())); }

void Playback::jump(std::ptrdiff_t steps) {
  position_ = std::max(std::floor(position_) + static_cast<double>(steps), 0.0);
  advance(kMidStep);
}

const StepView* Playback::step() const { return index() < steps_.size() ? &steps_[index()] : nullptr; }

Tail Playback::stack() const {
  if (const Ending* end = step() == nullptr ? ending() : nullptr) return end->stack;
  return done().empty() ? Tail{} : tail_of_stack(done().back().step->stack);
}

Tail Playback::output() const {
  if (const Ending* end = step() == nullptr ? ending() : nullptr) return end->output;
  std::vector<std::string_view> lines;
  for (const StepView& view : done()) {
    if (!view.step->printed.empty()) lines.emplace_back(view.step->printed);
  }
  Tail tail{{}, lines.size()};
  for (const std::string_view line : std::span(lines).last(std::min(lines.size(), Tail::kLength))) {
    tail.last.emplace_back(lines_of(line).front());
  }
  return tail;
}

const lang::FrameView* Playback::frame() const {
  const Ending* end = ending();
  if (done().empty() || (step() == nullptr && (end == nullptr || end->steps > steps_.size()))) return nullptr;
  const auto& frames = done().back().step->frames;
  return frames && !frames->empty() ? &*std::ranges::max_element(*frames, {}, &lang::FrameView::depth) : nullptr;
}

bool Playback::has_new_top() const {
  const StepView* view = step();
  if (view == nullptr || !execution_.program) return false;
  using enum lang::Opcode;
  const lang::Opcode opcode = execution_.program->code[view->step->address].opcode;
  constexpr std::array kLeaveNoValue{Pop,  Tidy,     Store,  Print,        Mark, For, Next, Jump, JumpIfNotPositive,
                                     Call, PrintOwn, Expect, JumpIfNothing};
  return std::ranges::find(kLeaveNoValue, opcode) == kLeaveNoValue.end();
}

std::string Playback::rpn() const {
  std::string text;
  const std::span<const StepView> steps = done();
  for (auto view = steps.rbegin(); view != steps.rend() && text.size() <= kRpnWidth; ++view) {
    if (!view->rpn.empty()) text.insert(0, view->rpn + (text.empty() ? "" : " "));
  }
  return tail_of(text, kRpnWidth);
}

}  // namespace shapelang::cli::live
