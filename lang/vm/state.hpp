#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "lang/base/limits.hpp"
#include "lang/vm/heap.hpp"
#include "lang/vm/program.hpp"

namespace shapelang::lang {

/// A call that has not returned, or the main program.
struct Frame {
  Address return_to = 0;
  std::uint32_t function = kMainFunction;
  std::uint32_t begin = 0;  ///< Its variables, among the slots.
  std::uint32_t end = 0;
  std::uint32_t shadowed = 0;  ///< What `State::latest` held for its function before.
  std::uint32_t floor = 0;     ///< How many values of the stack are its callers'.
};

/// Where an error goes, and how much of the state is left when it gets there.
struct Handler {
  Address target = 0;
  std::uint32_t function = kMainFunction;
  std::size_t depth = 0;
  std::size_t height = 0;
};

/// All that a running program has, within one limit on memory. The stack, the slots and the frames are as long as the
/// room that has been made for them.
struct State {
  static constexpr std::uint32_t kNotRunning = std::numeric_limits<std::uint32_t>::max();
  /// Copying this much takes about as long as a step.
  static constexpr std::size_t kBytesPerStep = 256;
  /// How many times slower it is to read or write a byte of text than to copy it.
  static constexpr std::size_t kFuelPerByteParsed = 64;
  static constexpr std::size_t kToilOfAByteParsed = kFuelPerByteParsed;  ///< Its released name.

  State(const Program& to_run, const Limits& within, std::vector<Value> first_stack);

  /// Begins another program with the main variables that it shares with this one, by name, and what they lead to.
  void start(const Program& to_run, std::vector<Value> first_stack);
  /// Begins this program afresh at its entry, with its main variables as they are. It may have grown at its end.
  void restart(std::vector<Value> first_stack);

  /// Whether so many more bytes are within the limit. It may collect, so every value in use must be in this state.
  bool make_room(std::size_t bytes);
  /// Where the limit allows it, makes the stack at least this long.
  bool grow_stack(std::size_t size, bool may_collect);
  bool grow_for_call(const Function& function);

  /// The slot of a variable in the latest call of its function, or `kNotRunning`.
  std::uint32_t slot_of(std::uint32_t variable) const;
  /// How many values the current call has on the stack.
  std::size_t own_height() const { return height - std::min<std::size_t>(height, frames[depth].floor); }
  void leave_frame();
  void burn_fuel(std::size_t bytes) { extra_fuel += bytes / kBytesPerStep; }
  /// The released name of `burn_fuel`.
  void count_toil(std::size_t bytes) { burn_fuel(bytes); }

  const Program* program = nullptr;
  Limits limits;

  std::vector<Value> stack;
  std::size_t height = 0;
  std::array<Value, kRegisterCount> registers{};
  std::vector<Value> constants;
  std::vector<Value> slots;  ///< The variables of each frame in turn.
  std::vector<Frame> frames;
  std::size_t depth = 0;              ///< The index of the current frame.
  std::vector<std::uint32_t> latest;  ///< For each function, where the variables of its latest call begin.
  std::vector<Handler> handlers;
  Heap heap;

  Address next = 0;
  std::uint64_t steps = 0;
  /// Work on long texts and arrays, in steps. It counts towards the limit, which would otherwise not bound the time.
  union {
    std::uint64_t extra_fuel = 0;
    std::uint64_t toil;  ///< Its released name.
  };
  std::size_t output_bytes = 0;
  std::size_t next_collection = 0;  ///< The size of the heap at which it is due.

 private:
  std::size_t free_bytes() const;
  void collect();
};

}  // namespace shapelang::lang
