// Calls of the program's functions, and of the language's own, which a program's function of the same name hides.

#include "lang/mango/compiler.hpp"

namespace shapelang::lang::mango {

using text::Mistake;

namespace {

constexpr std::int64_t kRaisedCode = 1;  // As the machine numbers an error that the program raised.

}  // namespace

Type Compiler::call(const Expression& call) {
  const Signature* signature = functions_.find(word(call.token));
  if (signature == nullptr) return call_built_in(call);
  check_argument_count(call, signature->parameters.size());
  for (std::size_t index = 0; index < call.operands.size(); ++index)
    pass(call.operands[index], signature->parameters[index]);
  emit(Opcode::Call, call.token.span, signature->callable.function);
  return signature->result;
}

void Compiler::pass(const Expression& argument, const Signature::Parameter& parameter) {
  if (parameter.by_reference) {
    const Place found = writable_place(argument);
    if (!fits(found.type, parameter.type)) {
      throw Mistake(Problem::WrongType, argument.span, found.type.name(), {parameter.type.name()});
    }
    refer(found);
  } else if (parameter.type.is_composite() && is_place(argument)) {
    // Only the basic types go by value. A constant goes as a copy, so that it stays as it is.
    const Place found = place(argument, false);
    load(found);
    if (found.read_only) emit(Opcode::Copy, argument.span);
    convert(found.type, parameter.type, argument.span);
  } else {
    value_as(argument, parameter.type);
  }
}

Type Compiler::call_built_in(const Expression& call) {
  const std::string name = word(call.token);
  const Span span = call.token.span;
  const auto take = [&](std::initializer_list<Base> parameters) {
    check_argument_count(call, parameters.size());
    for (auto argument = call.operands.begin(); const Base parameter : parameters) value_as(*argument++, {parameter});
  };
  if (name == "rescata") {
    print(call);
    return {};
  }
  if (is_raise(call)) {
    error_message(call);
    push(Value(kRaisedCode), span);
    push(definition_ != nullptr ? word(definition_->declarations.front().name) : "", span);
    emit(Opcode::MakeRecord, span, error_type_.record->layout);
    return error_type_;
  }
  if (name == "me_mide") {
    check_argument_count(call, 1);
    const Type type = container_place(call.operands.front(), false).type;
    if (!type.is(Base::Array) && !type.is(Base::Text)) fail(Problem::BadOperand, call.token, {type.name()});
    emit(Opcode::Length, span);
    return {Base::Integer};
  }

  if (name == "hablame") {
    if (call.operands.empty()) {
      push(std::string(), span);
    } else {
      take({Base::Text});
    }
    emit(Opcode::Read, span);
  } else if (name == "pegao") {
    take({Base::Text, Base::Text});
    emit(Opcode::Join, span);
  } else if (name == "maelo") {
    take({Base::Text, Base::Integer});
    emit(Opcode::Repeat, span);
  } else if (name == "que_monda_ejesa") {
    check_argument_count(call, 1);
    const Type type = value(call.operands.front());
    emit(Opcode::Pop, span);
    push(type.name(), span);
  } else {
    fail(Problem::UnknownFunction, call.token);
  }
  return {Base::Text};
}

/// Leaves what it printed on the stack, in place of the nothing that other procedures leave.
void Compiler::print(const Expression& call) {
  if (call.operands.empty()) push(std::string(), call.token.span);
  for (const Expression& argument : call.operands) {
    some_value(argument);
    if (&argument != &call.operands.front()) emit(Opcode::Join, call.token.span);
  }
  emit(Opcode::Print, call.token.span);
}

/// The description also writes it with a capital.
bool Compiler::is_raise(const Expression& expression) const {
  if (expression.form != Expression::Form::Call) return false;
  const std::string name = word(expression.token);
  return (name == "ah_vaina" || name == "Ah_vaina") && functions_.find(name) == nullptr;
}

/// A second argument is the error that caused this one, and its message follows.
void Compiler::error_message(const Expression& call) {
  const Span span = call.token.span;
  if (call.operands.size() != 2) check_argument_count(call, 1);
  value_as(call.operands.front(), {Base::Text});
  if (call.operands.size() == 1) return;
  push(std::string(": "), span);
  emit(Opcode::Join, span);
  value_as(call.operands.back(), error_type_, false);
  push(Value(0), span);
  emit(Opcode::Get, span);
  emit(Opcode::Join, span);
}

void Compiler::raise(const Expression& call) {
  error_message(call);
  emit(Opcode::Fail, call.token.span, static_cast<std::uint32_t>(Problem::Raised));
}

}  // namespace shapelang::lang::mango
