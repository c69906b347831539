#include "lang/text/generator.hpp"

#include <unordered_set>
#include <utility>

namespace shapelang::lang::text {

using Form = Expression::Form;

std::optional<Diagnostic> Generator::compile(std::string_view source, std::size_t start) {
  source_ = source;
  start_ = start;
  context_ = {};
  last_boolean_.reset();
  Block& definitions = definitions_.emplace_back(Block{.span = Span::between(start, kLongestPossibleProgram + 1)});
  Budget& budget = code().budget();
  try {
    const std::unique_ptr<Parser> parser = parser_(source, start, budget);
    for (std::size_t spent = budget.spent(); std::optional<Statement> next = parser->next_statement();
         spent = budget.spent()) {
      if (next->form == Statement::Form::Function || next->form == Statement::Form::Record) {
        definitions.statements.push_back(*std::move(next));
      } else {
        budget.refund(budget.spent() - spent);
      }
    }
    entry(definitions);
    return std::nullopt;
  } catch (Mistake& mistake) {
    return std::move(mistake.diagnostic);
  }
}

void Generator::settle(bool keeps) {
  settle_names(keeps);
  if (!keeps || definitions_.back().statements.empty()) definitions_.pop_back();
}

void Generator::for_each_statement(const std::function<void(const Statement&)>& visit) {
  Budget& budget = code().budget();
  const std::unique_ptr<Parser> parser = parser_(source_, start_, budget);
  for (std::size_t spent = budget.spent(); const std::optional<Statement> next = parser->next_statement();
       spent = budget.spent()) {
    const std::size_t tree = budget.spent() - spent;
    visit(*next);
    budget.refund(tree);
  }
}

void Generator::emit(Opcode opcode, Span span, std::uint32_t operand) {
  code().emit(opcode, span, operand);
  if (code().budget().is_overspent()) throw Mistake(code().budget().refusal(span));
}

void Generator::fail(Problem problem, const Token& token, std::vector<std::string> more) const {
  throw Mistake(problem, token.span, written(token), std::move(more));
}

void Generator::fail_when_run(Problem problem, Span span, const std::string& details) {
  push(details, span);
  emit(Opcode::Fail, span, static_cast<std::uint32_t>(problem));
}

std::string Generator::digits_in(const Expression& expression) const {
  // With its sign, since the least integer has no positive twin.
  const bool is_negated = expression.form == Form::Prefix && expression.token.symbol == Symbol::Minus;
  const Expression& number = is_negated ? expression.operands.front() : expression;
  const Symbol symbol = number.token.symbol;
  if (number.form != Form::Literal || (symbol != Symbol::Integer && symbol != Symbol::Real)) return {};
  return (is_negated ? "-" : "") + word(number.token);
}

std::optional<Value> Generator::number_in(const Expression& expression) const {
  const std::string digits = digits_in(expression);
  if (digits.empty()) return std::nullopt;
  const Token& number = expression.form == Form::Literal ? expression.token : expression.operands.front().token;
  const std::optional<Value> value = number.symbol == Symbol::Integer ? parse_value(digits) : parse_real(digits);
  if (!value) fail(Problem::NumberTooBig, number);
  return value;
}

Opcode Generator::opcode_for(Symbol symbol) {
  switch (symbol) {
    case Symbol::Plus:
    case Symbol::AddAssign:
    case Symbol::Increment:
      return Opcode::Add;
    case Symbol::Minus:
    case Symbol::SubtractAssign:
    case Symbol::Decrement:
      return Opcode::Subtract;
    case Symbol::Times:
    case Symbol::MultiplyAssign:
      return Opcode::Multiply;
    case Symbol::Divide:
    case Symbol::DivideWhole:
      return Opcode::Divide;
    case Symbol::Remainder:
      return Opcode::Remainder;
    case Symbol::Power:
      return Opcode::Power;
    case Symbol::Less:
      return Opcode::Less;
    case Symbol::LessOrEqual:
      return Opcode::LessOrEqual;
    case Symbol::Greater:
      return Opcode::Greater;
    case Symbol::GreaterOrEqual:
      return Opcode::GreaterOrEqual;
    case Symbol::Equal:
      return Opcode::Equal;
    default:
      return Opcode::NotEqual;
  }
}

bool Generator::is_logical(const Expression& expression) {
  const Symbol symbol = expression.token.symbol;
  return expression.form == Form::Chain && (symbol == Symbol::And || symbol == Symbol::Or);
}

void Generator::make_boolean(Span span) {
  last_boolean_ = code().here();
  cast(Kind::Boolean, span);
}

void Generator::branch(const Expression& condition, bool truth, Label target) {
  if (condition.form == Form::Prefix && condition.token.symbol == Symbol::Not) {
    branch(condition.operands.front(), !truth, target);
  } else if (is_logical(condition)) {
    // One true operand settles an `or`, and one false one an `and`.
    const bool settling = condition.token.symbol == Symbol::Or;
    const Label settled = settling == truth ? target : code().new_label();
    for (const Expression& operand : std::span(condition.operands).first(condition.operands.size() - 1)) {
      branch(operand, settling, settled);
    }
    branch(condition.operands.back(), truth, target);
    if (settled != target) code().place(settled);
  } else {
    test(condition);
    if (last_boolean_ == code().here() - 1) code().retract(code().here() - 1);
    code().emit_jump(truth ? Opcode::JumpIfNotZero : Opcode::JumpIfZero, condition.token.span, target);
  }
}

void Generator::logical_value(const Expression& expression, Value yes, Value no) {
  const Label otherwise = code().new_label();
  const Label done = code().new_label();
  const Span span = expression.token.span;
  branch(expression, false, otherwise);
  push(yes, span);
  code().emit_jump(Opcode::Jump, span, done);
  code().place(otherwise);
  push(no, span);
  code().place(done);
}

void Generator::start_here() {
  const Label start = code().new_label();
  code().place(start);
  code().start_at(start);
}

void Generator::statements(const Block& block) {
  for (const Statement& each : block.statements) statement(each);
}

void Generator::in_scope_of(const Block& block, const std::function<void()>& compile) {
  const std::size_t outer_end = std::exchange(context_.scope_end, block.span.end());
  open_scope();
  compile();
  close_scope();
  context_.scope_end = outer_end;
}

void Generator::block(const Block& block) {
  in_scope_of(block, [&] { statements(block); });
}

void Generator::conditional(const Statement& statement) {
  const Label done = code().new_label();
  for (std::size_t index = 0; index < statement.blocks.size(); ++index) {
    const Label otherwise = code().new_label();
    if (index < statement.values.size()) branch(statement.values[index], false, otherwise);
    const Block& body = statement.blocks[index];
    block(body);
    if (index + 1 < statement.blocks.size())
      code().emit_jump(Opcode::Jump, body.closer.span, done, Purpose::SkipsBranches);
    code().place(otherwise);
  }
  code().place(done);
}

void Generator::loop_body(const Block& body, Label next, Label done) {
  context_.loops.push_back({next, done, context_.attempts});
  block(body);
  context_.loops.pop_back();
}

void Generator::while_loop(const Statement& statement) {
  const Label again = code().new_label();
  const Label done = code().new_label();
  code().place(again);
  branch(statement.values.front(), false, done);
  code().origin(code().here() - 1).purpose = Purpose::TestsLoop;
  loop_body(statement.blocks.front(), again, done);
  code().emit_jump(Opcode::Jump, statement.token.span, again, Purpose::RepeatsLoop);
  code().place(done);
}

// The rounds are counted beforehand, so one test serves steps of either sign, and the counter never overflows.
void Generator::counted_loop(const Statement& statement, bool reaches_the_end, bool counter_may_change,
                             const std::function<void(const Expression&)>& operand,
                             const std::function<std::uint32_t()>& declare) {
  const Span span = statement.token.span;
  const auto hidden = [&](const char* name) { return code().add_variable(name, context_.function); };
  const auto keep = [&](std::uint32_t variable) {
    emit(Opcode::Duplicate, span);
    emit(Opcode::Store, span, variable);
    return variable;
  };
  const bool has_step = statement.values.size() > 2;
  const std::optional<Value> fixed_step = has_step ? number_in(statement.values[2]) : Value(1);
  operand(statement.values[0]);
  const std::uint32_t start = keep(hidden("$COUNT"));
  operand(statement.values[1]);
  if (has_step) {
    operand(statement.values[2]);
  } else {
    push(Value(1), span);
  }
  const std::uint32_t step = fixed_step ? code().constant(*fixed_step) : keep(hidden("$STEP"));
  emit(reaches_the_end ? Opcode::RoundsThrough : Opcode::Rounds, has_step ? statement.values[2].span : span);

  in_scope_of(statement.blocks.front(), [&] {
    const std::uint32_t counter = declare();
    const std::uint32_t rounds = hidden("$ROUNDS");
    const Label again = code().new_label();
    const Label body = code().new_label();
    const Label next = code().new_label();
    const Label done = code().new_label();
    const auto show_count = [&] {
      emit(Opcode::Load, span, start);
      emit(Opcode::Store, statement.declarations.front().name.span, counter);
    };
    code().emit_jump(Opcode::For, span, done, rounds);
    show_count();
    code().emit_jump(Opcode::Jump, span, body);
    code().place(again);
    emit(Opcode::Load, span, counter_may_change ? start : counter);
    emit(fixed_step ? Opcode::Push : Opcode::Load, span, step);
    emit(Opcode::Add, span);
    emit(Opcode::Store, statement.declarations.front().name.span, counter_may_change ? start : counter);
    if (counter_may_change) show_count();
    code().place(body);
    loop_body(statement.blocks.front(), next, done);
    code().place(next);
    code().emit_jump(Opcode::Next, statement.declarations.front().name.span, again, rounds);
    code().place(done);
  });
}

void Generator::end_attempts(int count, Span span) {
  if (count > 0) emit(Opcode::EndTry, span, static_cast<std::uint32_t>(count));
}

void Generator::leave_round(const Statement& statement) {
  if (context_.loops.empty()) fail(Problem::OutsideLoop, statement.token);
  const Loop& loop = context_.loops.back();
  end_attempts(context_.attempts - loop.attempts, statement.token.span);
  if (statement.form == Statement::Form::Break) {
    code().emit_jump(Opcode::Jump, statement.token.span, loop.done, Purpose::LeavesLoop);
  } else {
    code().emit_jump(Opcode::Jump, statement.token.span, loop.next, Purpose::EndsRound);
  }
}

void Generator::attempt(const Statement& statement, const std::function<void()>& handle) {
  const Label handler = code().new_label();
  const Label done = code().new_label();
  const Block& risky = statement.blocks.front();
  code().emit_jump(Opcode::Try, statement.token.span, handler);
  ++context_.attempts;
  block(risky);
  --context_.attempts;
  end_attempts(1, risky.closer.span);
  code().emit_jump(Opcode::Jump, risky.closer.span, done);

  code().place(handler);
  in_scope_of(statement.blocks.back(), [&] {
    handle();
    block(statement.blocks.back());
  });
  code().place(done);
}

Generator::Callable Generator::declare_function(const Statement& definition, std::optional<std::uint32_t> replaced) {
  const auto parameters = std::span(definition.declarations).subspan(1);
  std::unordered_set<std::string> names;
  for (const Declaration& parameter : parameters) {
    if (!names.insert(word(parameter.name)).second) fail(Problem::RepeatedParameter, parameter.name);
  }
  const Label entry = code().new_label();
  const Span body = definition.blocks.front().span;
  const Span whole = Span::between(definition.token.span.offset, body.end());
  const Span head = Span::between(whole.offset, source_.find_last_not_of(" \t\n", body.offset - 1) + 1);
  const auto count = static_cast<std::uint32_t>(parameters.size());
  if (replaced) {
    code().replace_function(*replaced, count, entry, whole, head);
    return {*replaced, entry, count};
  }
  return {code().add_function(word(definition.declarations.front().name), count, entry, whole, head), entry, count};
}

void Generator::define_function(const Callable& callable, const std::function<void()>& body) {
  Context outer = std::exchange(context_, {.function = callable.function});
  code().place(callable.entry);
  open_scope();
  body();
  close_scope();
  context_ = std::move(outer);
}

void Generator::return_value(Span span) {
  end_attempts(context_.attempts, span);
  emit(Opcode::Return, span);
}

void Generator::return_nothing(Span span) {
  push(Value(Kind::Nothing), span);
  return_value(span);
}

void Generator::check_argument_count(const Expression& call, std::size_t parameters) const {
  if (call.operands.size() == parameters) return;
  fail(Problem::WrongArgumentCount, call.token, {std::to_string(parameters), std::to_string(call.operands.size())});
}

std::uint32_t Generator::add_variable(const Token& name) {
  const std::uint32_t variable = code().add_variable(word(name), context_.function);
  code().set_scope(variable, Span::between(name.span.offset, context_.scope_end));
  return variable;
}

}  // namespace shapelang::lang::text
