#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "lang/vm/state.hpp"
#include "lang/vm/superinstruction.hpp"

namespace shapelang::lang {

/// A faster way through a program, with the same result at every step that anyone can see.
///
/// A superinstruction stands for a few instructions in a row, such as `LOAD I`, `PUSH 1`, `ADD`, `STORE I`, and knows
/// only their common case. It does all of them, or else nothing and leaves them to the interpreter. So errors, limits
/// and rare kinds of value have their one definition there.
class SuperinstructionTable {
 public:
  /// How many values the instructions of a superinstruction may have on the stack in passing. It needs that room too,
  /// so that a program runs out of memory at the same step either way.
  static constexpr std::size_t kHeadroom = 3;

  explicit SuperinstructionTable(const Program& program);
  SuperinstructionTable(const SuperinstructionTable&) = delete;
  SuperinstructionTable(SuperinstructionTable&&) = delete;
  SuperinstructionTable& operator=(const SuperinstructionTable&) = delete;
  SuperinstructionTable& operator=(SuperinstructionTable&&) = delete;
  ~SuperinstructionTable() = default;

  /// Takes at most this many steps, and perhaps none.
  void run(State& state, std::uint64_t budget) const;

 private:
  std::vector<Superinstruction> superinstructions_;  // In the order of their instructions.
  std::vector<const Superinstruction*> entries_;  // For each address, the superinstruction that starts there, if any.
};

}  // namespace shapelang::lang
