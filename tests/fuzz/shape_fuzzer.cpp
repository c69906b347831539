#include "lang/expansion.hpp"
#include "lang/shape/grammar.hpp"
#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace shapelang;
  const std::string_view source = fuzz::text_of(data, size);
  fuzz::check_compiled(lang::compile(source, {.postfix = true}), source);

  const lang::Compiled compiled = lang::compile(source);
  fuzz::check_compiled(compiled, source);
  fuzz::check_hints(compiled, source, lang::Language::Shapelang);
  fuzz::check_session(source, lang::Language::Shapelang);
  const auto* program = std::get_if<lang::Program>(&compiled);
  fuzz::require(lang::is_well_formed(source) == (program != nullptr));
  if (program == nullptr) return 0;
  // Only assembler and RPN can run short of values: compiled code keeps its own stack in order.
  const lang::Outcome outcome = lang::expand(*program, source, {.limits = fuzz::kTightLimits});
  fuzz::require(!outcome.error || outcome.error->problem != lang::Problem::StackTooShort);
  // A call that gave no value leaves nothing behind.
  fuzz::require(outcome.error ||
                std::ranges::all_of(outcome.stack, [](lang::Value value) { return value.is(lang::Kind::Integer); }));
  return 0;
}
