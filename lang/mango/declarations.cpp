// Variables, functions, types and their first values.

#include <algorithm>
#include <ranges>
#include <utility>

#include "lang/mango/compiler.hpp"
#include "lang/vm/arithmetic.hpp"

namespace shapelang::lang::mango {

using text::Declaration;
using text::Mistake;

namespace {

std::span<const Declaration> members_of(const text::Statement& definition) {
  return std::span(definition.declarations).subspan(1);
}

}  // namespace

void Compiler::declare_error_type() {
  Record error{.name = "caramba_ñero", .is_complete = true};
  Layout layout{error.name, {"mensaje", "codigo", "origen"}};
  for (const Base base : {Base::Text, Base::Integer, Base::Text}) {
    error.places[layout.fields[error.fields.size()]] = error.fields.size();
    error.fields.push_back({{base}, true});
  }
  error.layout = code().add_layout(layout);
  error_type_ = {.base = Base::Record, .record = records_.declare(layout.name, std::move(error))};
}

/// Types and functions are known throughout their block, so they may refer to each other in any order.
void Compiler::declare_ahead(const Block& block) {
  std::vector<std::pair<const Statement*, Record*>> records;
  for (const Statement& each : block.statements) {
    if (each.form == Statement::Form::Record) records.emplace_back(&each, &declare_record(each));
  }
  for (const auto& [definition, record] : records) declare_fields(*definition, *record);
  for (const Statement& each : block.statements) {
    if (each.form == Statement::Form::Function) declare_signature(each);
  }
}

Record& Compiler::declare_record(const Statement& definition) {
  const Token& name = definition.declarations.front().name;
  Record* record = records_.declare(word(name), {word(name), definition.token.symbol == Symbol::Variant});
  if (record == nullptr) fail(Problem::DefinedTwice, name);
  return *record;
}

Compiler::Callable Compiler::declare_maker(const std::string& name) {
  const Label entry = code().new_label();
  const Callable maker{code().add_function(name, 0, entry), entry};
  return makers_[maker.function] = maker;
}

void Compiler::declare_fields(const Statement& definition, Record& record) {
  Layout layout{record.name, {}, record.is_variant};
  for (const Declaration& member : members_of(definition)) {
    Field field{resolve_value_type(member.type, false), member.is_constant};
    const Type* inner = &field.type;
    while (inner->is(Base::Array)) inner = inner->element.get();
    if (inner->is(Base::Record) && !inner->record->is_complete) fail(Problem::ContainsItself, member.type.name);
    if (!record.places.try_emplace(word(member.name), record.fields.size()).second)
      fail(Problem::DefinedTwice, member.name);
    if (record.is_variant && field.type.is(Base::Array)) field.maker = declare_maker(record.name).function;
    record.fields.push_back(std::move(field));
    layout.fields.push_back(word(member.name));
  }
  if (!record.is_variant) record.maker = declare_maker(record.name).function;
  record.layout = code().add_layout(std::move(layout));
  record.is_complete = true;
}

/// A size is worked out where the type was defined, whoever makes a value of it. So the first values are functions.
void Compiler::define_record(const Statement& definition) {
  Record& record = *records_.find(word(definition.declarations.front().name));
  const Span span = definition.declarations.front().name.span;
  const std::span<const Declaration> members = members_of(definition);
  const auto field_value = [&](std::size_t index) {
    // By now the constants that its sizes name have been declared.
    record.fields[index].type = resolve(members[index].type);
    first_value(members[index].type, record.fields[index].type);
  };
  const Label past = code().new_label();
  code().emit_jump(Opcode::Jump, definition.token.span, past, Purpose::SkipsDefinition);
  if (record.maker) {
    define_function(makers_.at(*record.maker), [&] {
      for (std::size_t index = 0; index < members.size(); ++index) field_value(index);
      emit(Opcode::MakeRecord, span, record.layout);
      return_value(span);
    });
  }
  for (std::size_t index = 0; index < members.size(); ++index) {
    const std::optional<std::uint32_t> maker = record.fields[index].maker;
    if (!maker) continue;
    define_function(makers_.at(*maker), [&] {
      field_value(index);
      return_value(span);
    });
  }
  code().place(past);
}

void Compiler::declare_signature(const Statement& definition) {
  const Declaration& function = definition.declarations.front();
  Signature signature{declare_function(definition)};
  for (const Declaration& parameter : members_of(definition)) {
    signature.parameters.push_back({resolve_value_type(parameter.type, false), parameter.by_reference});
  }
  if (function.type.name.symbol != Symbol::End) signature.result = resolve(function.type, false);
  if (functions_.declare(word(function.name), std::move(signature)) == nullptr)
    fail(Problem::DefinedTwice, function.name);
}

void Compiler::define(const Statement& definition) {
  const Token& name = definition.declarations.front().name;
  const Signature& signature = *functions_.find(word(name));
  const Signature* outer_signature = std::exchange(signature_, &signature);
  const Statement* outer_definition = std::exchange(definition_, &definition);
  const Block& body = definition.blocks.front();
  define_function(signature.callable, [&] {
    enter(body);
    for (std::size_t index = 0; index < signature.parameters.size(); ++index) {
      const Declaration& parameter = members_of(definition)[index];
      Variable& variable = declare(parameter.name, signature.parameters[index].type);
      variable.by_reference = parameter.by_reference;
      if (parameter.is_constant) variable.read_only = Problem::ChangesConstant;
    }
    block(body);
    if (signature.result.is(Base::Void)) {
      return_nothing(body.closer.span);
    } else {
      fail_when_run(Problem::NoValue, body.closer.span, word(name));
    }
  });
  signature_ = outer_signature;
  definition_ = outer_definition;
}

Compiler::Variable& Compiler::declare(const Token& name, Type type) {
  Variable* variable = variables_.declare(word(name), {add_variable(name), std::move(type)});
  if (variable == nullptr) fail(Problem::DefinedTwice, name);
  return *variable;
}

void Compiler::declare_variable(const Statement& statement) {
  const Declaration& declaration = statement.declarations.front();
  const Type type = resolve_value_type(declaration.type);
  std::optional<std::int64_t> known;
  if (statement.values.empty()) {
    if (declaration.is_constant) fail(Problem::ConstantWithoutValue, declaration.name);
    first_value(declaration.type, type);
  } else {
    const Expression& first = statement.values.front();
    value_as(first, type);
    if (declaration.is_constant && type.is(Base::Integer)) known = known_integer(first);
    if (type.is(Base::Array) && !type.size) {
      if (const std::optional<Expression>& size = declaration.type.sizes.front()) {
        value_as(*size, {Base::Integer});
        emit(Opcode::Fit, first.span);
      }
    }
  }
  Variable& variable = declare(declaration.name, type);
  if (declaration.is_constant) variable.read_only = Problem::ChangesConstant;
  variable.known = known;
  emit(Opcode::Store, declaration.name.span, variable.index);
}

/// Ahead of its place in the block, a type cannot tell which constant a name will mean there.
Type Compiler::resolve(const text::TypeName& name, bool with_constants) {
  Type type;
  if (name.name.symbol != Symbol::Name) {
    type = Type::named(name.name.symbol);
  } else if (const Record* record = records_.find(word(name.name))) {
    type = {.base = Base::Record, .record = record};
  } else {
    fail(Problem::UnknownType, name.name);
  }
  if (type.is(Base::Void) && (name.pointers > 0 || !name.sizes.empty())) fail(Problem::GivesNoValue, name.name);
  for (const std::optional<Expression>& size : std::views::reverse(name.sizes)) {
    const std::optional<std::int64_t> known = size ? known_integer(*size, with_constants) : std::nullopt;
    if (size && known && *known <= 0) throw Mistake(Problem::SizeNotPositive, size->span, std::to_string(*known));
    type = Type::array_of(std::move(type), known);
  }
  for (int level = 0; level < name.pointers; ++level) type = Type::pointer_to(std::move(type));
  return type;
}

Type Compiler::resolve_value_type(const text::TypeName& name, bool with_constants) {
  if (name.name.symbol == Symbol::VoidType) fail(Problem::GivesNoValue, name.name);
  return resolve(name, with_constants);
}

std::optional<std::int64_t> Compiler::known_integer(const Expression& expression, bool with_constants) const {
  if (const std::optional<Value> number = number_in(expression)) {
    return number->is(Kind::Integer) ? std::optional(number->integer()) : std::nullopt;
  }
  if (expression.form == Expression::Form::Name && with_constants) {
    const Variable* variable = variables_.find(word(expression.token));
    return variable != nullptr ? variable->known : std::nullopt;
  }
  if (expression.form != Expression::Form::Chain) return std::nullopt;
  std::optional<std::int64_t> result = known_integer(expression.operands.front(), with_constants);
  for (const Expression& operand : std::span(expression.operands).subspan(1)) {
    const IntegerOperation operation = integer_operation(opcode_for(operand.joiner.symbol));
    if (!result || operation == nullptr || operand.joiner.symbol == Symbol::Divide) return std::nullopt;
    const std::optional<std::int64_t> right = known_integer(operand, with_constants);
    if (!right || operation(*result, *right)) return std::nullopt;
  }
  return result;
}

void Compiler::first_value(const text::TypeName& name, const Type& type) {
  const Span span = name.name.span;
  if (!type.is(Base::Array)) {
    first_value(type, span);
    return;
  }
  const Type* element = &type;
  for (const std::optional<Expression>& size : name.sizes) {
    if (!size) fail(Problem::NeedsSize, name.name);
    if (element->size) {
      push(Value(*element->size), size->span);
    } else {
      value_as(*size, {Base::Integer});
    }
    element = element->element.get();
  }
  first_value(*element, span);
  for (const std::optional<Expression>& size : std::views::reverse(name.sizes))
    emit(Opcode::Fill, size ? size->span : span);
}

/// Of any type but an array's.
void Compiler::first_value(const Type& type, Span span) {
  if (type.is(Base::Text)) {
    push(std::string(), span);
  } else if (type.is_pointer()) {
    push(Value(Kind::Null), span);
  } else if (type.is(Base::Single)) {
    push(Value::real_of(0), span);
    cast(Kind::Single, span);
  } else if (!type.is(Base::Record)) {
    push(Value(type.kind()), span);
  } else if (const Record& record = *type.record; record.maker) {
    emit(Opcode::Call, span, *record.maker);
  } else {
    if (record.is_variant) {
      push(Value(Kind::Nothing), span);
      push(Value(-1), span);
    } else {
      for (const Field& field : record.fields) first_value(field.type, span);
    }
    emit(Opcode::MakeRecord, span, record.layout);
  }
}

}  // namespace shapelang::lang::mango
