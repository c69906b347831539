#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lang/text/front_end.hpp"

namespace shapelang::lang::text {

/// The common part of the compilers: literals, conditions, branches, loops and functions. A language adds its checks
/// and its other statements. Whatever compiles throws Mistake.
class Generator : public EntryCompiler {
 protected:
  using Label = Builder::Label;
  using ParserMaker = decltype(FrontEnd::parser);

  Generator(const Limits& limits, ParserMaker parser) : EntryCompiler(limits), parser_(parser) {}

  virtual void statements(const Block& block);
  /// Parses the entry again, and holds each statement of its top level only for as long as it is visited.
  void for_each_statement(const std::function<void(const Statement&)>& visit);

  std::string_view source() const { return source_; }
  std::string word(const Token& token) const { return word_of(token.span, source_); }
  std::string written(const Token& token) const { return std::string(token.span.in(source_)); }
  [[noreturn]] void fail(Problem problem, const Token& token, std::vector<std::string> more = {}) const;

  void emit(Opcode opcode, Span span, std::uint32_t operand = 0);
  void push(Value value, Span span) { emit(Opcode::Push, span, code().constant(value)); }
  void push(const std::string& text, Span span) { emit(Opcode::Push, span, code().constant(text)); }
  void cast(Kind kind, Span span) { emit(Opcode::Cast, span, kinds(kind)); }
  /// An error for when the program gets here. No detail may hold a space.
  void fail_when_run(Problem problem, Span span, const std::string& details);

  /// The digits of a number, with the minus sign that may stand before it; empty for any other expression.
  std::string digits_in(const Expression& expression) const;
  /// A number, with or without a minus sign before it; none for any other expression.
  std::optional<Value> number_in(const Expression& expression) const;
  /// The instruction that most languages mean by a binary operator.
  static Opcode opcode_for(Symbol symbol);
  static bool is_logical(const Expression& expression);
  /// Turns the 1 or 0 of a comparison into a boolean, unless only a jump will look at it.
  void make_boolean(Span span);
  /// An `and` or an `or` as a value.
  void logical_value(const Expression& expression, Value yes, Value no);

  /// Says that a program, or an entry of a session, starts here.
  void start_here();
  void block(const Block& block);
  void conditional(const Statement& statement);
  void while_loop(const Statement& statement);
  /// `operand` compiles the start, the end and the step. `declare` then brings the counter into a new scope.
  void counted_loop(const Statement& statement, bool reaches_the_end, bool counter_may_change,
                    const std::function<void(const Expression&)>& operand,
                    const std::function<std::uint32_t()>& declare);
  void leave_round(const Statement& statement);
  /// `handle` finds the error's message, code and function on the stack.
  void attempt(const Statement& statement, const std::function<void()>& handle);

  struct Callable {
    std::uint32_t function = 0;
    Label entry{};
    std::size_t parameters = 0;
  };

  /// `replaced` is a function of an earlier entry, whose callers will call this one.
  Callable declare_function(const Statement& definition, std::optional<std::uint32_t> replaced = std::nullopt);
  /// `body` declares the parameters first, and ends with a return.
  void define_function(const Callable& callable, const std::function<void()>& body);
  bool in_function() const { return context_.function != kMainFunction; }
  std::uint32_t current_function() const { return context_.function; }
  void return_value(Span span);
  void return_nothing(Span span);
  void check_argument_count(const Expression& call, std::size_t parameters) const;

  /// In the current function. A debugger shows it from its name to the end of the current block.
  std::uint32_t add_variable(const Token& name);
  /// Sets where the scope of the variables that follow ends.
  void enter(const Block& block) { context_.scope_end = block.span.end(); }

 private:
  struct Loop {
    Label next;
    Label done;
    int attempts;
  };
  struct Context {
    std::uint32_t function = kMainFunction;
    std::vector<Loop> loops;
    int attempts = 0;  // How many `TRY`s are open.
    std::size_t scope_end = 0;
  };

  std::optional<Diagnostic> compile(std::string_view source, std::size_t start) final;
  void settle(bool keeps) final;

  /// Compiles an entry, given the functions and records of its top level. They last for as long as the compiler.
  virtual void entry(const Block& definitions) = 0;
  /// Keeps or forgets the names that it declared.
  virtual void settle_names(bool keeps) = 0;
  virtual void statement(const Statement& statement) = 0;
  /// Leaves a truth value on the stack, from an expression that is no `and` or `or`.
  virtual void test(const Expression& condition) = 0;
  virtual void open_scope() {}
  virtual void close_scope() {}

  void in_scope_of(const Block& block, const std::function<void()>& compile);
  /// Jumps if the condition has this truth, and otherwise goes on.
  void branch(const Expression& condition, bool truth, Label target);
  void loop_body(const Block& body, Label next, Label done);
  void end_attempts(int count, Span span);

  ParserMaker parser_;
  std::string_view source_;
  std::size_t start_ = 0;          // Of the entry.
  std::deque<Block> definitions_;  // Of each entry.
  Context context_;
  std::optional<Address> last_boolean_;
};

}  // namespace shapelang::lang::text
