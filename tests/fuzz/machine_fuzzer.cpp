#include <array>
#include <utility>
#include <vector>

#include "lang/vm/builder.hpp"
#include "tests/fuzz/checks.hpp"

namespace {

using namespace shapelang::lang;

std::uint32_t operand_for(Operand kind, std::uint32_t byte, Builder& code) {
  constexpr std::array kValues{Value(0),
                               Value(1),
                               Value(-1),
                               Value(2),
                               Value(63),
                               Value(3'037'000'500),
                               Value(INT64_MAX),
                               Value(INT64_MIN),
                               Value::real_of(0.5),
                               Value::real_of(1e300),
                               Value::boolean_of(true),
                               Value(Kind::Character, 0xF1),
                               Value(Kind::Null),
                               Value(Kind::Nothing)};
  switch (kind) {
    case Operand::Constant:
      if (byte % 16 >= kValues.size()) return code.constant(std::string(byte % 2 == 0 ? "12" : "añ o"));
      return code.constant(kValues.at(byte % 16));
    case Operand::KindSet:
      return kinds(kEveryKind.at(byte % kEveryKind.size()));
    case Operand::Problem:
      return byte % kProblemCount;
    case Operand::Function:
      return 1 + byte % 2;
    case Operand::Layout:
      return byte % 2;
    case Operand::Variable:
      return byte % 5;
    default:
      return byte % kRegisterCount;
  }
}

}  // namespace

// Every three bytes are an instruction, so no time is lost on text that does not assemble.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::size_t count = size / 3;
  Builder code;
  if (size % 3 == 1) code.allow_big_integers();
  std::vector<Builder::Label> labels;
  while (labels.size() <= count) labels.push_back(code.new_label());
  const std::uint32_t first = code.add_function("F", 1, labels[count / 2]);
  const std::uint32_t second = code.add_function("G", 0, labels[count * 3 / 4]);
  for (const auto& [name, function] :
       {std::pair{"A", kMainFunction}, {"B", kMainFunction}, {"C", first}, {"D", first}, {"E", second}}) {
    code.add_variable(name, function);
  }
  code.add_layout({"R", {"X", "Y"}});
  code.add_layout({"V", {"X", "Y"}, true});

  for (std::size_t index = 0; index < count; ++index, data += 3) {
    const OpcodeInfo& info = kOpcodes.at(data[0] % kOpcodes.size());
    code.place(labels[index]);
    code.emit_jump(info.opcode, {}, labels[data[2] % labels.size()], operand_for(info.operand, data[1], code));
  }
  code.place(labels.back());
  shapelang::fuzz::check_program(std::move(code).finish());
  return 0;
}
