#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "lang/base/budget.hpp"
#include "lang/text/scanner.hpp"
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
  /// The tree of each statement counts against the budget, and is for the caller to refund.
  Parser(const Scanner& scanner, Budget& budget, std::span<const BinaryOperator> operators)
      : scanner_(scanner), budget_(budget), operators_(operators) {}
  Parser(const Parser&) = delete;
  Parser(Parser&&) = delete;
  Parser& operator=(const Parser&) = delete;
  Parser& operator=(Parser&&) = delete;
  virtual ~Parser() = default;

  /// The next of the top level, so that a long program's tree need never be held whole. None at the end.
  std::optional<Statement> next_statement();
  /// Whether every token has been taken.
  bool is_at_end() const { return at(Symbol::End); }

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

  Token peek(std::size_t ahead = 0) const;
  Token previous() const { return previous_; }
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
  /// None at the end of a block or of the text.
  std::optional<Statement> any_statement();
  std::vector<Statement> statements();
  void spend(std::size_t bytes, Span span) const;
  /// Takes the keyword and the rest. Each language's `else if` is `Symbol::ElseIf`, or else the two keywords.
  Statement conditional();
  Statement while_loop();
  std::string spell(const Token& token) const;
  void refuse_open_bracket() const;

  // Looking ahead reads on, and changes nothing that a language can see.
  mutable Scanner scanner_;
  mutable std::deque<Token> ahead_;
  Token previous_;
  Budget& budget_;
  std::span<const BinaryOperator> operators_;
  int depth_ = 0;
  std::vector<Token> open_;
};

}  // namespace shapelang::lang::text
