// Whatever can be read, given a value or passed by reference: variables, items, fields and the targets of pointers.

#include <utility>

#include "lang/mango/compiler.hpp"

namespace shapelang::lang::mango {

using text::Mistake;
using Form = text::Expression::Form;

bool Compiler::is_place(const Expression& expression) {
  const Form form = expression.form;
  return form == Form::Name || form == Form::Index || form == Form::Field ||
         (form == Form::Prefix && expression.token.symbol == Symbol::Target);
}

Compiler::Place Compiler::place(const Expression& expression, bool to_write) {
  if (!is_place(expression)) {
    return {.type = some_value(expression),
            .span = expression.span,
            .read_only = Diagnostic{Problem::NotAPlace, expression.span}};
  }
  if (expression.form == Form::Name) return variable_place(expression.token);
  if (expression.form == Form::Index) return item_place(expression, to_write);
  return expression.form == Form::Field ? field_place(expression, to_write) : target_place(expression, to_write);
}

Compiler::Place Compiler::writable_place(const Expression& expression) {
  Place found = place(expression, true);
  if (const auto& reason = found.read_only) throw Mistake(reason->problem, reason->span, reason->detail);
  return found;
}

Compiler::Place Compiler::variable_place(const Token& name) {
  const Variable* variable = variables_.find(word(name));
  if (variable == nullptr) fail(Problem::UnknownName, name);
  Place found{variable->by_reference ? Place::Way::Target : Place::Way::Variable, variable->type, name.span,
              variable->index};
  if (variable->by_reference) emit(Opcode::Load, name.span, variable->index);
  if (variable->read_only) found.read_only = {*variable->read_only, name.span, written(name)};
  return found;
}

/// What a pointer points to may change even if the pointer may not.
Compiler::Place Compiler::follow(const Place& pointer, Span span) {
  load(pointer);
  return {Place::Way::Target, *pointer.type.element, span};
}

/// Leaves the array, text or record on the stack. A pointer to one stands for it.
Compiler::Place Compiler::container_place(const Expression& expression, bool to_write) {
  Place container = place(expression, to_write);
  if (container.type.is(Base::Pointer)) {
    container = follow(container, expression.span);
    container.followed_a_pointer = true;
  }
  if (to_write && container.member != nullptr && container.type.is_composite()) activate(container);
  load(container);
  return container;
}

/// Writing to a part of a variant's member makes that member the active one, with its first value.
void Compiler::activate(const Place& member) {
  const Label active = code().new_label();
  duplicate(member);
  emit(Opcode::Holds, member.span);
  code().emit_jump(Opcode::JumpIfNotZero, member.span, active);
  duplicate(member);
  if (const std::optional<std::uint32_t> maker = member.member->maker) {
    emit(Opcode::Call, member.span, *maker);
  } else {
    first_value(member.type, member.span);
  }
  store(member);
  code().place(active);
}

Compiler::Place Compiler::item_place(const Expression& expression, bool to_write) {
  const Place container = container_place(expression.operands.front(), to_write);
  const bool is_text = container.type.is(Base::Text);
  if (!is_text && !container.type.is(Base::Array)) fail(Problem::BadOperand, expression.token, {container.type.name()});
  value_as(expression.operands.back(), {Base::Integer});
  Place item{Place::Way::Item,    is_text ? Type{Base::Character} : *container.type.element,
             expression.span,     0,
             container.read_only, container.followed_a_pointer};
  if (is_text) item.read_only = {Problem::ChangesText, expression.span};
  return item;
}

Compiler::Place Compiler::field_place(const Expression& expression, bool to_write) {
  const Place container = container_place(expression.operands.front(), to_write);
  const Token& name = expression.token;
  const Record* record = container.type.record;
  if (record == nullptr || !record->places.contains(word(name)))
    fail(Problem::UnknownField, name, {container.type.name()});
  const std::size_t index = record->places.at(word(name));
  const Field& field = record->fields[index];
  push(Value(static_cast<std::int64_t>(index)), name.span);
  Place found{Place::Way::Item,
              field.type,
              name.span,
              0,
              container.read_only,
              container.followed_a_pointer,
              record->is_variant ? &field : nullptr};
  if (field.is_constant) found.read_only = {Problem::ChangesConstant, name.span, written(name)};
  return found;
}

/// `aki_toy` is for the first pointer on the way: `aki_toy p.next` is the field of what `p` points to.
Compiler::Place Compiler::target_place(const Expression& expression, bool to_write) {
  const Expression& operand = expression.operands.front();
  Place found = place(operand, to_write);
  const bool is_used_up = std::exchange(found.followed_a_pointer, false);
  if (is_used_up && !(operand.in_parentheses && found.type.is(Base::Pointer))) return found;
  // A parameter that was declared with `aki_toy` may be used with it too.
  if (!found.type.is(Base::Pointer) && operand.form == Form::Name && found.way == Place::Way::Target) return found;
  if (!found.type.is(Base::Pointer)) fail(Problem::BadOperand, expression.token, {found.type.name()});
  return follow(found, expression.span);
}

void Compiler::load(const Place& place) {
  if (place.way == Place::Way::Variable) emit(Opcode::Load, place.span, place.variable);
  if (place.way == Place::Way::Item) emit(Opcode::Get, place.span);
  if (place.way == Place::Way::Target) emit(Opcode::Fetch, place.span);
}

void Compiler::store(const Place& place) {
  if (place.way == Place::Way::Variable) emit(Opcode::Store, place.span, place.variable);
  if (place.way == Place::Way::Item) emit(Opcode::Set, place.span);
  if (place.way == Place::Way::Target) emit(Opcode::Assign, place.span);
}

void Compiler::refer(const Place& place) {
  if (place.way == Place::Way::Variable) emit(Opcode::Refer, place.span, place.variable);
  if (place.way == Place::Way::Item) emit(Opcode::ReferToItem, place.span);
}

/// Repeats the way to it on the stack.
void Compiler::duplicate(const Place& place) {
  if (place.way == Place::Way::Target) emit(Opcode::Duplicate, place.span);
  if (place.way != Place::Way::Item) return;
  emit(Opcode::Over, place.span);
  emit(Opcode::Over, place.span);
}

}  // namespace shapelang::lang::mango
