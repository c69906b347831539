#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "lang/diagnostic.hpp"
#include "lang/source.hpp"
#include "lang/vm/opcode.hpp"
#include "lang/vm/value.hpp"

namespace shapelang::lang {

/// An index into `Program::code`.
using Address = std::uint32_t;

struct Instruction {
  Opcode opcode = Opcode::Halt;
  std::uint32_t operand = 0;  ///< A register's number, or an index into `constants` or `variables`.
  Address target = 0;
};

/// Where an instruction came from.
struct Origin {
  Span span;
  bool counts_rounds = false;  ///< It works out a loop's count, which the expanded RPN leaves out.
};

/// Bytecode, as `Builder` makes it. The machine relies on what the builder guarantees: every operand and target is
/// in range, and the last instruction is `HALT`.
struct Program {
  std::vector<Instruction> code;
  std::vector<Origin> origins;  ///< One for each instruction; kept apart, because running never reads them.
  std::vector<Value> constants;
  std::vector<std::string> variables;  ///< Their names.
  Address entry = 0;
};

/// A program, or the first reason why the text is none.
using Compiled = std::variant<Program, Diagnostic>;

}  // namespace shapelang::lang
