#include "lang/vm/builder.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace shapelang::lang {
namespace {

constexpr std::size_t kBytesOfAnInstruction = sizeof(Instruction) + sizeof(Origin);
// With its entries in the tables by name, its front end's included, and the room that a growing vector has spare.
constexpr std::size_t kBytesOfAConstant = 96;
constexpr std::size_t kBytesOfAName = 320;
constexpr std::size_t kBytesOfAFunction = 512;

}  // namespace

// Room that is never touched costs nothing, and a vector that doubled would hold the code twice for a moment.
void Builder::expect_text(std::size_t bytes) {
  budget_.set_text_size(bytes);
  if (here() > 0) return;
  const std::size_t instructions = std::min(bytes + 1, budget_.limit() / kBytesOfAnInstruction);
  program_.code.reserve(instructions);
  program_.origins.reserve(instructions);
}

Builder::Label Builder::new_label() {
  budget_.spend(2 * sizeof(Address));
  labels_.push_back(0);
  return static_cast<Label>(labels_.size() - 1);
}

void Builder::place(Label label) { labels_[static_cast<std::size_t>(label)] = here(); }

void Builder::start_at(Label label) { entry_ = label; }

std::uint32_t Builder::constant(Value value) {
  const auto [entry, is_new] = constants_[value.kind()].try_emplace(value.integer(), program_.constants.size());
  if (is_new) {
    program_.constants.push_back(value);
    budget_.spend(kBytesOfAConstant);
  }
  return entry->second;
}

std::uint32_t Builder::constant(const std::string& text) {
  const auto [entry, is_new] = texts_.try_emplace(text, program_.texts.size());
  if (is_new) {
    program_.texts.push_back(text);
    budget_.spend(kBytesOfAName + 2 * text.size());
  }
  return constant(Value::handle_of(Kind::Text, entry->second));
}

std::uint32_t Builder::variable(const std::string& name, std::uint32_t function) {
  if (function != kMainFunction && std::exchange(owner_of_locals_, function) != function) locals_ = decltype(locals_)();
  const auto [entry, is_new] = (function == kMainFunction ? main_variables_ : locals_).try_emplace(name);
  if (is_new) entry->second = add_variable(name, function);
  return entry->second;
}

std::uint32_t Builder::add_variable(const std::string& name, std::uint32_t function) {
  const auto variable = static_cast<std::uint32_t>(program_.variables.size());
  std::vector<std::uint32_t>& slots = program_.functions[function].variables;
  program_.variables.push_back(name);
  program_.homes.push_back({function, static_cast<std::uint32_t>(slots.size())});
  slots.push_back(variable);
  budget_.spend(kBytesOfAName + 2 * name.size());
  return variable;
}

std::uint32_t Builder::add_function(const std::string& name, std::uint32_t parameters, Label entry, Span definition,
                                    Span head) {
  program_.functions.push_back({name, static_cast<Address>(entry), parameters, {}, definition, head});
  budget_.spend(kBytesOfAFunction + 2 * name.size());
  return static_cast<std::uint32_t>(program_.functions.size() - 1);
}

void Builder::replace_function(std::uint32_t function, std::uint32_t parameters, Label entry, Span definition,
                               Span head) {
  Function& held = program_.functions[function];
  Function fresh{held.name, static_cast<Address>(entry), parameters, {}, definition, head};
  replaced_.emplace_back(function, std::exchange(held, std::move(fresh)));
}

std::uint32_t Builder::add_layout(Layout layout) {
  budget_.spend(kBytesOfAName * (1 + layout.fields.size()));
  program_.layouts.push_back(std::move(layout));
  return static_cast<std::uint32_t>(program_.layouts.size() - 1);
}

void Builder::emit(Opcode opcode, Span span, std::uint32_t operand) {
  program_.code.push_back({opcode, operand});
  program_.origins.push_back({span});
  budget_.spend(kBytesOfAnInstruction);
}

void Builder::emit_jump(Opcode opcode, Span span, Label target, std::uint32_t operand) {
  emit(opcode, span, operand);
  program_.code.back().target = static_cast<Address>(target);
}

void Builder::emit_jump(Opcode opcode, Span span, Label target, Purpose purpose) {
  emit_jump(opcode, span, target);
  program_.origins.back().purpose = purpose;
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
  for (Address address = committed_.code; address < here(); ++address) {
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

const Program& Builder::commit() {
  drop_retracted();
  // A last HALT spares the machine a check for the end of the code at every step.
  const bool end_is_reachable =
      std::ranges::find(labels_, here()) != labels_.end() || program_.code.back().opcode != Opcode::Halt;
  if (end_is_reachable) emit(Opcode::Halt, {});
  for (Instruction& instruction : std::span(program_.code).subspan(committed_.code)) {
    if (info_of(instruction.opcode).jumps) instruction.target = labels_[instruction.target];
  }
  const auto resolve = [&](Function& function) { function.entry = labels_[function.entry]; };
  std::ranges::for_each(std::span(program_.functions).subspan(committed_.functions), resolve);
  for (const auto& [function, earlier] : replaced_) resolve(program_.functions[function]);
  program_.entry = program_.functions[kMainFunction].entry = labels_[static_cast<std::size_t>(entry_)];
  committed_ = {here(), program_.variables.size(), program_.functions.size(), budget_.spent()};
  begin_part();
  return program_;
}

void Builder::roll_back() {
  for (; program_.variables.size() > committed_.variables; program_.variables.pop_back(), program_.homes.pop_back()) {
    if (program_.homes.back().function != kMainFunction) continue;
    program_.functions[kMainFunction].variables.pop_back();
    main_variables_.erase(program_.variables.back());
  }
  for (auto& [function, earlier] : replaced_) program_.functions[function] = std::move(earlier);
  program_.functions.resize(committed_.functions);
  program_.code.resize(committed_.code);
  program_.origins.resize(committed_.code);
  budget_.refund(budget_.spent() - committed_.spent);
  begin_part();
}

void Builder::begin_part() {
  labels_ = {here()};
  entry_ = {};
  retracted_.clear();
  replaced_.clear();
  owner_of_locals_ = kMainFunction;
}

Program Builder::finish() && {
  if (committed_.code == 0) commit();
  return std::move(program_);
}

}  // namespace shapelang::lang
