#include "lang/text/parser.hpp"

#include <algorithm>
#include <utility>

#include "lang/base/limits.hpp"

namespace shapelang::lang::text {

using Form = Expression::Form;

Parser::Nesting::Nesting(Parser& parser, int levels) : parser_(parser), outer_(parser.depth_) {
  for (; levels > 0; --levels) deepen();
}

void Parser::Nesting::deepen() {
  if (++parser_.depth_ <= kMaxNesting) return;
  const Span span = parser_.at(Symbol::End) ? parser_.previous().span : parser_.peek().span;
  throw Mistake(Problem::NestedTooDeep, span, std::to_string(kMaxNesting));
}

std::optional<Statement> Parser::next_statement() {
  std::optional<Statement> next = any_statement();
  if (!next && !at(Symbol::End)) fail(Problem::ExpectedValue);
  return next;
}

void Parser::spend(std::size_t bytes, Span span) const {
  budget_.spend(bytes);
  if (budget_.is_overspent()) throw Mistake(budget_.refusal(span));
}

Token Parser::peek(std::size_t ahead) const {
  while (ahead_.size() <= ahead) {
    ahead_.push_back(scanner_.next());
    // A token may become a declaration, or a dimension of a type.
    spend(sizeof(Declaration), ahead_.back().span);
  }
  return ahead_[ahead];
}

Token Parser::take() {
  if (at(Symbol::End)) return peek();
  previous_ = ahead_.front();
  ahead_.pop_front();
  return previous_;
}

bool Parser::take_if(Symbol symbol) {
  if (!at(symbol)) return false;
  take();
  return true;
}

Token Parser::expect(Symbol symbol) {
  if (at(symbol)) return take();
  refuse_open_bracket();
  throw Mistake(Problem::ExpectedSign, previous().span, spell(previous()),
                {std::string(spelling_of(symbol, scanner_.vocabulary()))});
}

Token Parser::expect_name() {
  if (!at(Symbol::Name)) fail(Problem::ExpectedName);
  return take();
}

std::string Parser::spell(const Token& token) const { return std::string(token.span.in(scanner_.source())); }

void Parser::refuse_open_bracket() const {
  if (!at(Symbol::End) || open_.empty()) return;
  const Token& opener = open_.back();
  throw Mistake(Problem::UnclosedBracket, opener.span, spell(opener),
                {std::string(spelling_of(closer_of(opener.symbol), scanner_.vocabulary()))});
}

void Parser::fail(Problem problem) const {
  refuse_open_bracket();
  if (at(Symbol::End)) fail(Problem::NoValueAfter, previous());
  fail(problem, peek());
}

void Parser::fail(Problem problem, const Token& token) const { throw Mistake(problem, token.span, spell(token)); }

Symbol Parser::closer_of(Symbol opener) {
  if (opener == Symbol::Open) return Symbol::Close;
  return opener == Symbol::OpenBlock ? Symbol::CloseBlock : Symbol::CloseIndex;
}

const BinaryOperator* Parser::next_operator() const {
  const auto found = std::ranges::find(operators_, peek().symbol, &BinaryOperator::symbol);
  return found == operators_.end() ? nullptr : &*found;
}

Expression Parser::expression(int loosest) {
  Expression left = operand();
  for (const BinaryOperator* first = next_operator(); first != nullptr && first->precedence >= loosest;
       first = next_operator()) {
    const Token sign = peek();
    const Span start = left.span;
    std::vector<Expression> operands = only(std::move(left));
    for (const auto* next = first; next != nullptr && next->precedence == first->precedence; next = next_operator()) {
      const Nesting nesting(*this, first->groups_to_the_right ? 1 : 0);
      const Token joiner = take();
      operands.push_back(expression(first->precedence + (first->groups_to_the_right ? 0 : 1)));
      operands.back().joiner = joiner;
    }
    left = node(Form::Chain, sign, start, std::move(operands));
  }
  return left;
}

Expression Parser::leaf(Form form) {
  const Token token = take();
  return node(form, token, token.span, {});
}

Expression Parser::prefixed(int loosest) {
  const Nesting nesting(*this);
  const Token sign = take();
  return node(Form::Prefix, sign, sign.span, only(expression(loosest)));
}

Expression Parser::parenthesised() {
  const std::size_t start = peek().span.offset;
  Expression inside = enclosed(Symbol::Open, [&] { return expression(); });
  inside.in_parentheses = true;
  inside.span = Span::between(start, previous().span.end());
  return inside;
}

Expression Parser::node(Form form, Token token, Span first, std::vector<Expression> operands) const {
  spend(3 * sizeof(Expression) / 2, token.span);
  Expression result{.form = form, .token = token, .span = Span::between(first.offset, previous().span.end())};
  for (const Expression& operand : operands) stand_on(operand, result);
  result.operands = std::move(operands);
  return result;
}

void Parser::stand_on(const Expression& part, Expression& whole) {
  // Suffixes pile up on what is already nested, as in `(a.b.c).d.e`. Four operators in each parenthesis still fit.
  constexpr int kTallest = 4 * kMaxNesting;
  if (part.height >= kTallest) throw Mistake(Problem::NestedTooDeep, whole.token.span, std::to_string(kMaxNesting));
  whole.height = std::max<std::uint16_t>(whole.height, part.height + 1);
}

std::vector<Expression> Parser::only(Expression expression) {
  std::vector<Expression> all;
  all.push_back(std::move(expression));
  return all;
}

std::vector<Expression> Parser::expressions(Symbol opener) {
  return list(opener, [&] { return expression(); });
}

std::optional<Statement> Parser::any_statement() {
  while (take_if(Symbol::Terminator)) {
  }
  if (at(Symbol::End) || at(Symbol::CloseBlock)) return std::nullopt;
  spend(2 * sizeof(Statement), peek().span);
  if (at(Symbol::If)) return conditional();
  return at(Symbol::While) ? while_loop() : statement();
}

std::vector<Statement> Parser::statements() {
  std::vector<Statement> all;
  while (std::optional<Statement> next = any_statement()) all.push_back(*std::move(next));
  return all;
}

Block Parser::block() {
  const std::size_t start = peek().span.offset;
  std::vector<Statement> inside = enclosed(Symbol::OpenBlock, [&] { return statements(); });
  return {std::move(inside), Span::between(start, previous().span.end()), previous()};
}

Statement Parser::conditional() {
  Statement result{Statement::Form::If, take()};
  bool has_else = false;
  do {
    result.values.push_back(condition());
    result.blocks.push_back(block());
    has_else = take_if(Symbol::Else);
  } while (take_if(has_else ? Symbol::If : Symbol::ElseIf));
  if (has_else) result.blocks.push_back(block());
  return result;
}

Statement Parser::while_loop() {
  Statement result{Statement::Form::While, take()};
  result.values.push_back(condition());
  result.blocks.push_back(block());
  return result;
}

}  // namespace shapelang::lang::text
