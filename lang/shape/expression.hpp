#pragma once

#include <optional>
#include <vector>

#include "lang/shape/names.hpp"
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
  /// An instruction after a call, which is there only in case the function gives no value.
  struct Check {
    Address address = 0;
    std::uint32_t function = 0;
  };

  ExpressionCompiler(TokenStream& tokens, Builder& code, Names& names, bool truncate)
      : tokens_(tokens), code_(code), names_(names), truncate_(truncate) {}

  /// Takes the longest expression that starts at the current token.
  void compile();
  /// The same where it is a statement, and so may be a call that gives no value. Returns whether it surely gives one.
  /// `follows_value` says that another expression stands directly before it, which tells `5 2 +` from a forgotten
  /// value.
  bool compile_statement(bool follows_value);

  const std::vector<Check>& checks() const { return checks_; }

 private:
  /// An operator that waits for its right side, or an open parenthesis, which has no opcode.
  struct Waiting {
    Token token;
    std::optional<Opcode> opcode;
    bool opens_call = false;
  };
  struct OpenCall {
    Token name;
    const Callee* callee = nullptr;
    std::uint32_t arguments = 0;
  };

  void take_all(bool follows_value);
  void take_prefixes();
  void take_value(bool follows_value);
  void take_closing_parentheses();
  bool take_operator();
  bool take_separator();
  void open_parenthesis(bool opens_call);
  void close_call();
  void wait(const Waiting& waiting);
  void release(int precedence);

  TokenStream& tokens_;
  Builder& code_;
  Names& names_;
  bool truncate_;
  std::vector<Waiting> waiting_;
  std::vector<OpenCall> calls_;
  std::vector<Check> checks_;
  int open_parentheses_ = 0;
  bool may_lack_value_ = false;  // It is a statement, and so far it may be one call.
};

}  // namespace shapelang::lang
