#include "lang/text/parser.hpp"

#include <array>
#include <utility>

#include "lang/glyph/glyph.hpp"

namespace shapelang::lang::glyph {
namespace {

using text::Expression;
using text::Statement;
using enum text::Symbol;

constexpr int kPrefix = 7;
constexpr auto kOperators = std::to_array<text::BinaryOperator>({
    {Or, 1},
    {And, 2},
    {Equal, 3},
    {NotEqual, 3},
    {Less, 4},
    {LessOrEqual, 4},
    {Greater, 4},
    {GreaterOrEqual, 4},
    {Plus, 5},
    {Minus, 5},
    {Times, 6},
    {Divide, 6},
    {Remainder, 6},
});

class Parser : public text::Parser {
 public:
  Parser(const text::Scanner& tokens, Budget& budget) : text::Parser(tokens, budget, kOperators) {}

 private:
  Statement statement() override {
    if (at(For)) return counted_loop();
    if (at(text::Symbol::Function)) return definition();
    Statement result = simple_statement();
    expect(Terminator);
    return result;
  }

  Statement simple_statement() {
    using enum Statement::Form;
    Statement result{Expression, peek()};
    if (take_if(text::Symbol::Print)) {
      result.form = Print;
      result.values.push_back(condition());
      return result;
    }
    if (take_if(text::Symbol::Return)) {
      result.form = Return;
      if (at(Terminator)) return result;
    } else if (at_type()) {
      result.form = Declare;
      result.declarations.push_back(typed_name());
      expect(text::Symbol::Assign);
    } else if (at(Name) && at(text::Symbol::Assign, 1)) {
      result.form = Assign;
      result.values.push_back(leaf(text::Expression::Form::Name));
      result.token = take();
    }
    result.values.push_back(expression());
    return result;
  }

  Statement counted_loop() {
    Statement result{Statement::Form::For, take()};
    result.values = enclosed(Open, [&] {
      result.declarations.push_back({expect_name()});
      expect(Assign);
      std::vector<Expression> range = only(expression());
      expect(To);
      range.push_back(expression());
      if (take_if(Step)) range.push_back(expression());
      return range;
    });
    result.blocks.push_back(block());
    return result;
  }

  Statement definition() {
    if (depth() > 0) fail(Problem::NotAtTopLevel);
    Statement result{Statement::Form::Function, take()};
    text::Declaration name{expect_name()};
    result.declarations = list(Open, [&] { return typed_name(); });
    result.declarations.insert(result.declarations.begin(), std::move(name));
    result.blocks.push_back(block());
    return result;
  }

  bool at_type() const { return at(IntegerType) || at(RealType) || at(BooleanType) || at(TextType); }

  text::Declaration typed_name() {
    if (!at_type()) fail(Problem::ExpectedType);
    const text::Token type = take();
    return {expect_name(), {type}};
  }

  Expression condition() override { return parenthesised(); }

  Expression operand() override {
    if (at(Integer) || at(Real) || at(Text) || at(True) || at(False)) return leaf(Expression::Form::Literal);
    if (at(Minus) || at(Not)) return prefixed(kPrefix);
    if (at(Open)) return parenthesised();
    if (!at(Name)) fail(Problem::ExpectedValue);
    if (!at(Open, 1)) return leaf(Expression::Form::Name);
    const text::Token name = take();
    return node(Expression::Form::Call, name, name.span, expressions(Open));
  }
};

}  // namespace

std::unique_ptr<text::Parser> parser(std::string_view source, std::size_t start, Budget& budget) {
  return std::make_unique<Parser>(scanner(source, start), budget);
}

}  // namespace shapelang::lang::glyph
