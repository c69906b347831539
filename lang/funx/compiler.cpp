#include <algorithm>
#include <iterator>
#include <map>
#include <set>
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

constexpr std::size_t kBytesOfACaller = 256;

/// Whether running the block surely ends in a value. A call may give none, so it does not count.
bool always_yields(const Block& block) {
  return text::always_ends(block, [](const Statement& statement) {
    return statement.form == Statement::Form::Expression && statement.values.front().form != Expression::Form::Call;
  });
}

class Compiler : public text::Generator {
 public:
  explicit Compiler(const Limits& limits) : Generator(limits, parser) { code().allow_big_integers(); }

 private:
  struct Defined {
    const Statement* definition = nullptr;
    Callable callable;
    bool always_yields = false;
  };

  void entry(const Block& definitions) override {
    std::vector<std::string> names;
    for (const Statement& each : definitions.statements) {
      names.push_back(word(each.token));
      if (latest_.contains(names.back())) fail(Problem::DefinedTwice, each.token);
      declare(each);
    }
    for (const std::string& name : callers_to_compile_again(names)) {
      if (latest_.contains(name)) continue;
      declare(*functions_.at(name).definition);
      names.push_back(name);
    }
    for (const std::string& name : names) define(name);
    top_level();
  }

  void settle_names(bool keeps) override {
    if (keeps) {
      for (const auto& [name, defined] : latest_) functions_[name] = defined;
    }
    latest_ = {};
  }

  /// A call is compiled for what its function takes and gives, which a later entry of a session may change.
  std::set<std::string> callers_to_compile_again(const std::vector<std::string>& names) {
    std::set<std::string> stale;
    for (const std::string& name : names) {
      const auto old = functions_.find(name);
      const Defined& fresh = latest_.at(name);
      if (old != functions_.end() && old->second.callable.parameters == fresh.callable.parameters &&
          old->second.always_yields == fresh.always_yields) {
        continue;
      }
      if (const auto callers = callers_.find(name); callers != callers_.end()) {
        std::ranges::copy_if(callers->second, std::inserter(stale, stale.end()),
                             [&](const std::string& caller) { return functions_.contains(caller); });
      }
    }
    return stale;
  }

  const Defined* find(const std::string& name) const {
    if (const auto found = latest_.find(name); found != latest_.end()) return &found->second;
    const auto found = functions_.find(name);
    return found != functions_.end() ? &found->second : nullptr;
  }

  void declare(const Statement& definition) {
    const std::string name = word(definition.token);
    const Defined* old = find(name);
    const auto replaced = old != nullptr ? std::optional(old->callable.function) : std::nullopt;
    latest_[name] = {&definition, declare_function(definition, replaced), always_yields(definition.blocks.front())};
  }

  void define(const std::string& name) {
    const Defined& defined = latest_.at(name);
    caller_ = name;
    define_function(defined.callable, [&] {
      for (const auto& parameter : std::span(defined.definition->declarations).subspan(1)) variable(parameter.name);
      const Block& body = defined.definition->blocks.front();
      statements(body);
      if (!defined.always_yields) return_nothing(body.closer.span);
    });
  }

  /// The first value ends the run, so its `HALT` is told what would have come next.
  void top_level() {
    start_here();
    std::optional<Address> halt;
    bool has_ended = false;
    for_each_statement([&](const Statement& each) {
      if (each.form == Statement::Form::Function) return;
      if (halt) code().origin(*halt) = {.span = first_token_of(each).span, .purpose = Purpose::EndsEarly};
      halt.reset();
      if (has_ended) return;
      statement(each);
      if (each.form != Statement::Form::Expression) return;
      halt = code().here() - 1;
      has_ended = each.values.front().form != Expression::Form::Call;
    });
    emit(Opcode::Halt, {});
  }

  static text::Token first_token_of(const Statement& statement) {
    return statement.form == Statement::Form::Assign ? statement.values.front().token : statement.token;
  }

  /// A variable needs no declaration, and belongs to its whole function.
  std::uint32_t variable(const text::Token& token) { return code().variable(word(token), current_function()); }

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
    if (const std::string digits = digits_in(expression); !digits.empty()) {
      number(digits, expression.span);
    } else if (expression.form == Expression::Form::Name) {
      emit(Opcode::Load, span, variable(expression.token));
    } else if (expression.form == Expression::Form::Call) {
      if (!call(expression)) emit(Opcode::Expect, span, kIntegerKinds);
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

  /// A big one is read as the program runs, so that the limits count the work.
  void number(const std::string& digits, Span span) {
    if (const std::optional<Value> small = parse_value(digits)) {
      push(*small, span);
    } else {
      push(digits, span);
      cast(Kind::Integer, span);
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
    if (in_function() && callers_[name].insert(caller_).second) code().budget().spend(kBytesOfACaller);
    const Defined* found = find(name);
    if (found == nullptr) {
      fail_when_run(Problem::UnknownFunction, call.token.span, name);
      return true;
    }
    const Callable& callable = found->callable;
    if (callable.parameters != call.operands.size()) {
      const std::string counts = ' ' + std::to_string(callable.parameters) + ' ' + std::to_string(call.operands.size());
      fail_when_run(Problem::WrongArgumentCount, call.token.span, name + counts);
      return true;
    }
    emit(Opcode::Call, call.token.span, callable.function);
    return found->always_yields;
  }

  std::unordered_map<std::string, Defined> functions_;  // Of the earlier entries.
  std::map<std::string, Defined> latest_;
  std::unordered_map<std::string, std::set<std::string>> callers_;  // By the name that they call, or once called.
  std::string caller_;                                              // The function that is being compiled.
};

}  // namespace

std::unique_ptr<EntryCompiler> compiler(const Limits& limits) { return std::make_unique<Compiler>(limits); }

}  // namespace shapelang::lang::funx
