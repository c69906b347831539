#include "lang/assembler/listing.hpp"

#include <algorithm>

namespace shapelang::lang {

Listing::Listing(const Program& program) : program_(&program) {
  for (const Instruction& instruction : program.code) {
    if (info_of(instruction.opcode).jumps && instruction.target != program.entry) {
      targets_.push_back(instruction.target);
    }
  }
  std::ranges::sort(targets_);
  targets_.erase(std::ranges::unique(targets_).begin(), targets_.end());
}

std::string Listing::instruction_at(Address address) const {
  const Instruction& instruction = program_->code[address];
  const OpcodeInfo& info = info_of(instruction.opcode);
  std::string text(info.mnemonic);
  if (info.operand == Operand::Constant) text += ' ' + to_string(program_->constants[instruction.operand]);
  if (info.operand == Operand::Register) text += " R" + std::to_string(instruction.operand);
  if (info.operand == Operand::Variable) text += ' ' + program_->variables[instruction.operand];
  if (info.jumps) text += (info.operand == Operand::None ? " " : ", ") + label_at(instruction.target);
  return text;
}

std::string Listing::text() const {
  std::string text = ".entry " + label_at(program_->entry) + '\n';
  for (Address address = 0; address < program_->code.size(); ++address) {
    if (const std::string label = label_at(address); !label.empty()) text += label + ":\n";
    text += "    " + instruction_at(address) + '\n';
  }
  return text;
}

std::string Listing::label_at(Address address) const {
  if (address == program_->entry) return "main";
  const auto found = std::ranges::lower_bound(targets_, address);
  if (found == targets_.end() || *found != address) return {};
  return 'L' + std::to_string(found - targets_.begin() + 1);
}

}  // namespace shapelang::lang
