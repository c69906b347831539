#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace shapelang;
  const std::string_view source = fuzz::text_of(data, size);
  fuzz::check_compiled(lang::compile(source, {.language = lang::Language::Assembler}), source);
  return 0;
}
