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

void ExpressionCompiler::compile() {
  may_lack_value_ = false;
  take_all(false);
}

bool ExpressionCompiler::compile_statement(bool follows_value) {
  may_lack_value_ = names_.function(tokens_.current()) != nullptr;
  take_all(follows_value);
  return !may_lack_value_;
}

void ExpressionCompiler::take_all(bool follows_value) {
  do {
    take_prefixes();
    take_value(follows_value);
    take_closing_parentheses();
    tokens_.check(code_.budget());
  } while (take_operator() || take_separator());

  release(kLoosest);
  if (open_parentheses_ == 0) return;
  if (tokens_.at(TokenKind::EndOfText)) {
    tokens_.fail(Problem::UnclosedParenthesis, waiting_.back().token);
  } else {
    tokens_.fail(Problem::NotInParentheses, tokens_.current());
  }
}

void ExpressionCompiler::take_prefixes() {
  while (true) {
    if (tokens_.at(TokenKind::Minus)) {
      wait({tokens_.take(), Opcode::Negate});
    } else if (tokens_.at(TokenKind::Open)) {
      open_parenthesis(false);
    } else if (const Callee* callee = names_.function(tokens_.current());
               callee != nullptr && tokens_.lookahead().next_on_any_line().kind == TokenKind::Open) {
      calls_.push_back({tokens_.take(), callee});
      open_parenthesis(true);
      if (!tokens_.at(TokenKind::Close)) calls_.back().arguments = 1;
    } else {
      return;
    }
  }
}

void ExpressionCompiler::open_parenthesis(bool opens_call) {
  tokens_.descend();
  ++open_parentheses_;
  wait({tokens_.take(), std::nullopt, opens_call});
}

void ExpressionCompiler::take_value(bool follows_value) {
  using enum TokenKind;
  const Token before = tokens_.previous();
  if (!calls_.empty() && calls_.back().arguments == 0) return;
  if (tokens_.at(Number)) {
    compile_number(tokens_, code_);
  } else if (tokens_.at(Variable)) {
    const Token name = tokens_.take();
    code_.emit(Opcode::Load, name.span, names_.variable(name));
  } else if ((before.kind == Less || before.kind == Greater) && tokens_.at(Equals)) {
    tokens_.fail(Problem::NoOrEqual, before);
  } else {
    tokens_.fail(follows_value && open_parentheses_ == 0 ? Problem::PostfixOrder : Problem::NoValueAfter, before);
  }
}

void ExpressionCompiler::take_closing_parentheses() {
  while (open_parentheses_ > 0 && tokens_.take_if(TokenKind::Close)) {
    release(kLoosest);
    const bool closes_call = waiting_.back().opens_call;
    waiting_.pop_back();
    --open_parentheses_;
    tokens_.ascend();
    if (closes_call) close_call();
  }
}

void ExpressionCompiler::close_call() {
  const auto [name, callee, arguments] = calls_.back();
  calls_.pop_back();
  if (arguments != callee->parameters) {
    tokens_.fail({Problem::ArgumentsDiffer,
                  name.span,
                  tokens_.spell(name),
                  {std::to_string(callee->parameters), std::to_string(arguments)}});
  }
  code_.emit(Opcode::Call, name.span, callee->function);
  checks_.push_back({code_.here(), callee->function});
  code_.budget().spend(3 * sizeof(Check));
  const bool is_outermost = open_parentheses_ == 0;
  const bool is_used = tokens_.at(TokenKind::Print) || binary_opcode(tokens_.current().kind, truncate_);
  if (is_outermost && is_used && !tokens_.on_new_line()) may_lack_value_ = false;
  if (is_outermost && may_lack_value_) {
    const Builder::Label next = code_.new_label();
    code_.emit_jump(Opcode::JumpIfNothing, name.span, next);
    code_.place(next);
  } else {
    code_.emit(Opcode::Expect, name.span, kinds(Kind::Integer));
  }
}

/// The `;` between two arguments.
bool ExpressionCompiler::take_separator() {
  if (calls_.empty() || !tokens_.at(TokenKind::Semicolon)) return false;
  release(kLoosest);
  if (!waiting_.back().opens_call) return false;
  tokens_.take();
  ++calls_.back().arguments;
  return true;
}

bool ExpressionCompiler::take_operator() {
  if (tokens_.on_new_line() && open_parentheses_ == 0) return false;
  const std::optional<Opcode> opcode = binary_opcode(tokens_.current().kind, truncate_);
  if (!opcode) return false;
  const bool groups_to_the_right = *opcode == Opcode::Power;
  release(precedence_of(*opcode) + (groups_to_the_right ? 1 : 0));
  wait({tokens_.take(), opcode});
  return true;
}

void ExpressionCompiler::wait(const Waiting& waiting) {
  // Enough for the longer vector, and for the instructions that a long run of signs will become all at once.
  if (waiting_.size() == waiting_.capacity()) code_.budget().spend(4 * waiting_.size() * sizeof(Waiting));
  waiting_.push_back(waiting);
  tokens_.check(code_.budget());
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
