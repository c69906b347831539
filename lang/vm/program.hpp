#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <variant>
#include <vector>

#include "lang/base/diagnostic.hpp"
#include "lang/base/source.hpp"
#include "lang/vm/opcode.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::lang {

/// An index into `Program::code`.
using Address = std::uint32_t;

struct Instruction {
  Opcode opcode = Opcode::Halt;
  std::uint32_t operand = 0;  ///< A number, or an index into the program's table for this kind of operand.
  Address target = 0;
};

/// What a jump or a `HALT` is for, to those who explain a run. The machine never looks.
enum class Purpose : std::uint8_t {
  None,
  SkipsDefinition,
  TestsBranch,    ///< Taken where the condition is false.
  SkipsBranches,  ///< Those after the one that ran.
  TestsLoop,      ///< The last jump of a `while`'s condition.
  RepeatsLoop,    ///< Back to that condition.
  LeavesLoop,
  EndsRound,
  EndsEarly,  ///< Its span is the first statement that is left unreached.
};

/// Where an instruction came from.
struct Origin {
  Span span;
  bool counts_rounds = false;  ///< It works out a loop's count, which the expanded RPN leaves out.
  Purpose purpose = Purpose::None;
};

/// The code outside all functions counts as this one, which is never called.
inline constexpr std::uint32_t kMainFunction = 0;

struct Function {
  std::string name;
  Address entry = 0;
  std::uint32_t parameters = 0;          ///< So many of its first variables.
  std::vector<std::uint32_t> variables;  ///< Indices into `Program::variables`, of which each call has its own set.
  Span definition;
  Span head;  ///< The definition without its body.
};

/// Where a variable lives.
struct Home {
  std::uint32_t function = kMainFunction;
  std::uint32_t slot = 0;                                    ///< Its place in `Function::variables`.
  Span scope{0, std::numeric_limits<std::uint32_t>::max()};  ///< The text in which its name is known.
};

/// The fields of a record, or the members of a variant, which holds one of them at a time.
struct Layout {
  std::string name;
  std::vector<std::string> fields;
  bool is_variant = false;
};

/// How a language writes the values that have no digits or letters of their own.
struct Words {
  std::string no = "false";
  std::string yes = "true";
  std::string null = "null";
  friend bool operator==(const Words&, const Words&) = default;
};

/// Bytecode, as `Builder` makes it. The machine relies on what the builder guarantees: every operand and target is
/// in range, and the last instruction is `HALT`.
struct Program {
  std::vector<Instruction> code;
  std::vector<Origin> origins;  ///< One for each instruction; kept apart, because running never reads them.
  std::vector<Value> constants;
  std::vector<std::string> variables;  ///< Their names.
  Address entry = 0;
  std::vector<Home> homes;  ///< One for each variable. Any that are left out are the main program's.
  std::vector<Function> functions{1};
  std::vector<std::string> texts;  ///< A text among the constants has its index here for a handle.
  std::vector<Layout> layouts;
  Words words;
  bool big_integers = false;  ///< An integer that does not fit in 64 bits grows, and does not overflow.
};

/// Makes the main program the home of this variable, which must be the first that has none.
inline void house_in_main(Program& program, std::uint32_t variable) {
  std::vector<std::uint32_t>& slots = program.functions[kMainFunction].variables;
  program.homes.push_back({kMainFunction, static_cast<std::uint32_t>(slots.size())});
  slots.push_back(variable);
}

/// A program, or the first reason why the text is none.
using Compiled = std::variant<Program, Diagnostic>;

}  // namespace shapelang::lang
