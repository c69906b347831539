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
  X(Halt,              "HALT",  None,     false, 0, 0)      \
  X(Over,              "OVER",  None,     false, 2, 3)      \
  X(DivideDown,        "DIVF",  None,     false, 2, 1)      \
  X(Modulo,            "MODF",  None,     false, 2, 1)      \
  X(GreaterOrEqual,    "CMPGE", None,     false, 2, 1)      \
  X(Not,               "NOT",   None,     false, 1, 1)      \
  X(Cast,              "CAST",  KindSet,  false, 1, 1)      \
  X(Expect,            "EXPECT", KindSet, false, 1, 1)      \
  X(Rounds,            "ROUNDS",None,     false, 3, 1)      \
  X(RoundsThrough,     "THRU",  None,     false, 3, 1)      \
  X(JumpIfNothing,     "JNONE", None,     true,  1, 1)      \
  X(Join,              "JOIN",  None,     false, 2, 1)      \
  X(Repeat,            "REPEAT",None,     false, 2, 1)      \
  X(Length,            "LEN",   None,     false, 1, 1)      \
  X(Read,              "READ",  None,     false, 1, 1)      \
  /* The operand tells how many values these three take. */ \
  X(Call,              "CALL",  Function, false, 0, 0)      \
  X(MakeArray,         "ARRAY", Count,    false, 0, 1)      \
  X(MakeRecord,        "RECORD",Layout,   false, 0, 1)      \
  X(Return,            "RET",   None,     false, 0, 0)      \
  X(Fill,              "FILL",  None,     false, 2, 1)      \
  X(Copy,              "COPY",  None,     false, 1, 1)      \
  X(Fit,               "FIT",   None,     false, 2, 1)      \
  X(Get,               "GET",   None,     false, 2, 1)      \
  X(Set,               "SET",   None,     false, 3, 0)      \
  X(Holds,             "HOLDS", None,     false, 2, 1)      \
  X(New,               "NEW",   None,     false, 1, 1)      \
  X(Free,              "FREE",  None,     false, 1, 0)      \
  X(Refer,             "REF",   Variable, false, 0, 1)      \
  X(ReferToItem,       "REFAT", None,     false, 2, 1)      \
  X(Fetch,             "FETCH", None,     false, 1, 1)      \
  X(Assign,            "ASSIGN",None,     false, 2, 0)      \
  X(Try,               "TRY",   None,     true,  0, 0)      \
  X(EndTry,            "ENDTRY", Count,   false, 0, 0)      \
  X(Fail,              "FAIL",  Problem,  false, 1, 0)      \
  /* These two see only the values that the current call has pushed. */ \
  X(PrintOwn,          "PRINTOWN", None,  false, 0, 0)      \
  X(Leave,             "LEAVE", None,     false, 0, 1)
// clang-format on

namespace shapelang::lang {

enum class Opcode : std::uint8_t {
#define SHAPELANG_ENUMERATOR(name, ...) name,
  SHAPELANG_OPCODES(SHAPELANG_ENUMERATOR)
#undef SHAPELANG_ENUMERATOR
};

enum class Operand : std::uint8_t { None, Constant, Register, Variable, KindSet, Function, Count, Layout, Problem };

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
