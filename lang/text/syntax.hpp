#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "lang/text/token.hpp"

// The tree that the three parsers build. Runs of operators, of statements and of branches are lists, so the tree is
// only as deep as the program is nested, and the limit on that protects the native stack.
namespace shapelang::lang::text {

struct TypeName;

struct Expression {
  /// Each comment names the `token`, and then the `operands`.
  enum class Form : std::uint8_t {
    Literal,  ///< Itself.
    Name,     ///< Itself.
    Call,     ///< The function's name; the arguments.
    Prefix,   ///< The operator; its operand.
    Postfix,  ///< The operator; its operand.
    Chain,    ///< The first operator; two or more operands, joined from the left by operators that bind alike.
    Index,    ///< The opening bracket; the container and the index.
    Field,    ///< The field's name; the record.
    List,     ///< The opening bracket; the items.
    Cast,     ///< The type's keyword; the operand.
    New,      ///< The keyword; the values for `type`, if any.
  };

  Form form = Form::Literal;
  bool in_parentheses = false;
  std::uint16_t height = 0;  ///< Of the tree below it.
  Token token;
  Token joiner;  ///< In a chain, the operator before this operand.
  Span span;     ///< All of it.
  std::vector<Expression> operands;
  std::unique_ptr<TypeName> type;
};

struct TypeName {
  Token name;
  int pointers = 0;
  std::vector<std::optional<Expression>> sizes;  ///< One for each dimension, from the outermost.
};

/// A variable, a parameter, a field, or a function with its result.
struct Declaration {
  Token name;
  TypeName type;  ///< Its name is `Symbol::End` where the program states none.
  bool is_constant = false;
  bool by_reference = false;
};

struct Statement;

struct Block {
  std::vector<Statement> statements;
  Span span;
  Token closer;
};

struct Statement {
  /// `token` is the keyword, the assignment's operator, or else the first token.
  enum class Form : std::uint8_t {
    Expression,  ///< Its value.
    Declare,     ///< The variable; its first value, if any.
    Assign,      ///< The place and the value.
    If,          ///< A condition for each block, except one that comes after `else`.
    While,       ///< The condition; the body.
    For,         ///< The counter; the start, the end and perhaps the step; the body.
    Break,
    Continue,
    Return,    ///< The value, if any.
    Print,     ///< The value.
    Delete,    ///< The pointer.
    Block,     ///< Itself.
    Try,       ///< The error's name, if any; the two blocks.
    Function,  ///< The function and then its parameters; the body.
    Record,    ///< The record or variant, and then its fields.
  };

  Form form = Form::Expression;
  Token token;
  std::vector<Declaration> declarations;
  std::vector<Expression> values;
  std::vector<Block> blocks;

  bool is_if_with_else() const { return form == Form::If && blocks.size() > values.size(); }
};

/// Whether every way through the block meets a statement that `ends` it.
template <typename Predicate>
bool always_ends(const Block& block, const Predicate& ends) {
  return std::ranges::any_of(block.statements, [&](const Statement& statement) {
    const auto branch_ends = [&](const Block& branch) { return always_ends(branch, ends); };
    return ends(statement) || (statement.is_if_with_else() && std::ranges::all_of(statement.blocks, branch_ends));
  });
}

}  // namespace shapelang::lang::text
