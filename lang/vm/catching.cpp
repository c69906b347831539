#include "lang/vm/catching.hpp"

#include <algorithm>
#include <array>

namespace shapelang::lang {
namespace {

struct Catchable {
  Problem problem;
  std::string_view message;
};

// A program may print or compare these, so they are the same whatever language its user reads. They are in that of
// Mango Bajito, which alone catches errors. An error's code is its place here, from 1: add only at the end.
constexpr auto kCatchable = std::to_array<Catchable>({
    {Problem::Raised, ""},
    {Problem::DivisionByZero, "división entre cero"},
    {Problem::Overflow, "número demasiado grande"},
    {Problem::IndexOutOfRange, "índice fuera de rango"},
    {Problem::NullPointer, "apuntador nulo"},
    {Problem::FreedPointer, "apuntador ya liberado"},
    {Problem::DoubleFree, "memoria liberada dos veces"},
    {Problem::InactiveMember, "miembro inactivo"},
    {Problem::CannotConvert, "conversión imposible"},
    {Problem::NegativeExponent, "exponente negativo"},
    {Problem::NotReal, "el resultado no es un número real"},
    {Problem::BadSize, "tamaño no positivo"},
    {Problem::SizesDiffer, "tamaños distintos"},
    {Problem::ZeroStep, "paso cero"},
    {Problem::NoValue, "función sin resultado"},
    {Problem::UnsetVariable, "variable sin valor"},
    {Problem::WrongKind, "valor de otro tipo"},
});

/// Assembler can return from a call without ending its `TRY`.
bool is_stale(const Handler& handler, const State& state) {
  return handler.depth > state.depth || state.frames[handler.depth].function != handler.function;
}

}  // namespace

Catch catch_error(State& state, const Diagnostic& error) {
  const auto* entry = std::ranges::find(kCatchable, error.problem, &Catchable::problem);
  if (entry == kCatchable.end()) return Catch::Uncaught;
  while (!state.handlers.empty() && is_stale(state.handlers.back(), state)) state.handlers.pop_back();
  if (state.handlers.empty()) return Catch::Uncaught;

  const Handler handler = state.handlers.back();
  const std::string message = error.problem == Problem::Raised ? error.detail : std::string(entry->message);
  const std::string& function = state.program->functions[state.frames[state.depth].function].name;
  const std::size_t height = std::min(state.height, handler.height);
  const std::size_t bytes = 2 * Heap::kOverhead + message.size() + function.size();
  if (!state.grow_stack(height + 3, true) || !state.make_room(bytes)) return Catch::NoRoom;
  state.burn_fuel((message.size() + function.size()) * State::kFuelPerByteParsed);

  state.handlers.pop_back();
  while (state.depth > handler.depth) state.leave_frame();
  state.height = height;
  state.stack[state.height++] = state.heap.add_text(message);
  state.stack[state.height++] = Value(entry - kCatchable.begin() + 1);
  state.stack[state.height++] = state.heap.add_text(function);
  state.next = handler.target;
  return Catch::Caught;
}

}  // namespace shapelang::lang
