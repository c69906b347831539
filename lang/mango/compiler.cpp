#include "lang/mango/compiler.hpp"

#include <algorithm>
#include <utility>

#include "lang/mango/mango.hpp"

namespace shapelang::lang::mango {

using text::Mistake;
using Form = text::Statement::Form;

Compiler::Compiler(const Limits& limits) : Generator(limits, parser) {
  const auto spelled = [](Symbol symbol) { return std::string(spelling_of(symbol, vocabulary())); };
  code().set_words({spelled(Symbol::False), spelled(Symbol::True), spelled(Symbol::Null)});
  declare_error_type();
}

void Compiler::entry(const Block& definitions) {
  // Each entry has a scope that stays open, so a later one may declare a name again.
  open_scope();
  enter(definitions);
  start_here();
  declare_ahead(definitions);
  for_each_statement([&](const Statement& each) { statement(each); });
  // The main block comes last, so that it finds every variable of the top level ready.
  const std::vector<Statement>& all = definitions.statements;
  const auto main = std::ranges::find(all, Symbol::Main, [](const Statement& each) { return each.token.symbol; });
  if (main != all.end()) {
    emit(Opcode::Call, main->token.span, functions_.find(word(main->token))->callable.function);
    emit(Opcode::Pop, main->blocks.front().closer.span);
  }
  emit(Opcode::Halt, {});
  if (main != all.end()) define(*main);
}

void Compiler::settle_names(bool keeps) {
  variables_.settle(keeps);
  functions_.settle(keeps);
  records_.settle(keeps);
  definition_ = nullptr;
  signature_ = nullptr;
}

void Compiler::open_scope() {
  variables_.open();
  functions_.open();
  records_.open();
}

void Compiler::close_scope() {
  variables_.close();
  functions_.close();
  records_.close();
}

void Compiler::statements(const Block& block) {
  declare_ahead(block);
  Generator::statements(block);
}

void Compiler::statement(const Statement& statement) {
  const Span span = statement.token.span;
  switch (statement.form) {
    case Form::Expression:
      expression_statement(statement.values.front());
      break;
    case Form::Declare:
      declare_variable(statement);
      break;
    case Form::Assign:
      assign(statement);
      break;
    case Form::If:
      conditional(statement);
      break;
    case Form::While:
      while_loop(statement);
      break;
    case Form::For:
      count(statement);
      break;
    case Form::Break:
    case Form::Continue:
      leave_round(statement);
      break;
    case Form::Return:
      leave_function(statement);
      break;
    case Form::Block:
      block(statement.blocks.front());
      break;
    case Form::Try:
      attempt(statement, [&] { handle_error(statement); });
      break;
    case Form::Record:
      define_record(statement);
      break;
    case Form::Delete:
      if (const Type type = some_value(statement.values.front()); !type.is_pointer()) {
        fail(Problem::BadOperand, statement.token, {type.name()});
      }
      emit(Opcode::Free, span);
      break;
    case Form::Function:
      if (statement.token.symbol != Symbol::Main) {
        const Label past = code().new_label();
        code().emit_jump(Opcode::Jump, span, past, Purpose::SkipsDefinition);
        define(statement);
        code().place(past);
      }
      break;
    case Form::Print:
      break;  // Here `rescata` is a function.
  }
}

void Compiler::expression_statement(const Expression& expression) {
  if (is_raise(expression)) {
    raise(expression);
  } else if (expression.form == Expression::Form::Postfix) {
    update(expression.operands.front(), expression.token, nullptr);
  } else {
    value(expression);
    emit(Opcode::Pop, expression.token.span);
  }
}

void Compiler::assign(const Statement& statement) {
  const Expression& source = statement.values.back();
  if (statement.token.symbol != Symbol::Assign) {
    update(statement.values.front(), statement.token, &source);
    return;
  }
  const Place target = writable_place(statement.values.front());
  // An array keeps its size, even one that only the running program knows. A variant's member may have none yet.
  const bool checks_size = target.type.is(Base::Array) && !target.type.size && target.member == nullptr;
  if (checks_size) {
    duplicate(target);
    load(target);
    emit(Opcode::Length, target.span);
  }
  value_as(source, target.type);
  if (checks_size) {
    emit(Opcode::Swap, source.span);
    emit(Opcode::Fit, source.span);
  }
  store(target);
}

/// `target += amount` and its kin. With no amount, it is 1.
void Compiler::update(const Expression& target, const Token& sign, const Expression* amount) {
  const Place place = writable_place(target);
  if (amount == nullptr && !place.type.is_number()) fail(Problem::BadOperand, sign, {place.type.name()});
  duplicate(place);
  load(place);
  if (amount == nullptr) push(Value(1), sign.span);
  const Type type = amount != nullptr ? some_value(*amount) : Type{Base::Integer};
  convert(combine(sign, place.type, type), place.type, amount != nullptr ? amount->span : sign.span);
  store(place);
}

void Compiler::count(const Statement& statement) {
  if (const auto& range = statement.values; range.size() > 2) {
    const auto start = known_integer(range[0]);
    const auto end = known_integer(range[1]);
    const auto step = known_integer(range[2]);
    if (step == 0) throw Mistake(Problem::StepLeadsAway, range[2].span, "0");
    if (start && end && step && start != end && (*step > 0) != (*end > *start)) {
      throw Mistake(Problem::StepLeadsAway, range[2].span, std::to_string(*step));
    }
  }
  const auto declare_counter = [&] {
    Variable& counter = declare(statement.declarations.front().name, {Base::Integer});
    counter.read_only = Problem::ChangesCounter;
    return counter.index;
  };
  counted_loop(
      statement, false, false, [&](const Expression& bound) { value_as(bound, {Base::Integer}); }, declare_counter);
}

void Compiler::leave_function(const Statement& statement) {
  if (signature_ == nullptr) fail(Problem::OutsideFunction, statement.token);
  const Type& wanted = signature_->result;
  const Span span = statement.token.span;
  if (statement.values.empty()) {
    if (!wanted.is(Base::Void)) throw Mistake(Problem::WrongType, span, Type().name(), {wanted.name()});
    return_nothing(span);
    return;
  }
  const Expression& result = statement.values.front();
  if (is_raise(result) && wanted.record != error_type_.record) {
    raise(result);
    return;
  }
  if (definition_->token.symbol == Symbol::Main) {
    value(result);  // As in C, the main block may end with a number. Nothing looks at it.
  } else if (wanted.is(Base::Void)) {
    convert(value(result), wanted, result.span);
  } else {
    value_as(result, wanted);
  }
  return_value(span);
}

void Compiler::handle_error(const Statement& statement) {
  const Span opener{statement.blocks.back().span.offset, 1};
  emit(Opcode::MakeRecord, opener, error_type_.record->layout);
  if (statement.declarations.empty()) {
    emit(Opcode::Pop, opener);
    return;
  }
  const text::Declaration& error = statement.declarations.front();
  if (error.type.name.symbol != Symbol::End) convert(resolve(error.type), error_type_, error.type.name.span);
  emit(Opcode::Store, error.name.span, declare(error.name, error_type_).index);
}

std::unique_ptr<EntryCompiler> compiler(const Limits& limits) { return std::make_unique<Compiler>(limits); }

}  // namespace shapelang::lang::mango
