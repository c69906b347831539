#include "cli/grading/exercises/presets.hpp"

#include <algorithm>

namespace shapelang::cli::grading {

void preset(lang::Program& program, const TestCase& run) {
  const auto start = static_cast<lang::Address>(program.code.size());
  // A function's variable may have the same name.
  const std::vector<std::uint32_t>& globals = program.functions[lang::kMainFunction].variables;
  for (const auto& [name, value] : run.presets) {
    const auto variable = std::ranges::find(globals, name, [&](std::uint32_t each) { return program.variables[each]; });
    if (variable == globals.end()) continue;
    program.code.push_back({lang::Opcode::Push, static_cast<std::uint32_t>(program.constants.size())});
    program.constants.emplace_back(value);
    program.code.push_back({lang::Opcode::Store, *variable});
  }
  program.code.push_back({lang::Opcode::Jump, 0, program.entry});
  program.code.push_back({lang::Opcode::Halt});
  program.origins.resize(program.code.size());
  program.entry = start;
}

}  // namespace shapelang::cli::grading
