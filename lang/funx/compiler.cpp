#include <algorithm>
#include <unordered_map>
#include <utility>

#include "lang/funx/funx.hpp"
#include "lang/text/generator.hpp"

namespace shapelang::lang::funx {
namespace {

using text::Block;
using text::Expression;
using text::Statement;
using text::Symbol;

/// Whether running the block surely ends in a value. A call may give none, so it does not count.
bool always_yields(const Block& block) {
  return text::always_ends(block, [](const Statement& statement) {
    return statement.form == Statement::Form::Expression && statement.values.front().form != Expression::Form::Call;
  });
}

class Compiler : public text::Generator {
 public:
  using Generator::Generator;

  void compile(std::span<const Block> entries) {
    std::vector<std::pair<const Statement*, Callable>> definitions;
    for (const Block& entry : entries) {
      for (const Statement& each : entry.statements) {
        if (each.form == Statement::Form::Function) definitions.emplace_back(&each, declare(each));
      }
    }
    for (const auto& [definition, callable] : definitions) define(*definition, callable);
    variables_.clear();
    for (const Block& entry : entries) {
      start_here();
      statements(entry);
      emit(Opcode::Halt, {});
    }
  }

 private:
  struct Defined {
    Callable callable;
    bool always_yields = false;
  };

  Callable declare(const Statement& definition) {
    const Defined defined{declare_function(definition), always_yields(definition.blocks.front())};
    if (!functions_.try_emplace(word(definition.token), defined).second) fail(Problem::DefinedTwice, definition.token);
    return defined.callable;
  }

  void define(const Statement& definition, const Callable& callable) {
    define_function(callable, [&] {
      variables_.clear();
      for (const text::Declaration& parameter : std::span(definition.declarations).subspan(1)) variable(parameter.name);
      const Block& body = definition.blocks.front();
      statements(body);
      if (!always_yields(body)) return_nothing(body.closer.span);
    });
  }

  /// A variable needs no declaration, and belongs to its whole function.
  std::uint32_t variable(const text::Token& token) {
    const std::string name = word(token);
    const auto [entry, is_new] = variables_.try_emplace(name);
    if (is_new) entry->second = code().add_variable(name, current_function());
    return entry->second;
  }

  void statement(const Statement& statement) override {
    if (statement.form == Statement::Form::If) conditional(statement);
    if (statement.form == Statement::Form::While) while_loop(statement);
    if (statement.form == Statement::Form::Expression) yield(statement.values.front());
    if (statement.form == Statement::Form::Assign) {
      value(statement.values.back());
      const text::Token& name = statement.values.front().token;
      emit(Opcode::Store, name.span, variable(name));
    }
  }

  /// A value ends its function, or else the program.
  void yield(const Expression& expression) {
    const Span span = expression.token.span;
    const Label go_on = code().new_label();
    if (expression.form != Expression::Form::Call) {
      value(expression);
    } else if (!call(expression)) {
      code().emit_jump(Opcode::JumpIfNothing, span, go_on);
    }
    if (in_function()) {
      return_value(span);
    } else {
      emit(Opcode::Print, span);
      emit(Opcode::Halt, span);
    }
    code().place(go_on);
  }

  void test(const Expression& condition) override { value(condition); }

  void value(const Expression& expression) {
    const Span span = expression.token.span;
    if (const std::optional<Value> number = number_in(expression)) {
      push(*number, expression.span);
    } else if (expression.form == Expression::Form::Name) {
      emit(Opcode::Load, span, variable(expression.token));
    } else if (expression.form == Expression::Form::Call) {
      if (!call(expression)) emit(Opcode::Expect, span, kinds(Kind::Integer));
    } else if (is_logical(expression)) {
      logical_value(expression, Value(1), Value(0));
    } else {
      value(expression.operands.front());
      if (expression.form == Expression::Form::Prefix) emit(Opcode::Negate, span);
      for (const Expression& operand : std::span(expression.operands).subspan(1)) {
        value(operand);
        emit(rounding_down(operand.joiner.symbol), operand.joiner.span);
      }
    }
  }

  static Opcode rounding_down(Symbol symbol) {
    if (symbol == Symbol::Divide) return Opcode::DivideDown;
    return symbol == Symbol::Remainder ? Opcode::Modulo : opcode_for(symbol);
  }

  /// Whether it surely gives a value. A wrong call is an error only once it is made, as the language's description
  /// has it: at the console, a function may name another that is yet to be defined.
  bool call(const Expression& call) {
    for (const Expression& argument : call.operands) value(argument);
    const std::string name = word(call.token);
    const auto found = functions_.find(name);
    if (found == functions_.end()) {
      fail_when_run(Problem::UnknownFunction, call.token.span, name);
      return true;
    }
    const Callable& callable = found->second.callable;
    if (callable.parameters != call.operands.size()) {
      const std::string counts = ' ' + std::to_string(callable.parameters) + ' ' + std::to_string(call.operands.size());
      fail_when_run(Problem::WrongArgumentCount, call.token.span, name + counts);
      return true;
    }
    emit(Opcode::Call, call.token.span, callable.function);
    return found->second.always_yields;
  }

  std::unordered_map<std::string, Defined> functions_;
  std::unordered_map<std::string, std::uint32_t> variables_;  // The current function's.
};

}  // namespace

Program compile(std::string_view source, std::span<const Block> entries) {
  Compiler compiler(source);
  compiler.compile(entries);
  return std::move(compiler).finish();
}

}  // namespace shapelang::lang::funx
