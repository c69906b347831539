#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "lang/vm/arithmetic.hpp"
#include "lang/vm/big_integer.hpp"
#include "lang/vm/machine.hpp"
#include "lang/vm/state.hpp"

namespace shapelang::lang {

/// Takes one step. This is what each instruction means, for every kind of value and every way to fail. An instruction
/// that fails leaves the stack and the variables as they were.
class Interpreter {
 public:
  Interpreter(State& state, const OutputHandler& on_output, const InputHandler& on_input)
      : state_(state), on_output_(on_output), on_input_(on_input), instruction_(state.program->code[state.next]) {}

  Fault step();

  /// Of the step that failed, without its calls.
  Diagnostic diagnostic(Problem problem) &&;

 private:
  // interpreter.cpp: the stack, the variables, the flow of control, input and output.
  Fault execute();
  template <Opcode>
  Fault perform();
  Fault pop_register();
  Fault jump_if_nothing();
  Fault make_record();
  Fault use_variable();
  Fault call();
  Fault leave();
  Fault leave_with_top();
  Fault begin_try();
  Fault end_try();
  Fault fail_on_purpose();
  Fault print();
  Fault print_own();
  Fault read();

  // calculations.cpp
  Fault negate();
  Fault calculate();
  Fault calculate_with_integers(std::size_t taken, Opcode opcode, Value a, Value b);
  Fault calculate_with_reals();
  Fault compare();
  Fault test();
  Fault expect(Value value, Kinds allowed);
  Fault cast();
  Fault cast_to_number(Value value, Kind kind);
  Fault cast_to_character(Value value);
  Fault count_rounds();

  // big_calculations.cpp
  BigInteger as_big(Value value) const;
  Fault pay(BigInteger::Cost cost);
  Fault give_big(std::size_t taken, BigInteger number);
  Fault calculate_big(std::size_t taken, Opcode opcode, Value left, Value right);
  Fault parse_big(std::string_view text);
  int order_of_big(Value left, Value right);
  /// Any value as `printed` has it, but a big integer with all its digits.
  Fault spell(Value value, std::size_t most, std::string& text);

  // objects.cpp
  Fault put_into_words(Value value, Object& words);
  Fault join();
  Fault repeat();
  Fault length();
  Fault make(Kind kind, std::size_t count);
  Fault make_variant();
  Fault fill();
  Fault copy();
  Fault fit();
  Fault get();
  Fault set();
  Fault holds_member();
  Fault free();
  Fault refer_to_item();
  Fault fetch_or_assign();
  Fault check_index(Value container, Value index);
  Fault find_item(Value container, Value index, Value*& item);
  Fault find_target(Value reference, Value*& target);
  Fault give_text(std::size_t taken, std::string_view text);
  Fault weigh(Value value, std::size_t& bytes, int depth);
  Value duplicate(Value value);

  /// From the top, which is 0.
  Value& operand(std::size_t depth) { return state_.stack[state_.height - 1 - depth]; }
  Fault give(std::size_t taken, Value result) {
    state_.height -= taken;
    state_.stack[state_.height++] = result;
    return std::nullopt;
  }
  Fault drop(std::size_t taken) {
    state_.height -= taken;
    return std::nullopt;
  }
  Fault jump_if(bool condition) {
    if (condition) next_ = instruction_.target;
    return std::nullopt;
  }
  Fault need(std::size_t values) {
    return state_.height >= values ? std::nullopt : fault(Problem::StackTooShort, {std::to_string(values)});
  }
  Fault fault(Problem problem, std::vector<std::string> details) {
    details_ = std::move(details);
    return problem;
  }
  Fault refuse(Value value);

  State& state_;
  const OutputHandler& on_output_;
  const InputHandler& on_input_;
  Instruction instruction_;
  Address next_ = state_.next + 1;
  std::vector<std::string> details_;
};

}  // namespace shapelang::lang
