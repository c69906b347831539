#include "lang/text/parser.hpp"

#include <array>
#include <utility>

#include "lang/funx/funx.hpp"

namespace shapelang::lang::funx {
namespace {

using text::Expression;
using text::Statement;
using enum text::Symbol;

constexpr int kSum = 4;
constexpr int kPower = 6;
constexpr auto kOperators = std::to_array<text::BinaryOperator>({
    {Or, 1},
    {And, 2},
    {Equal, 3},
    {NotEqual, 3},
    {Less, 3},
    {LessOrEqual, 3},
    {Greater, 3},
    {GreaterOrEqual, 3},
    {Plus, kSum},
    {Minus, kSum},
    {Times, 5},
    {Divide, 5},
    {Remainder, 5},
    {Power, kPower, true},
});

class Parser : public text::Parser {
 public:
  Parser(const text::Scanner& tokens, Budget& budget) : text::Parser(tokens, budget, kOperators) {}

 private:
  Statement statement() override {
    if (at_definition()) {
      if (depth() > 0) fail(Problem::NotAtTopLevel);
      return definition();
    }
    Statement result{Statement::Form::Expression, peek()};
    if (at_assignment()) {
      result.values.push_back(leaf(Expression::Form::Name));
      result.form = Statement::Form::Assign;
      result.token = take();
    }
    result.values.push_back(expression());
    return result;
  }

  Statement definition() {
    Statement result{Statement::Form::Function, peek()};
    while (!at(OpenBlock)) result.declarations.push_back({take()});
    result.blocks.push_back(block());
    return result;
  }

  Expression condition() override {
    in_condition_ = true;
    Expression result = expression();
    in_condition_ = false;
    return result;
  }

  Expression operand() override {
    if (at(Integer)) return leaf(Expression::Form::Literal);
    if (at(Name)) return leaf(Expression::Form::Name);
    if (at(Minus)) return prefixed(kPower);
    if (at(Open)) return parenthesised();
    if (!at(CapitalName)) fail(Problem::ExpectedValue);

    const Nesting nesting(*this);
    const text::Token name = take();
    std::vector<Expression> arguments;
    while (at_argument()) arguments.push_back(expression(kSum));
    return node(Expression::Form::Call, name, name.span, std::move(arguments));
  }

  bool at_assignment() const { return at(Name) && at(Assign, 1); }

  bool at_definition() const {
    if (!at(CapitalName)) return false;
    std::size_t ahead = 1;
    while (at(Name, ahead)) ++ahead;
    return at(OpenBlock, ahead);
  }

  /// In `if Odd Half n {`, the brace is the `if`'s.
  bool at_argument() const {
    if (at(CapitalName)) return in_condition_ || !at_definition();
    return at(Integer) || at(Open) || (at(Name) && !at_assignment());
  }

  bool in_condition_ = false;
};

}  // namespace

std::unique_ptr<text::Parser> parser(std::string_view source, std::size_t start, Budget& budget) {
  return std::make_unique<Parser>(scanner(source, start), budget);
}

}  // namespace shapelang::lang::funx
