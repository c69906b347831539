#pragma once

#include <array>
#include <cstdint>

#include "lang/vm/state.hpp"

namespace shapelang::lang {

/// Where a superinstruction reads or writes a value, other than on the stack.
struct Location {
  enum class Area : std::uint8_t { Frame, Main, Constants };

  std::uint32_t offset = 0;  ///< In bytes, which spares a multiplication by nine.
  Area area = Area::Frame;
};

struct Superinstruction;

/// What the superinstructions need of the state, ready to hand, and where they left off.
struct CachedState {
  std::array<Value*, 3> areas{};
  Value* floor = nullptr;
  Value* ceiling = nullptr;  ///< Less the headroom.
  Object* objects = nullptr;
  Frame* frame = nullptr;
  Frame* last_frame = nullptr;
  std::size_t slot_count = 0;
  std::uint32_t* latest = nullptr;
  const Superinstruction* const* entries = nullptr;

  const Superinstruction* stopped_at = nullptr;
  Value* top = nullptr;  ///< One past the top value.
  std::int64_t steps_left = 0;
};

/// Does a superinstruction's work, and ends by calling the next one's action, which an optimising compiler makes a
/// jump. The arguments then stay in registers, and each action's jump is predicted by itself.
using Action = void (*)(const Superinstruction* at, Value* top, std::int64_t steps_left, CachedState& cached);

struct Superinstruction {
  Action action = nullptr;
  const Superinstruction* target = nullptr;
  Location a;
  Location b;
  Location c;
  Address address = 0;  ///< Of its first instruction.
  std::int32_t steps = 1;

  std::uint32_t operand = 0;     ///< That of an instruction by itself.
  std::uint16_t parameters = 0;  ///< Of the function that it calls.
  std::uint16_t variables = 0;
};

/// Which of two operands are at the locations `a` and `b`. The others are on the stack.
enum class Operands : std::uint8_t { Stacked, SecondLocated, Located };
/// Whether a result goes to the stack, or to the location `c`.
enum class Result : std::uint8_t { Pushed, Stored };

/// Leaves its instruction to the interpreter.
Action giving_up();
/// For `PUSH` or `LOAD` from `b`, or `STORE` to `c`, or the two together.
Action moving(bool from_location, Result result);
/// For arithmetic, a comparison or `GET`. Null for any other instruction.
Action combining(Opcode opcode, Operands operands, Result result);
/// For the likes of `X = X + Y`, where `c` is `a`. `ends_round` says that the next action is that of a `NEXT`. Null for
/// the rarer kinds of arithmetic.
Action updating(Opcode opcode, bool ends_round);
/// For a comparison and the jump that is taken when it holds.
Action branching(Opcode comparison, Operands operands);
/// For a jump that tests the value on the stack, or at `b`.
Action testing(Opcode jump, bool from_location);
/// For `SET`, with its last so many operands at `a`, `b` and `c`.
Action setting(int located);
/// For one instruction by itself, with its variable at `c`. Null where it has none.
Action performing(const Instruction& instruction);

}  // namespace shapelang::lang
