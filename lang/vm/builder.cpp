#include "lang/vm/builder.hpp"

#include <algorithm>
#include <utility>

namespace shapelang::lang {

Builder::Label Builder::new_label() {
  labels_.push_back(0);
  return static_cast<Label>(labels_.size() - 1);
}

void Builder::place(Label label) { labels_[static_cast<std::size_t>(label)] = here(); }

void Builder::start_at(Label label) { entry_ = label; }

std::uint32_t Builder::constant(Value value) {
  const auto [entry, is_new] = constants_[value.kind()].try_emplace(value.integer(), program_.constants.size());
  if (is_new) program_.constants.push_back(value);
  return entry->second;
}

std::uint32_t Builder::constant(const std::string& text) {
  const auto [entry, is_new] = texts_.try_emplace(text, program_.texts.size());
  if (is_new) program_.texts.push_back(text);
  return constant(Value::handle_of(Kind::Text, entry->second));
}

std::uint32_t Builder::variable(const std::string& name) {
  const auto found = variables_.find(name);
  return found != variables_.end() ? found->second : add_variable(name, kMainFunction);
}

std::uint32_t Builder::add_variable(const std::string& name, std::uint32_t function) {
  const auto variable = static_cast<std::uint32_t>(program_.variables.size());
  std::vector<std::uint32_t>& slots = program_.functions[function].variables;
  program_.variables.push_back(name);
  program_.homes.push_back({function, static_cast<std::uint32_t>(slots.size())});
  slots.push_back(variable);
  variables_.try_emplace(name, variable);
  return variable;
}

std::uint32_t Builder::add_function(const std::string& name, std::uint32_t parameters, Label entry, Span definition,
                                    Span head) {
  program_.functions.push_back({name, static_cast<Address>(entry), parameters, {}, definition, head});
  return static_cast<std::uint32_t>(program_.functions.size() - 1);
}

std::uint32_t Builder::add_layout(Layout layout) {
  program_.layouts.push_back(std::move(layout));
  return static_cast<std::uint32_t>(program_.layouts.size() - 1);
}

void Builder::emit(Opcode opcode, Span span, std::uint32_t operand) {
  program_.code.push_back({opcode, operand});
  program_.origins.push_back({span});
}

void Builder::emit_jump(Opcode opcode, Span span, Label target, std::uint32_t operand) {
  emit(opcode, span, operand);
  program_.code.back().target = static_cast<Address>(target);
}

void Builder::mark_as_count(Address first) {
  for (Address address = first; address < here(); ++address) program_.origins[address].counts_rounds = true;
}

void Builder::drop_retracted() {
  std::ranges::sort(retracted_);
  for (Address& address : labels_) {
    address -= static_cast<Address>(std::ranges::lower_bound(retracted_, address) - retracted_.begin());
  }
  std::size_t dropped = 0;
  for (Address address = 0; address < here(); ++address) {
    if (dropped < retracted_.size() && retracted_[dropped] == address) {
      ++dropped;
    } else {
      program_.code[address - dropped] = program_.code[address];
      program_.origins[address - dropped] = program_.origins[address];
    }
  }
  program_.code.resize(program_.code.size() - dropped);
  program_.origins.resize(program_.code.size());
}

Program Builder::finish() && {
  drop_retracted();
  // A last HALT spares the machine a check for the end of the code at every step.
  const bool end_is_reachable =
      std::ranges::find(labels_, here()) != labels_.end() || program_.code.back().opcode != Opcode::Halt;
  if (end_is_reachable) emit(Opcode::Halt, {});
  for (Instruction& instruction : program_.code) {
    if (info_of(instruction.opcode).jumps) instruction.target = labels_[instruction.target];
  }
  program_.functions[kMainFunction].entry = static_cast<Address>(entry_);
  for (Function& function : program_.functions) function.entry = labels_[function.entry];
  program_.entry = program_.functions[kMainFunction].entry;
  return std::move(program_);
}

}  // namespace shapelang::lang
