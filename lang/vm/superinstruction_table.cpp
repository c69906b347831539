#include "lang/vm/superinstruction_table.hpp"

#include <algorithm>
#include <optional>

#include "lang/vm/arithmetic.hpp"

namespace shapelang::lang {
namespace {

using enum Opcode;

// Without optimisation each action calls the next for real, so this bounds the native stack.
constexpr std::int64_t kStepsAtOnce = 2048;
constexpr std::int64_t kMostStepsInAShortcut = 4;
// A call with more variables counts as more than one step.
constexpr std::size_t kMostVariables = (State::kBytesPerStep - 1) / sizeof(Value);

constexpr std::uint32_t kUnreached = State::kNotRunning;
constexpr std::uint32_t kSeveral = kUnreached - 1;

bool goes_on(Opcode opcode) {
  return opcode != Jump && opcode != Return && opcode != Leave && opcode != Halt && opcode != Fail;
}

bool is_test(Opcode opcode) { return opcode == JumpIfZero || opcode == JumpIfNotZero || opcode == JumpIfNotPositive; }

/// For each instruction, the function whose call is the innermost whenever it runs. Assembler may leave that open.
std::vector<std::uint32_t> owners_in(const Program& program) {
  std::vector<std::uint32_t> owners(program.code.size(), kUnreached);
  std::vector<Address> waiting;
  const auto reach = [&](Address address, std::uint32_t owner) {
    if (owners[address] == owner || owners[address] == kSeveral) return;
    owners[address] = owners[address] == kUnreached ? owner : kSeveral;
    waiting.push_back(address);
  };
  for (std::uint32_t function = 0; function < program.functions.size(); ++function) {
    reach(function == kMainFunction ? program.entry : program.functions[function].entry, function);
  }
  while (!waiting.empty()) {
    const Address address = waiting.back();
    waiting.pop_back();
    const Instruction& instruction = program.code[address];
    if (info_of(instruction.opcode).jumps) reach(instruction.target, owners[address]);
    if (goes_on(instruction.opcode)) reach(address + 1, owners[address]);
  }
  return owners;
}

/// Finds the longest superinstruction that starts at an address. None spans a place that the program can jump to.
class Planner {
 public:
  explicit Planner(const Program& program)
      : program_(program), owners_(owners_in(program)), is_target_(program.code.size()) {
    for (const Function& function : program.functions) is_target_[function.entry] = true;
    for (const Instruction& instruction : program.code) {
      if (info_of(instruction.opcode).jumps) is_target_[instruction.target] = true;
    }
  }

  Superinstruction plan(Address address) {
    start_ = address;
    int located = 0;
    while (located < 3 && source_at(located)) ++located;
    std::optional<Superinstruction> found =
        located > 0 || !is_single(program_.code[address]) ? with_sources(located) : single();
    if (!found && located > 0) found = Superinstruction{.action = moving(true, Result::Pushed), .b = location_at(0)};
    Superinstruction superinstruction = found.value_or(Superinstruction{.action = giving_up()});
    superinstruction.address = address;
    return superinstruction;
  }

 private:
  static bool is_single(const Instruction& instruction) { return performing(instruction) != nullptr; }

  /// `HALT` stands for whatever the superinstruction cannot take in.
  Instruction at(int ahead) const {
    const std::size_t address = start_ + static_cast<std::size_t>(ahead);
    return address >= program_.code.size() || (ahead > 0 && is_target_[address]) ? Instruction{}
                                                                                 : program_.code[address];
  }

  std::optional<Location> find_location(int ahead) const {
    const Instruction instruction = at(ahead);
    const auto bytes = [](std::uint32_t index) { return static_cast<std::uint32_t>(index * sizeof(Value)); };
    if (instruction.opcode == Push) return Location{bytes(instruction.operand), Location::Area::Constants};
    if (info_of(instruction.opcode).operand != Operand::Variable) return std::nullopt;
    const Home& home = program_.homes[instruction.operand];
    if (home.function == kMainFunction) return Location{bytes(home.slot), Location::Area::Main};
    if (home.function == owners_[start_]) return Location{bytes(home.slot), Location::Area::Frame};
    return std::nullopt;
  }
  Location location_at(int ahead) const { return find_location(ahead).value_or(Location{}); }
  bool source_at(int ahead) const {
    return (at(ahead).opcode == Push || at(ahead).opcode == Load) && find_location(ahead);
  }
  bool store_at(int ahead) const { return at(ahead).opcode == Store && find_location(ahead); }

  /// An instruction that takes its last operands from the so many loads before it.
  std::optional<Superinstruction> with_sources(int located) const {
    const Opcode opcode = at(located).opcode;
    const auto back = [&](int count) { return located >= count ? location_at(located - count) : Location{}; };
    if (opcode == Set) return Superinstruction{setting(located), nullptr, back(3), back(2), back(1), 0, located + 1};
    Superinstruction superinstruction{.a = back(2), .b = back(1), .steps = located + 1};
    if (located <= 1 && store_at(located)) {
      superinstruction.action = moving(located == 1, Result::Stored);
      superinstruction.c = location_at(located);
    } else if (located <= 1 && is_test(opcode)) {
      superinstruction.action = testing(opcode, located == 1);
    } else if (located <= 2) {
      combine(superinstruction, opcode, static_cast<Operands>(located));
    }
    return superinstruction.action != nullptr ? std::optional(superinstruction) : std::nullopt;
  }

  /// Takes in the instruction that uses the result too, if it can.
  void combine(Superinstruction& superinstruction, Opcode opcode, Operands operands) const {
    if (combining(opcode, operands, Result::Pushed) == nullptr) return;
    const Opcode user = at(superinstruction.steps).opcode;
    if (const std::optional<Opcode> opposite = opposite_of(opcode); opposite && is_test(user)) {
      superinstruction.action = branching(user == JumpIfNotZero ? opcode : *opposite, operands);
      ++superinstruction.steps;
    } else if (store_at(superinstruction.steps)) {
      superinstruction.action = combining(opcode, operands, Result::Stored);
      superinstruction.c = location_at(superinstruction.steps++);
      if (operands == Operands::Located && at(0).opcode == Load && at(0).operand == at(3).operand) {
        const Action update = updating(opcode, at(4).opcode == Next && find_location(4));
        if (update != nullptr) superinstruction.action = update;
      }
    } else {
      superinstruction.action = combining(opcode, operands, Result::Pushed);
    }
  }

  std::optional<Superinstruction> single() const {
    const Instruction instruction = at(0);
    if (info_of(instruction.opcode).operand == Operand::Variable && !find_location(0)) return std::nullopt;
    Superinstruction superinstruction{
        .action = performing(instruction), .c = location_at(0), .operand = instruction.operand};
    if (instruction.opcode != Opcode::Call) return superinstruction;
    const Function& function = program_.functions[instruction.operand];
    if (function.variables.size() > kMostVariables) return std::nullopt;
    superinstruction.parameters = static_cast<std::uint16_t>(function.parameters);
    superinstruction.variables = static_cast<std::uint16_t>(function.variables.size());
    return superinstruction;
  }

  const Program& program_;
  std::vector<std::uint32_t> owners_;
  std::vector<bool> is_target_;
  Address start_ = 0;
};

}  // namespace

SuperinstructionTable::SuperinstructionTable(const Program& program) : entries_(program.code.size()) {
  Planner planner(program);
  for (Address address = 0; address < program.code.size();
       address += static_cast<Address>(superinstructions_.back().steps)) {
    superinstructions_.push_back(planner.plan(address));
  }
  for (const Superinstruction& superinstruction : superinstructions_)
    entries_[superinstruction.address] = &superinstruction;
  for (Superinstruction& superinstruction : superinstructions_) {
    const Instruction& last = program.code[superinstruction.address + static_cast<Address>(superinstruction.steps) - 1];
    if (info_of(last.opcode).jumps) superinstruction.target = entries_[last.target];
    if (last.opcode == Opcode::Call) superinstruction.target = entries_[program.functions[last.operand].entry];
  }
}

void SuperinstructionTable::run(State& state, std::uint64_t budget) const {
  const Superinstruction* first = entries_[state.next];
  if (first == nullptr || first->action == giving_up() || state.stack.size() <= state.height + kHeadroom) return;
  Frame* frame = &state.frames[state.depth];
  CachedState cached{.areas = {state.slots.data() + frame->begin, state.slots.data(), state.constants.data()},
                     .floor = state.stack.data(),
                     .ceiling = state.stack.data() + state.stack.size() - kHeadroom,
                     .objects = state.heap.objects(),
                     .frame = frame,
                     .last_frame = &state.frames[std::min(state.frames.size() - 1, state.limits.calls)],
                     .slot_count = state.slots.size(),
                     .latest = state.latest.data(),
                     .entries = entries_.data(),
                     .stopped_at = first,
                     .top = state.stack.data() + state.height};
  do {
    const auto steps = static_cast<std::int64_t>(std::min<std::uint64_t>(budget, kStepsAtOnce));
    cached.stopped_at->action(cached.stopped_at, cached.top, steps, cached);
    const auto taken = static_cast<std::uint64_t>(steps - cached.steps_left);
    state.steps += taken;
    budget -= taken;
  } while (cached.steps_left < kMostStepsInAShortcut && budget >= kMostStepsInAShortcut);
  state.next = cached.stopped_at->address;
  state.height = static_cast<std::size_t>(cached.top - cached.floor);
  state.depth = static_cast<std::size_t>(cached.frame - state.frames.data());
}

}  // namespace shapelang::lang
