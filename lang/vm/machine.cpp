#include "lang/vm/machine.hpp"

#include <algorithm>
#include <string>
#include <type_traits>
#include <utility>

#include "lang/vm/arithmetic.hpp"

namespace shapelang::lang {
namespace {

constexpr std::size_t kFirstStackSize = 64;
constexpr Fault kDone = std::nullopt;

template <Opcode Code>
using Op = std::integral_constant<Opcode, Code>;

}  // namespace

/// One stretch of running. It holds a copy of the machine's busiest state, and is inlined whole into `Machine::run`,
/// so that the copy lives in processor registers.
class Machine::Interpreter {
 public:
  explicit Interpreter(Machine& machine)
      : machine_(machine),
        code_(machine.program_->code.data()),
        constants_(machine.program_->constants.data()),
        variables_(machine.variables_.data()),
        current_(code_ + machine.next_) {
    load_stack();
  }

  Fault run(std::uint64_t budget) {
    Fault fault;
    std::uint64_t left = budget;
    for (; left > 0 && current_->opcode != Opcode::Halt; --left) {
      fault = dispatch();
      if (fault) break;
    }
    machine_.steps_ += budget - left;
    machine_.next_ = static_cast<Address>(current_ - code_);
    machine_.height_ = height();
    return fault;
  }

 private:
  Fault dispatch() {
    switch (current_->opcode) {
#define SHAPELANG_CASE(name, ...) \
  case Opcode::name:              \
    return step<Opcode::name>();
      SHAPELANG_OPCODES(SHAPELANG_CASE)
#undef SHAPELANG_CASE
    }
    __builtin_unreachable();
  }

  /// The checks come from the opcode's stack effect, so `execute` can take the stack for granted.
  template <Opcode Code>
  Fault step() {
    constexpr OpcodeInfo kInfo = info_of(Code);
    if constexpr (kInfo.pops > 0) {
      if (height() < kInfo.pops) [[unlikely]] {
        return Code == Opcode::Print ? Problem::NothingToPrint : Problem::StackTooShort;
      }
    }
    if constexpr (kInfo.pushes > kInfo.pops) {
      static_assert(kInfo.pushes == kInfo.pops + 1);
      if (top_ == ceiling_) [[unlikely]] {
        machine_.height_ = height();
        if (!machine_.grow_stack()) return Problem::OutOfMemory;
        load_stack();
      }
    }
    const Fault fault = execute(Op<Code>{});
    if (!kInfo.jumps && !fault) ++current_;
    return fault;
  }

  Fault execute(Op<Opcode::Push> /*op*/) { return push(constants_[current_->operand]); }
  Fault execute(Op<Opcode::Pop> /*op*/) { return drop(); }
  Fault execute(Op<Opcode::Duplicate> /*op*/) { return push(top_[-1]); }
  Fault execute(Op<Opcode::Swap> /*op*/) {
    std::swap(top_[-1], top_[-2]);
    return kDone;
  }

  Fault execute(Op<Opcode::PushRegister> /*op*/) { return push(machine_.registers_[current_->operand]); }
  Fault execute(Op<Opcode::PopRegister> /*op*/) { return pop_into(machine_.registers_[current_->operand]); }
  Fault execute(Op<Opcode::Load> /*op*/) {
    const std::optional<Value>& value = variable();
    return value ? push(*value) : Problem::UnsetVariable;
  }
  Fault execute(Op<Opcode::Store> /*op*/) { return pop_into(variable()); }

  Fault execute(Op<Opcode::Negate> /*op*/) {
    std::int64_t number = top_[-1].integer();
    const Fault fault = checked::multiply(number, -1);
    if (!fault) top_[-1] = Value(number);
    return fault;
  }
  Fault execute(Op<Opcode::Add> /*op*/) { return calculate<checked::add>(); }
  Fault execute(Op<Opcode::Subtract> /*op*/) { return calculate<checked::subtract>(); }
  Fault execute(Op<Opcode::Multiply> /*op*/) { return calculate<checked::multiply>(); }
  Fault execute(Op<Opcode::Divide> /*op*/) { return calculate<checked::divide>(); }
  Fault execute(Op<Opcode::DivideRounding> /*op*/) { return calculate<checked::divide_rounding>(); }
  Fault execute(Op<Opcode::Remainder> /*op*/) { return calculate<checked::remainder>(); }
  Fault execute(Op<Opcode::Power> /*op*/) { return calculate<checked::power>(); }

  Fault execute(Op<Opcode::Compare> /*op*/) {
    return replace_two(static_cast<int>(a() > b()) - static_cast<int>(a() < b()));
  }
  Fault execute(Op<Opcode::Less> /*op*/) { return answer(a() < b()); }
  Fault execute(Op<Opcode::LessOrEqual> /*op*/) { return answer(a() <= b()); }
  Fault execute(Op<Opcode::Greater> /*op*/) { return answer(a() > b()); }
  Fault execute(Op<Opcode::Equal> /*op*/) { return answer(a() == b()); }
  Fault execute(Op<Opcode::NotEqual> /*op*/) { return answer(a() != b()); }

  Fault execute(Op<Opcode::Jump> /*op*/) { return jump_if(true); }
  Fault execute(Op<Opcode::JumpIfZero> /*op*/) { return jump_if(pop().integer() == 0); }
  Fault execute(Op<Opcode::JumpIfNotZero> /*op*/) { return jump_if(pop().integer() != 0); }
  Fault execute(Op<Opcode::JumpIfNotPositive> /*op*/) { return jump_if(pop().integer() <= 0); }

  Fault execute(Op<Opcode::For> /*op*/) {
    const Value rounds = pop();
    variable() = rounds;
    return jump_if(rounds.integer() <= 0);
  }
  Fault execute(Op<Opcode::Next> /*op*/) {
    std::optional<Value>& rounds = variable();
    if (!rounds) return Problem::UnsetVariable;
    const bool again = rounds->integer() > 1;
    if (again) *rounds = Value(rounds->integer() - 1);
    return jump_if(again);
  }
  Fault execute(Op<Opcode::Mark> /*op*/) {
    variable() = Value(top_ - floor_);
    return kDone;
  }
  Fault execute(Op<Opcode::Tidy> /*op*/) {
    const std::optional<Value>& mark = variable();
    if (!mark) return Problem::UnsetVariable;
    return top_ - floor_ > std::max<std::int64_t>(mark->integer(), 0) ? drop() : kDone;
  }

  Fault execute(Op<Opcode::Print> /*op*/) { return machine_.print(top_[-1]) ? kDone : Problem::TooMuchOutput; }
  // `run` stops before it.
  static Fault execute(Op<Opcode::Halt> /*op*/) { __builtin_unreachable(); }

  template <auto Operation>
  Fault calculate() {
    std::int64_t result = a();
    const Fault fault = Operation(result, b());
    return fault ? fault : replace_two(result);
  }
  Fault answer(bool holds) { return replace_two(holds ? 1 : 0); }
  Fault replace_two(std::int64_t result) {
    top_[-2] = Value(result);
    return drop();
  }
  Fault jump_if(bool condition) {
    current_ = condition ? code_ + current_->target : current_ + 1;
    return kDone;
  }
  Fault push(Value value) {
    *top_++ = value;
    return kDone;
  }
  Fault pop_into(auto& place) {
    place = pop();
    return kDone;
  }
  Fault drop() {
    --top_;
    return kDone;
  }

  Value pop() { return *--top_; }
  std::int64_t a() const { return top_[-2].integer(); }
  std::int64_t b() const { return top_[-1].integer(); }
  std::size_t height() const { return static_cast<std::size_t>(top_ - floor_); }
  std::optional<Value>& variable() { return variables_[current_->operand]; }

  void load_stack() {
    floor_ = machine_.stack_.data();
    top_ = floor_ + machine_.height_;
    ceiling_ = floor_ + machine_.stack_.size();
  }

  Machine& machine_;
  const Instruction* code_;
  const Value* constants_;
  std::optional<Value>* variables_;
  const Instruction* current_;
  Value* floor_ = nullptr;
  Value* top_ = nullptr;  // One past the top value.
  Value* ceiling_ = nullptr;
};

Machine::Machine(const Program& program, const Limits& limits, OutputHandler on_output, std::vector<Value> stack)
    : program_(&program),
      limits_(limits),
      on_output_(std::move(on_output)),
      stack_(std::move(stack)),
      height_(stack_.size()),
      variables_(program.variables.size()),
      next_(program.entry) {}

[[gnu::flatten]] void Machine::run(std::uint64_t budget) {
  if (finished()) return;
  const bool limited = limits_.steps != 0;
  if (limited) budget = std::min(budget, limits_.steps - steps_);
  if (const Fault fault = Interpreter(*this).run(budget)) {
    fail(*fault);
  } else if (limited && steps_ == limits_.steps && !finished()) {
    fail(Problem::TooManySteps);
  }
}

std::vector<Value> Machine::take_stack() && {
  stack_.resize(height_);
  return std::move(stack_);
}

[[gnu::noinline]] bool Machine::grow_stack() {
  const std::size_t variable_bytes = std::span(variables_).size_bytes();
  const std::size_t most = (limits_.memory_bytes - std::min(limits_.memory_bytes, variable_bytes)) / sizeof(Value);
  if (stack_.size() >= most) return false;
  const std::size_t size = std::min(most, std::max(kFirstStackSize, 2 * stack_.size()));
  stack_.reserve(size);  // On its own, `resize` may take more than it was asked for.
  stack_.resize(size);
  return true;
}

[[gnu::noinline]] bool Machine::print(Value value) {
  const std::string line = to_string(value) + '\n';
  if (line.size() > limits_.output_bytes - output_bytes_) return false;
  output_bytes_ += line.size();
  if (on_output_) on_output_(line);
  return true;
}

[[gnu::noinline]] void Machine::fail(Problem problem) {
  const Instruction& instruction = program_->code[next_];
  const auto detail = [&]() -> std::string {
    switch (problem) {
      case Problem::UnsetVariable:
        return program_->variables[instruction.operand];
      case Problem::StackTooShort:
        return std::to_string(info_of(instruction.opcode).pops);
      case Problem::TooManySteps:
        return std::to_string(limits_.steps);
      case Problem::OutOfMemory:
        return std::to_string(limits_.memory_bytes);
      case Problem::TooMuchOutput:
        return std::to_string(limits_.output_bytes);
      default:
        return {};
    }
  };
  error_ = Diagnostic{problem, program_->origins[next_].span, detail()};
}

}  // namespace shapelang::lang
