#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

// Every instruction, once: its name, its assembler mnemonic, what it names besides a jump's target, whether it has
// such a target, and how many values it takes from the stack and puts back. The enum, the assembler, the listing,
// the dispatch loop and its stack checks all come from this list.
// clang-format off
#define SHAPELANG_OPCODES(X)                                \
  X(Push,              "PUSH",  Constant, false, 0, 1)      \
  X(Pop,               "POP",   None,     false, 1, 0)      \
  X(Duplicate,         "DUP",   None,     false, 1, 2)      \
  X(Swap,              "SWAP",  None,     false, 2, 2)      \
  X(PushRegister,      "PUSHR", Register, false, 0, 1)      \
  X(PopRegister,       "POPR",  Register, false, 1, 0)      \
  X(Load,              "LOAD",  Variable, false, 0, 1)      \
  X(Store,             "STORE", Variable, false, 1, 0)      \
  X(Negate,            "NEG",   None,     false, 1, 1)      \
  X(Add,               "ADD",   None,     false, 2, 1)      \
  X(Subtract,          "SUB",   None,     false, 2, 1)      \
  X(Multiply,          "MUL",   None,     false, 2, 1)      \
  X(Divide,            "DIV",   None,     false, 2, 1)      \
  X(DivideRounding,    "DIVR",  None,     false, 2, 1)      \
  X(Remainder,         "MOD",   None,     false, 2, 1)      \
  X(Power,             "POW",   None,     false, 2, 1)      \
  X(Compare,           "CMP",   None,     false, 2, 1)      \
  X(Less,              "CMPLT", None,     false, 2, 1)      \
  X(LessOrEqual,       "CMPLE", None,     false, 2, 1)      \
  X(Greater,           "CMPGT", None,     false, 2, 1)      \
  X(Equal,             "CMPEQ", None,     false, 2, 1)      \
  X(NotEqual,          "CMPNE", None,     false, 2, 1)      \
  X(Jump,              "JMP",   None,     true,  0, 0)      \
  X(JumpIfZero,        "JZ",    None,     true,  1, 0)      \
  X(JumpIfNotZero,     "JNZ",   None,     true,  1, 0)      \
  X(JumpIfNotPositive, "JLEZ",  None,     true,  1, 0)      \
  X(For,               "FOR",   Variable, true,  1, 0)      \
  X(Next,              "NEXT",  Variable, true,  0, 0)      \
  X(Mark,              "MARK",  Variable, false, 0, 0)      \
  /* Pops one value, but only above the mark, so it needs none. */ \
  X(Tidy,              "TIDY",  Variable, false, 0, 0)      \
  X(Print,             "PRINT", None,     false, 1, 1)      \
  X(Halt,              "HALT",  None,     false, 0, 0)
// clang-format on

namespace shapelang::lang {

enum class Opcode : std::uint8_t {
#define SHAPELANG_ENUMERATOR(name, ...) name,
  SHAPELANG_OPCODES(SHAPELANG_ENUMERATOR)
#undef SHAPELANG_ENUMERATOR
};

enum class Operand : std::uint8_t { None, Constant, Register, Variable };

inline constexpr std::size_t kRegisterCount = 8;

struct OpcodeInfo {
  Opcode opcode;
  std::string_view mnemonic;
  Operand operand;
  bool jumps;
  std::size_t pops;
  std::size_t pushes;
};

inline constexpr std::array kOpcodes{
#define SHAPELANG_INFO(name, mnemonic, operand, ...) OpcodeInfo{Opcode::name, mnemonic, Operand::operand, __VA_ARGS__},
    SHAPELANG_OPCODES(SHAPELANG_INFO)
#undef SHAPELANG_INFO
};

constexpr const OpcodeInfo& info_of(Opcode opcode) { return kOpcodes.at(static_cast<std::size_t>(opcode)); }

}  // namespace shapelang::lang
