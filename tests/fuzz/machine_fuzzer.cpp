#include <array>
#include <utility>
#include <vector>

#include "lang/vm/builder.hpp"
#include "tests/fuzz/checks.hpp"

// Every three bytes are an instruction, so no time is lost on text that does not assemble.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace shapelang;
  constexpr std::array<std::int64_t, 8> kNumbers{0, 1, -1, 2, 63, 3'037'000'500, INT64_MAX, INT64_MIN};
  const std::size_t count = size / 3;
  lang::Builder code;
  std::vector<lang::Builder::Label> labels;
  while (labels.size() <= count) labels.push_back(code.new_label());

  for (std::size_t index = 0; index < count; ++index, data += 3) {
    const lang::OpcodeInfo& info = lang::kOpcodes.at(data[0] % lang::kOpcodes.size());
    std::uint32_t operand = data[1] % lang::kRegisterCount;
    if (info.operand == lang::Operand::Constant) operand = code.constant(lang::Value(kNumbers.at(operand)));
    if (info.operand == lang::Operand::Variable) operand = code.variable(operand % 2 == 0 ? "A" : "B");
    code.place(labels[index]);
    code.emit_jump(info.opcode, {}, labels[data[2] % labels.size()], operand);
  }
  code.place(labels.back());
  fuzz::check_program(std::move(code).finish());
  return 0;
}
