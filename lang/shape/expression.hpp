#pragma once

#include <optional>
#include <vector>

#include "lang/shape/token_stream.hpp"
#include "lang/vm/builder.hpp"

namespace shapelang::lang {

/// The instruction for a token that stands between two values. With `truncate`, `//` drops the fraction.
std::optional<Opcode> binary_opcode(TokenKind kind, bool truncate);

bool starts_expression(TokenKind kind);

/// Takes the current token, a number, and emits its `PUSH`.
void compile_number(TokenStream& tokens, Builder& code);

/// Turns infix expressions into postfix code by shunting-yard, without recursion.
class ExpressionCompiler {
 public:
  ExpressionCompiler(TokenStream& tokens, Builder& code, bool truncate)
      : tokens_(tokens), code_(code), truncate_(truncate) {}

  /// Takes the longest expression that starts at the current token. `follows_value` says that another expression
  /// stands directly before it, which tells `5 2 +` from a forgotten value.
  void compile(bool follows_value = false);

 private:
  /// An operator that waits for its right side, or an open parenthesis, which has no opcode.
  struct Waiting {
    Token token;
    std::optional<Opcode> opcode;
  };

  void take_prefixes();
  void take_value(bool follows_value);
  void take_closing_parentheses();
  bool take_operator();
  void release(int precedence);

  TokenStream& tokens_;
  Builder& code_;
  bool truncate_;
  std::vector<Waiting> waiting_;
  int open_parentheses_ = 0;
};

}  // namespace shapelang::lang
