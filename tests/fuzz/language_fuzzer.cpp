// Built once for each text language.

#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace shapelang;
  const lang::RunOptions options{.language = lang::Language::SHAPELANG_FUZZED, .limits = fuzz::kTightLimits};
  const std::string_view source = fuzz::text_of(data, size);
  const lang::Compiled compiled = lang::compile(source, options);
  fuzz::check_compiled(compiled, source);

  // A compiler's own code never trips the checks that are there for assembler.
  if (const auto* program = std::get_if<lang::Program>(&compiled)) {
    const lang::Outcome outcome = lang::run(*program, options);
    const auto is = [&](lang::Problem problem) { return outcome.error && outcome.error->problem == problem; };
    fuzz::require(!is(lang::Problem::StackTooShort) && !is(lang::Problem::NoSuchCall) &&
                  !is(lang::Problem::NothingToPrint));
    fuzz::require(outcome.error || outcome.stack.size() <= (options.language == lang::Language::Funx ? 1 : 0));
  }

  fuzz::check_hints(compiled, source, options.language);
  fuzz::check_session(source, options.language);
  return 0;
}
