// A function may return a different type on each path, so an expression's type is the set of kinds that it may have.
// Where none of them would do, the program is refused. Where only some would, the machine checks.

#include <algorithm>
#include <array>
#include <utility>

#include "lang/base/unicode.hpp"
#include "lang/glyph/glyph.hpp"
#include "lang/text/generator.hpp"
#include "lang/text/scopes.hpp"
#include "lang/vm/arithmetic.hpp"

namespace shapelang::lang::glyph {
namespace {

using text::Block;
using text::Expression;
using text::Mistake;
using text::Statement;
using text::Symbol;

constexpr Kinds kInteger = kinds(Kind::Integer);
constexpr Kinds kReal = kinds(Kind::Real);
constexpr Kinds kBoolean = kinds(Kind::Boolean);
constexpr Kinds kText = kinds(Kind::Text);
constexpr Kinds kNothing = kinds(Kind::Nothing);
constexpr Kinds kNumber = kInteger | kReal;
constexpr Kinds kAnyValue = kNumber | kBoolean | kText;

constexpr std::array kTypes{std::pair{Symbol::IntegerType, kInteger}, std::pair{Symbol::RealType, kReal},
                            std::pair{Symbol::BooleanType, kBoolean}, std::pair{Symbol::TextType, kText}};

Kinds type_of(const text::Declaration& declaration) {
  return std::ranges::find(kTypes, declaration.type.name.symbol, &std::pair<Symbol, Kinds>::first)->second;
}

std::string name_of(Kinds type) {
  std::string name;
  for (const auto& [symbol, kind] : kTypes) {
    if ((type & kind) != 0) name.append(name.empty() ? "" : "/").append(spelling_of(symbol, vocabulary()));
  }
  return name;
}

/// What an operator gives for one kind on each side, or nothing if it does not take them.
Kinds result_of(Opcode opcode, Kinds left, Kinds right) {
  const Kinds both = left | right;
  const bool are_numbers = (both & ~kNumber) == 0;
  if (opcode == Opcode::Equal || opcode == Opcode::NotEqual) return are_numbers || left == right ? kBoolean : 0;
  if (is_comparison(opcode)) return are_numbers ? kBoolean : 0;
  if (are_numbers) return both == kInteger ? kInteger : kReal;
  return opcode == Opcode::Add && (both & kBoolean) == 0 ? kText : 0;
}

bool always_returns(const Block& block) {
  return text::always_ends(block, [](const Statement& statement) { return statement.form == Statement::Form::Return; });
}

class Compiler : public text::Generator {
 public:
  explicit Compiler(const Limits& limits) : Generator(limits, parser) {}

 private:
  struct Variable {
    std::uint32_t index = 0;
    Kinds type = 0;
  };
  struct Defined {
    const Statement* definition = nullptr;
    Callable callable;
    Kinds results = kAnyValue | kNothing;  // Until its body has been compiled.
  };

  void entry(const Block& definitions) override {
    // Each entry has a scope that stays open, so a later one may declare a name again.
    functions_.open();
    std::vector<Defined*> declared;
    declared.reserve(definitions.statements.size());
    for (const Statement& each : definitions.statements) declared.push_back(&declare(each));
    for (Defined* defined : declared) define(*defined);
    open_scope();
    enter(definitions);
    start_here();
    for_each_statement([&](const Statement& each) { statement(each); });
    emit(Opcode::Halt, {});
  }

  void settle_names(bool keeps) override {
    functions_.settle(keeps);
    globals_.settle(keeps);
  }

  text::Scopes<Variable>& variables() { return in_function() ? locals_ : globals_; }
  void open_scope() override { variables().open(); }
  void close_scope() override { variables().close(); }

  Defined& declare(const Statement& definition) {
    const text::Token& name = definition.declarations.front().name;
    Defined* defined = functions_.declare(word(name), {&definition, declare_function(definition)});
    if (defined == nullptr) fail(Problem::DefinedTwice, name);
    return *defined;
  }

  void define(Defined& defined) {
    const Block& body = defined.definition->blocks.front();
    locals_ = {};
    results_ = always_returns(body) ? 0 : kNothing;
    define_function(defined.callable, [&] {
      enter(body);
      for (const text::Declaration& parameter : std::span(defined.definition->declarations).subspan(1)) {
        declare(parameter.name, type_of(parameter));
      }
      block(body);
      if (!always_returns(body)) return_nothing(body.closer.span);
    });
    defined.results = results_;
  }

  std::uint32_t declare(const text::Token& name, Kinds type) {
    const Variable* variable = variables().declare(word(name), {add_variable(name), type});
    if (variable == nullptr) fail(Problem::DefinedTwice, name);
    return variable->index;
  }

  const Variable& find(const text::Token& name) const {
    const Variable* variable = (in_function() ? locals_ : globals_).find(word(name));
    if (variable == nullptr) fail(Problem::UnknownName, name);
    return *variable;
  }

  void statement(const Statement& statement) override {
    using Form = Statement::Form;
    const Span span = statement.token.span;
    if (statement.form == Form::If) conditional(statement);
    if (statement.form == Form::While) while_loop(statement);
    if (statement.form == Form::Return) leave_function(statement);
    if (statement.form == Form::For) {
      counted_loop(
          statement, true, true, [&](const Expression& bound) { value_as(bound, kInteger); },
          [&] { return declare(statement.declarations.front().name, kInteger); });
    }
    if (statement.form == Form::Declare) {
      const text::Declaration& declaration = statement.declarations.front();
      value_as(statement.values.front(), type_of(declaration));
      emit(Opcode::Store, declaration.name.span, declare(declaration.name, type_of(declaration)));
    }
    if (statement.form == Form::Assign) {
      const text::Token& name = statement.values.front().token;
      const Variable& variable = find(name);
      value_as(statement.values.back(), variable.type);
      emit(Opcode::Store, name.span, variable.index);
    }
    if (statement.form == Form::Print) {
      value_among(statement.values.front(), kAnyValue);
      emit(Opcode::Print, span);
    }
    if (statement.form == Form::Expression) value(statement.values.front());
    if (statement.form == Form::Print || statement.form == Form::Expression) emit(Opcode::Pop, span);
  }

  void leave_function(const Statement& statement) {
    if (!in_function()) fail(Problem::OutsideFunction, statement.token);
    if (statement.values.empty()) push(Value(Kind::Nothing), statement.token.span);
    results_ |= statement.values.empty() ? kNothing : value(statement.values.front());
    return_value(statement.token.span);
  }

  void test(const Expression& condition) override { value_as(condition, kBoolean); }

  void value_as(const Expression& expression, Kinds type) {
    const Kinds found = value_among(expression, type == kReal ? kNumber : type);
    if (found != type) cast(Kind::Real, expression.token.span);
  }

  Kinds value_among(const Expression& expression, Kinds allowed) {
    const Kinds found = some_value(expression);
    if ((found & allowed) == 0) throw Mistake(Problem::WrongType, expression.span, name_of(found), {name_of(allowed)});
    return narrow(found, allowed, expression.token.span);
  }

  Kinds some_value(const Expression& expression) {
    const Kinds found = value(expression);
    if (found == kNothing) fail(Problem::GivesNoValue, expression.token);
    return found;
  }

  Kinds narrow(Kinds found, Kinds allowed, Span span) {
    if ((found & ~allowed) != 0) emit(Opcode::Expect, span, allowed);
    return found & allowed;
  }

  Kinds value(const Expression& expression) {
    using Form = Expression::Form;
    const text::Token& token = expression.token;
    if (const std::optional<Value> number = number_in(expression)) {
      push(*number, expression.form == Form::Literal ? token.span : expression.span);
      return kinds(number->kind());
    }
    if (expression.form == Form::Literal) return literal(token);
    if (expression.form == Form::Call) return call(expression);
    if (expression.form == Form::Name) {
      emit(Opcode::Load, token.span, find(token).index);
      return find(token).type;
    }
    if (expression.form == Form::Prefix) {
      const Kinds type = value_among(expression.operands.front(), token.symbol == Symbol::Not ? kBoolean : kNumber);
      emit(token.symbol == Symbol::Not ? Opcode::Not : Opcode::Negate, token.span);
      return type;
    }
    if (!is_logical(expression)) return chain(expression);
    logical_value(expression, Value::boolean_of(true), Value::boolean_of(false));
    return kBoolean;
  }

  Kinds literal(const text::Token& token) {
    if (token.symbol != Symbol::Text) {
      push(Value::boolean_of(token.symbol == Symbol::True), token.span);
      return kBoolean;
    }
    const std::size_t quote = spelling_of(Symbol::Quote, vocabulary()).size();
    const std::string_view inside = token.span.in(source()).substr(quote, token.span.length - 2 * quote);
    push(repaired(inside), token.span);
    return kText;
  }

  Kinds chain(const Expression& expression) {
    Kinds left = some_value(expression.operands.front());
    for (const Expression& operand : std::span(expression.operands).subspan(1)) {
      const Opcode opcode = opcode_for(operand.joiner.symbol);
      const Span span = operand.joiner.span;
      const Kinds right = some_value(operand);
      Kinds result = 0;
      for (const auto& one : kTypes) {
        for (const auto& other : kTypes) {
          if ((left & one.second) != 0 && (right & other.second) != 0)
            result |= result_of(opcode, one.second, other.second);
        }
      }
      if (result == 0) fail(Problem::BadOperands, operand.joiner, {name_of(left), name_of(right)});
      // The machine refuses every wrong pair but this one: it can put texts in order.
      if (is_comparison(opcode) && result_of(opcode, kText, kText) == 0 && (left & right & kText) != 0)
        narrow(right, kNumber, span);
      emit(opcode, span);
      if (is_comparison(opcode)) make_boolean(span);
      left = result;
    }
    return left;
  }

  Kinds call(const Expression& call) {
    const Defined* defined = functions_.find(word(call.token));
    if (defined == nullptr) fail(Problem::UnknownFunction, call.token);
    check_argument_count(call, defined->callable.parameters);
    for (std::size_t index = 0; index < call.operands.size(); ++index) {
      value_as(call.operands[index], type_of(defined->definition->declarations[index + 1]));
    }
    emit(Opcode::Call, call.token.span, defined->callable.function);
    return defined->results;
  }

  text::Scopes<Defined> functions_;
  text::Scopes<Variable> globals_;
  text::Scopes<Variable> locals_;  // A function sees only these.
  Kinds results_ = 0;              // Of the function that is being compiled, so far.
};

}  // namespace

std::unique_ptr<EntryCompiler> compiler(const Limits& limits) { return std::make_unique<Compiler>(limits); }

}  // namespace shapelang::lang::glyph
