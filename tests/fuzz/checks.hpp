#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "lang/assembler/listing.hpp"
#include "lang/run.hpp"

namespace shapelang::fuzz {

inline constexpr lang::Limits kTightLimits{.steps = 500, .memory_bytes = 1024, .output_bytes = 512};

inline std::string_view text_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool holds) {
  if (!holds) std::abort();
}

/// Runs the program straight through, and its listing step by step: both must end alike.
inline void check_program(const lang::Program& program) {
  lang::RunOptions options{.language = lang::Language::Assembler, .limits = kTightLimits};
  const lang::Outcome direct = lang::run(program, options);
  options.trace_steps = 50;
  const lang::Outcome listed = lang::run(lang::Listing(program).text(), options);
  require(direct.steps <= kTightLimits.steps && direct.output.size() <= kTightLimits.output_bytes);
  // A listing leaves out unused variables, so it may have room for a taller stack.
  if (direct.error && direct.error->problem == lang::Problem::OutOfMemory) return;
  require(direct.output == listed.output && direct.stack == listed.stack && direct.steps == listed.steps);
  require(direct.error.has_value() == listed.error.has_value());
}

/// Text must give either an error that points into it, or a sound program.
inline void check_compiled(const lang::Compiled& compiled, std::string_view source) {
  if (const auto* error = std::get_if<lang::Diagnostic>(&compiled)) {
    require(error->span.length > 0 && error->span.offset + error->span.length <= source.size());
  } else {
    check_program(std::get<lang::Program>(compiled));
  }
}

}  // namespace shapelang::fuzz
