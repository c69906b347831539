#include "lang/expansion.hpp"

#include <utility>

#include "lang/shape/lexer.hpp"

namespace shapelang::lang {

std::string rpn_word(const Program& program, std::string_view source, Address address, bool stack_shrank) {
  const Instruction& instruction = program.code[address];
  const Origin& origin = program.origins[address];
  if (origin.counts_rounds || info_of(instruction.opcode).jumps) return {};
  switch (instruction.opcode) {
    case Opcode::Mark:
    case Opcode::Expect:
    case Opcode::Halt:
      return {};
    case Opcode::Tidy:
      return stack_shrank ? "POP" : "";
    case Opcode::Pop:
    case Opcode::Negate:
      return std::string(info_of(instruction.opcode).mnemonic);
    case Opcode::Push:
      return to_string(program.constants[instruction.operand]);
    case Opcode::Store:
      return "=" + program.variables[instruction.operand];
    default:
      return spelling(Lexer(source, origin.span.offset).next(), source);
  }
}

std::string RpnWriter::word(Address address, bool stack_shrank, std::size_t depth) {
  if (counting_call_ > 0) {
    if (depth < counting_call_) counting_call_ = 0;
    return {};
  }
  if (program_.origins[address].counts_rounds && program_.code[address].opcode == Opcode::Call) counting_call_ = depth;
  return rpn_word(program_, source_, address, stack_shrank);
}

Outcome expand(const Program& program, std::string_view source, const RunOptions& options) {
  Machine machine(program, options.limits, nullptr, options.stack);
  RpnWriter writer(program, source);
  Outcome outcome;
  std::string& text = outcome.output;
  while (!machine.finished() && !outcome.error) {
    const Address address = machine.next();
    const std::size_t height = machine.stack().size();
    machine.run(1);
    outcome.error = machine.error();
    const std::string word = writer.word(address, machine.stack().size() < height, machine.depth());
    if (word.empty()) continue;
    if (text.size() + word.size() < options.limits.output_bytes) {
      text += word + ' ';
    } else {
      outcome.error = {Problem::TooMuchOutput, program.origins[address].span,
                       std::to_string(options.limits.output_bytes)};
    }
  }
  if (!text.empty()) text.back() = '\n';
  outcome.steps = machine.steps();
  outcome.stack = machine.take_stack();
  return outcome;
}

}  // namespace shapelang::lang
