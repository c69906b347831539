#include <utility>

#include "lang/shape/compiler.hpp"
#include "lang/shape/expression.hpp"

namespace shapelang::lang {
namespace {

/// `POP` and `NEG` are words of the expanded RPN, so that it can be run again.
std::optional<Opcode> word_opcode(std::string_view word) {
  for (const Opcode opcode : {Opcode::Print, Opcode::Pop, Opcode::Negate}) {
    if (word == info_of(opcode).mnemonic) return opcode;
  }
  return std::nullopt;
}

}  // namespace

Compiled compile_postfix(std::string_view source, bool truncate, const Limits& limits) {
  TokenStream tokens(source);
  Builder code(limits);
  code.expect_text(source.size());
  while (!tokens.at(TokenKind::EndOfText)) {
    const Token token = tokens.current();
    if (token.kind == TokenKind::Number) {
      compile_number(tokens, code);
    } else if (const std::optional<Opcode> sign = binary_opcode(token.kind, truncate)) {
      code.emit(*sign, tokens.take().span);
    } else if (const std::optional<Opcode> word = word_opcode(tokens.spell(token))) {
      code.emit(*word, tokens.take().span);
    } else if (!tokens.take_if(TokenKind::Semicolon)) {
      tokens.fail(Problem::NotPostfix, token);
    }
    tokens.check(code.budget());
  }
  if (const auto& error = tokens.error()) return *error;
  return std::move(code).finish();
}

}  // namespace shapelang::lang
