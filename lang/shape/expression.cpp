#include "lang/shape/expression.hpp"

namespace shapelang::lang {
namespace {

constexpr int kLoosest = 1;

int precedence_of(Opcode opcode) {
  switch (opcode) {
    case Opcode::Power:
      return 5;
    case Opcode::Negate:
      return 4;
    case Opcode::Multiply:
    case Opcode::Divide:
    case Opcode::DivideRounding:
    case Opcode::Remainder:
      return 3;
    case Opcode::Add:
    case Opcode::Subtract:
      return 2;
    default:
      return kLoosest;
  }
}

}  // namespace

std::optional<Opcode> binary_opcode(TokenKind kind, bool truncate) {
  switch (kind) {
    case TokenKind::Plus:
      return Opcode::Add;
    case TokenKind::Minus:
      return Opcode::Subtract;
    case TokenKind::Times:
      return Opcode::Multiply;
    case TokenKind::Slash:
      return Opcode::DivideRounding;
    case TokenKind::DoubleSlash:
      return truncate ? Opcode::Divide : Opcode::DivideRounding;
    case TokenKind::Percent:
      return Opcode::Remainder;
    case TokenKind::Power:
      return Opcode::Power;
    case TokenKind::Greater:
      return Opcode::Greater;
    case TokenKind::Less:
      return Opcode::Less;
    case TokenKind::GreaterOrEquals:
      return Opcode::GreaterOrEqual;
    case TokenKind::LessOrEquals:
      return Opcode::LessOrEqual;
    case TokenKind::Equals:
    case TokenKind::DoubleEquals:
      return Opcode::Equal;
    case TokenKind::NotEquals:
      return Opcode::NotEqual;
    default:
      return std::nullopt;
  }
}

bool starts_expression(TokenKind kind) {
  using enum TokenKind;
  return kind == Number || kind == Variable || kind == Open || kind == Minus;
}

void compile_number(TokenStream& tokens, Builder& code) {
  const Token number = tokens.current();
  if (const std::optional<Value> value = parse_value(tokens.spell(number))) {
    code.emit(Opcode::Push, tokens.take().span, code.constant(*value));
  } else {
    tokens.fail(Problem::NumberTooBig, number);
  }
}

void ExpressionCompiler::compile(bool follows_value) {
  do {
    take_prefixes();
    take_value(follows_value);
    take_closing_parentheses();
  } while (take_operator());

  release(kLoosest);
  if (open_parentheses_ == 0) return;
  if (tokens_.at(TokenKind::EndOfText)) {
    tokens_.fail(Problem::UnclosedParenthesis, waiting_.back().token);
  } else {
    tokens_.fail(Problem::NotInParentheses, tokens_.current());
  }
}

void ExpressionCompiler::take_prefixes() {
  while (tokens_.at(TokenKind::Open) || tokens_.at(TokenKind::Minus)) {
    if (tokens_.at(TokenKind::Minus)) {
      waiting_.push_back({tokens_.take(), Opcode::Negate});
    } else {
      tokens_.descend();
      ++open_parentheses_;
      waiting_.push_back({tokens_.take(), std::nullopt});
    }
  }
}

void ExpressionCompiler::take_value(bool follows_value) {
  using enum TokenKind;
  const Token before = tokens_.previous();
  if (tokens_.at(Number)) {
    compile_number(tokens_, code_);
  } else if (tokens_.at(Variable)) {
    const Token name = tokens_.take();
    code_.emit(Opcode::Load, name.span, code_.variable(tokens_.spell(name)));
  } else if ((before.kind == Less || before.kind == Greater) && tokens_.at(Equals)) {
    tokens_.fail(Problem::NoOrEqual, before);
  } else {
    tokens_.fail(follows_value && open_parentheses_ == 0 ? Problem::PostfixOrder : Problem::NoValueAfter, before);
  }
}

void ExpressionCompiler::take_closing_parentheses() {
  while (open_parentheses_ > 0 && tokens_.take_if(TokenKind::Close)) {
    release(kLoosest);
    waiting_.pop_back();
    --open_parentheses_;
    tokens_.ascend();
  }
}

bool ExpressionCompiler::take_operator() {
  if (tokens_.on_new_line() && open_parentheses_ == 0) return false;
  const std::optional<Opcode> opcode = binary_opcode(tokens_.current().kind, truncate_);
  if (!opcode) return false;
  const bool groups_to_the_right = *opcode == Opcode::Power;
  release(precedence_of(*opcode) + (groups_to_the_right ? 1 : 0));
  waiting_.push_back({tokens_.take(), opcode});
  return true;
}

/// Emits the waiting operators that bind at least this tightly, down to the nearest open parenthesis.
void ExpressionCompiler::release(int precedence) {
  for (; !waiting_.empty(); waiting_.pop_back()) {
    const Waiting& last = waiting_.back();
    if (!last.opcode || precedence_of(*last.opcode) < precedence) return;
    code_.emit(*last.opcode, last.token.span);
  }
}

}  // namespace shapelang::lang
