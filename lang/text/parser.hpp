#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "lang/text/syntax.hpp"

namespace shapelang::lang::text {

struct BinaryOperator {
  Symbol symbol;
  int precedence;  ///< From 1, the loosest.
  bool groups_to_the_right = false;
};

/// The common part of the parsers: the tokens, blocks, lists, `if`, `while`, and expressions by precedence climbing.
/// A language adds its other statements and its operands. Whatever parses throws Mistake.
class Parser {
 public:
  Parser(std::string_view source, std::vector<Token> tokens, Vocabulary vocabulary,
         std::span<const BinaryOperator> operators);
  Parser(const Parser&) = delete;
  Parser(Parser&&) = delete;
  Parser& operator=(const Parser&) = delete;
  Parser& operator=(Parser&&) = delete;
  virtual ~Parser() = default;

  Block program();

 protected:
  /// Counts levels of nesting for as long as it lives.
  class Nesting {
   public:
    explicit Nesting(Parser& parser, int levels = 1);
    Nesting(const Nesting&) = delete;
    Nesting(Nesting&&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    Nesting& operator=(Nesting&&) = delete;
    ~Nesting() { parser_.depth_ = outer_; }

    void deepen();

   private:
    Parser& parser_;
    int outer_;
  };

  const Token& peek(std::size_t ahead = 0) const;
  const Token& previous() const { return tokens_[next_ - 1]; }
  bool at(Symbol symbol, std::size_t ahead = 0) const { return peek(ahead).symbol == symbol; }
  int depth() const { return depth_; }
  Token take();
  bool take_if(Symbol symbol);
  Token expect(Symbol symbol);
  Token expect_name();
  /// Blames the next token, or what was left open or unfinished if the text has ended.
  [[noreturn]] void fail(Problem problem) const;
  [[noreturn]] void fail(Problem problem, const Token& token) const;

  /// Of operators that bind at least this tightly.
  Expression expression(int loosest = 1);
  /// Takes the next token as a literal or a name.
  Expression leaf(Expression::Form form);
  /// Takes the next token as an operator, and then an expression of operators that bind at least this tightly.
  Expression prefixed(int loosest);
  Expression parenthesised();
  /// Ends at the last token that was taken.
  Expression node(Expression::Form form, Token token, Span first, std::vector<Expression> operands) const;
  /// For a part that is not among the operands.
  static void stand_on(const Expression& part, Expression& whole);
  Block block();

  /// Reads what stands between the opener and its closer.
  template <typename Reader>
  auto enclosed(Symbol opener, Reader read) {
    const Nesting nesting(*this);
    open_.push_back(expect(opener));
    auto inside = read();
    expect(closer_of(opener));
    open_.pop_back();
    return inside;
  }

  /// The same for any number of things with commas between them.
  template <typename Reader>
  auto list(Symbol opener, Reader read) {
    return enclosed(opener, [&] {
      std::vector<decltype(read())> items;
      for (bool more = !at(closer_of(opener)); more; more = take_if(Symbol::Comma)) items.push_back(read());
      return items;
    });
  }

  std::vector<Expression> expressions(Symbol opener);

  static std::vector<Expression> only(Expression expression);

 private:
  /// Any but `if` and `while`.
  virtual Statement statement() = 0;
  /// Whatever stands between binary operators.
  virtual Expression operand() = 0;
  virtual Expression condition() { return expression(); }

  static Symbol closer_of(Symbol opener);
  const BinaryOperator* next_operator() const;
  std::vector<Statement> statements();
  /// Takes the keyword and the rest. Each language's `else if` is `Symbol::ElseIf`, or else the two keywords.
  Statement conditional();
  Statement while_loop();
  std::string spell(const Token& token) const;
  void refuse_open_bracket() const;

  std::string_view source_;
  std::vector<Token> tokens_;
  Vocabulary vocabulary_;
  std::span<const BinaryOperator> operators_;
  std::size_t next_ = 0;
  int depth_ = 0;
  std::vector<Token> open_;
};

}  // namespace shapelang::lang::text
