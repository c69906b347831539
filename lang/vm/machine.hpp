#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "lang/limits.hpp"
#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// Receives what a program prints, line ends included.
using OutputHandler = std::function<void(std::string_view text)>;

/// The stack machine. It runs for as many steps as it is asked to and can be looked at in between, so tracing,
/// animating and sharing a thread are all the host's loop round `run`, and the machine pays nothing for them.
class Machine {
 public:
  /// The program must outlive the machine. `stack` is what the stack holds at the start, bottom first.
  Machine(const Program& program, const Limits& limits, OutputHandler on_output, std::vector<Value> stack = {});

  /// Runs until the program ends or fails, or has taken this many more steps. `HALT` is not a step.
  void run(std::uint64_t budget = std::numeric_limits<std::uint64_t>::max());

  bool finished() const { return error_ || program_->code[next_].opcode == Opcode::Halt; }
  /// After an error, the stack and `next` are as they were before the instruction that failed.
  const std::optional<Diagnostic>& error() const { return error_; }
  Address next() const { return next_; }
  std::uint64_t steps() const { return steps_; }
  /// Bottom first. Valid until the next `run`.
  std::span<const Value> stack() const { return std::span(stack_).first(height_); }
  /// Hands the stack over, since a copy could double the memory that the limit allows.
  std::vector<Value> take_stack() &&;

 private:
  class Interpreter;

  bool grow_stack();
  bool print(Value value);
  void fail(Problem problem);

  const Program* program_;
  Limits limits_;
  OutputHandler on_output_;

  std::vector<Value> stack_;  // All the room that there is; `height_` of it is in use.
  std::size_t height_;
  std::array<Value, kRegisterCount> registers_{};
  std::vector<std::optional<Value>> variables_;
  Address next_;

  std::uint64_t steps_ = 0;
  std::size_t output_bytes_ = 0;
  std::optional<Diagnostic> error_;
};

}  // namespace shapelang::lang
