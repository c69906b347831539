#include "lang/text/parser.hpp"

#include <array>
#include <utility>

#include "lang/mango/mango.hpp"

namespace shapelang::lang::mango {
namespace {

using text::Declaration;
using text::Expression;
using text::Statement;
using text::Symbol;
using enum Symbol;

constexpr int kPower = 6;
constexpr int kPrefix = 7;
constexpr auto kOperators = std::to_array<text::BinaryOperator>({
    {Or, 1},
    {And, 2},
    {Equal, 3},
    {NotEqual, 3},
    {Less, 3},
    {LessOrEqual, 3},
    {Greater, 3},
    {GreaterOrEqual, 3},
    {Plus, 4},
    {Minus, 4},
    {Times, 5},
    {Divide, 5},
    {DivideWhole, 5},
    {Remainder, 5},
    {Power, kPower, true},
});

class Parser : public text::Parser {
 public:
  Parser(const text::Scanner& tokens, Budget& budget) : text::Parser(tokens, budget, kOperators) {}

 private:
  Statement statement() override {
    if (at(For)) return counted_loop();
    if (at(Symbol::Function) || at(Main)) return function();
    if (at(Record) || at(Variant)) return record();
    if (at(Try)) return attempt();
    if (at(OpenBlock)) {
      Statement result{Statement::Form::Block, peek()};
      result.blocks.push_back(block());
      return result;
    }
    Statement result = at_declaration() ? declaration() : simple_statement();
    end_statement();
    return result;
  }

  bool at_end_of_statement() const { return at(Terminator) || at(CloseBlock) || at(End); }

  void end_statement() {
    if (!at_end_of_statement() && previous().symbol != CloseBlock) expect(Terminator);
  }

  Statement simple_statement() {
    using Form = Statement::Form;
    if (at(Break)) return {Form::Break, take()};
    if (at(Continue)) return {Form::Continue, take()};
    Statement result{Form::Expression, peek()};
    if (take_if(Return)) {
      result.form = Form::Return;
      if (at_end_of_statement()) return result;
    } else if (take_if(Delete)) {
      result.form = Form::Delete;
    }
    result.values.push_back(expression());
    if (result.form == Form::Expression && (at(Assign) || at(AddAssign) || at(SubtractAssign) || at(MultiplyAssign))) {
      result.form = Form::Assign;
      result.token = take();
      result.values.push_back(expression());
    }
    return result;
  }

  bool at_basic_type(std::size_t ahead = 0) const {
    return peek(ahead).symbol >= IntegerType && peek(ahead).symbol <= VoidType;
  }

  /// The description also has `Persona alguien = ...`, with the type first.
  bool at_type_first() const {
    return at_basic_type() || (at(Name) && at(Name, 1) && (at(Assign, 2) || at(Terminator, 2)));
  }
  bool at_declaration() const { return at(Variable) || at(Constant) || at(Pointer) || at_type_first(); }

  Statement declaration() {
    Statement result{Statement::Form::Declare, peek()};
    if (at_type_first()) {
      text::TypeName type = type_name();
      result.declarations.push_back({expect_name(), std::move(type)});
    } else {
      result.declarations.push_back(typed_name(false));
    }
    if (take_if(Assign)) result.values.push_back(expression());
    return result;
  }

  /// `name : type`, after its keywords in any order.
  Declaration typed_name(bool is_parameter) {
    Declaration result;
    Nesting nesting(*this, 0);
    int pointers = 0;
    for (; at(Variable) || at(Constant) || at(Pointer) || (is_parameter && at(Target)); take()) {
      result.is_constant = result.is_constant || at(Constant);
      result.by_reference = result.by_reference || at(Target);
      pointers += at(Pointer) ? 1 : 0;
      nesting.deepen();
    }
    result.name = expect_name();
    expect(Colon);
    result.type = type_name();
    result.type.pointers += pointers;
    return result;
  }

  text::TypeName type_name() {
    text::TypeName result;
    Nesting nesting(*this, 0);
    for (; take_if(Pointer); ++result.pointers) nesting.deepen();
    if (!at(Name) && !at_basic_type()) fail(Problem::ExpectedType);
    result.name = take();
    for (; at(OpenIndex); nesting.deepen()) {
      result.sizes.push_back(
          enclosed(OpenIndex, [&] { return at(CloseIndex) ? std::nullopt : std::optional(expression()); }));
    }
    return result;
  }

  Statement counted_loop() {
    Statement result{Statement::Form::For, take()};
    const auto range = [&] {
      result.declarations.push_back({expect_name()});
      if (take_if(Colon)) expect(IntegerType);
      expect(From);
      std::vector<Expression> bounds = only(expression());
      expect(To);
      bounds.push_back(expression());
      if (take_if(Step)) bounds.push_back(expression());
      return bounds;
    };
    result.values = at(Open) ? enclosed(Open, range) : range();
    result.blocks.push_back(block());
    return result;
  }

  Statement function() {
    if (at(Main) && depth() > 0) fail(Problem::NotAtTopLevel);
    Statement result{Statement::Form::Function, take()};
    const bool is_main = result.token.symbol == Main;
    Declaration function{is_main ? result.token : expect_name()};
    if (!is_main) {
      result.declarations = list(Open, [&] { return typed_name(true); });
      if (take_if(Returns)) function.type = type_name();
    } else if (take_if(Open)) {
      expect(Close);
    }
    result.declarations.insert(result.declarations.begin(), std::move(function));
    result.blocks.push_back(block());
    return result;
  }

  Statement record() {
    Statement result{Statement::Form::Record, take()};
    Declaration name{expect_name()};
    result.declarations = enclosed(OpenBlock, [&] {
      std::vector<Declaration> fields;
      while (!at(CloseBlock)) {
        fields.push_back(typed_name(false));
        if (!at(CloseBlock) && !take_if(Comma)) expect(Terminator);
      }
      return fields;
    });
    result.declarations.insert(result.declarations.begin(), std::move(name));
    return result;
  }

  Statement attempt() {
    Statement result{Statement::Form::Try, take()};
    result.blocks.push_back(block());
    expect(Catch);
    const auto error = [&] { return at(Name) && !at(Colon, 1) ? Declaration{take()} : typed_name(false); };
    if (take_if(As)) {
      result.declarations.push_back(error());
    } else if (at(Open)) {
      result.declarations.push_back(enclosed(Open, error));
    }
    result.blocks.push_back(block());
    return result;
  }

  Expression operand() override {
    if (at(Minus)) return prefixed(kPower);
    if (at(Not) || at(Target)) return prefix_of_operand();
    if (at(Open) && at_basic_type(1)) return cast();
    if (at(New)) return allocation();

    Expression result = primary();
    for (Nesting nesting(*this, 0); at(OpenIndex) || at(Dot) || at(Increment) || at(Decrement); nesting.deepen()) {
      result = with_suffix(std::move(result));
    }
    return result;
  }

  /// `aki_toy p++` counts what `p` points to, since a pointer cannot be counted.
  Expression prefix_of_operand() {
    Expression result = prefixed(kPrefix);
    Expression& inner = result.operands.front();
    if (result.token.symbol != Target || inner.form != Expression::Form::Postfix || inner.in_parentheses) return result;
    const text::Token sign = inner.token;
    result.operands = only(std::move(inner.operands.front()));
    const Span start = result.span;
    return node(Expression::Form::Postfix, sign, start, only(std::move(result)));
  }

  Expression with_suffix(Expression inner) {
    const Span start = inner.span;
    std::vector<Expression> operands = only(std::move(inner));
    const text::Token sign = peek();
    if (at(OpenIndex)) {
      operands.push_back(enclosed(OpenIndex, [&] { return expression(); }));
      return node(Expression::Form::Index, sign, start, std::move(operands));
    }
    if (take().symbol != Dot) return node(Expression::Form::Postfix, sign, start, std::move(operands));
    const text::Token field = expect_name();
    return node(Expression::Form::Field, field, start, std::move(operands));
  }

  Expression cast() {
    const Span start = peek().span;
    const text::Token type = enclosed(Open, [&] { return take(); });
    const Nesting nesting(*this);
    return node(Expression::Form::Cast, type, start, only(expression(kPrefix)));
  }

  Expression allocation() {
    const text::Token keyword = take();
    auto type = std::make_unique<text::TypeName>(type_name());
    std::vector<Expression> values;
    if (at(Open)) {
      values = expressions(Open);
    } else if (at(OpenBlock)) {
      values = only(primary());
    }
    Expression result = node(Expression::Form::New, keyword, keyword.span, std::move(values));
    for (const std::optional<Expression>& size : type->sizes) {
      if (size) stand_on(*size, result);
    }
    result.type = std::move(type);
    return result;
  }

  Expression primary() {
    const text::Token first = peek();
    if (at(Open)) return parenthesised();
    if (at(OpenIndex) || at(OpenBlock))
      return node(Expression::Form::List, first, first.span, expressions(first.symbol));
    if (at(Integer) || at(Real) || at(Text) || at(Symbol::Character) || at(True) || at(False) || at(Null)) {
      return leaf(Expression::Form::Literal);
    }
    if (!at(Name)) fail(Problem::ExpectedValue);
    if (!at(Open, 1)) return leaf(Expression::Form::Name);
    take();
    return node(Expression::Form::Call, first, first.span, expressions(Open));
  }
};

}  // namespace

std::unique_ptr<text::Parser> parser(std::string_view source, std::size_t start, Budget& budget) {
  return std::make_unique<Parser>(scanner(source, start), budget);
}

}  // namespace shapelang::lang::mango
