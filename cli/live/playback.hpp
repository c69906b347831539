#pragma once

#include <cstddef>
#include <future>
#include <optional>
#include <string>
#include <vector>

#include "cli/core/report/steps.hpp"
#include "cli/live/runner.hpp"

namespace shapelang::cli::live {

/// A run as it is played: each recorded step in turn, and then its ending.
class Playback {
 public:
  /// The execution holds the trace, and need hold no more of the outcome.
  Playback(Source source, Execution execution, std::shared_future<Ending> ending, const CommonOptions& common);
  ~Playback() = default;
  Playback(const Playback&) = delete;  // Its steps point into its trace.
  Playback& operator=(const Playback&) = delete;
  Playback(Playback&&) = delete;
  Playback& operator=(Playback&&) = delete;

  /// By any part of a step.
  void advance(double steps);
  /// By whole steps, forward or back, and as far as there are any.
  void jump(std::ptrdiff_t steps);
  void restart() { position_ = 0; }
  void skip_to_end() { position_ = static_cast<double>(steps_.size()); }

  /// Null at the end.
  const StepView* step() const;
  /// From 1.
  std::size_t step_number() const { return index() + 1; }
  /// How much of the current step's time has gone, from 0 to 1.
  double progress() const { return position_ - static_cast<double>(index()); }
  /// Null while the program is still running.
  const Ending* ending() const { return wait({}) ? &ending_.get() : nullptr; }
  /// Whether it has ended, by then.
  bool wait(std::chrono::milliseconds patience) const {
    return ending_.wait_for(patience) == std::future_status::ready;
  }

  Tail stack() const;
  Tail output() const;
  /// Whether any step has a variable or is in a call.
  bool has_variables() const { return has_variables_; }
  /// The innermost call. Null before the first step, and at an end that lies beyond the recorded steps.
  const lang::FrameView* frame() const;
  /// Whether the current step put a value on the stack.
  bool has_new_top() const;
  /// The last words of the expanded RPN so far.
  std::string rpn() const;

 private:
  std::size_t index() const { return static_cast<std::size_t>(position_); }
  /// The steps up to and including the current one.
  std::span<const StepView> done() const { return std::span(steps_).first(std::min(index() + 1, steps_.size())); }

  Source source_;
  Execution execution_;
  std::vector<StepView> steps_;
  std::shared_future<Ending> ending_;
  bool has_variables_;
  double position_ = 0;
};

}  // namespace shapelang::cli::live
