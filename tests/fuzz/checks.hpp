#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "lang/assembler/listing.hpp"
#include "lang/hints/hint.hpp"
#include "lang/session.hpp"

namespace shapelang::fuzz {

inline constexpr lang::Limits kTightLimits{.steps = 1500, .memory_bytes = 16384, .output_bytes = 512, .calls = 40};

inline std::string_view text_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool holds) {
  if (!holds) std::abort();
}

/// Runs the program straight through, and its listing step by step: both must end alike.
inline void check_program(const lang::Program& program) {
  lang::RunOptions options{.language = lang::Language::Assembler, .limits = kTightLimits};
  options.on_input = [](std::string_view prompt) { return std::to_string(prompt.size()); };
  const lang::Outcome direct = lang::run(program, options);
  options.trace_steps = kTightLimits.steps;  // Step by step, the machine takes no superinstruction.
  options.trace_frames = true;
  const lang::Compiled assembled = lang::compile(lang::Listing(program).text(), options);
  require(std::holds_alternative<lang::Program>(assembled));
  const lang::Outcome listed = lang::run(std::get<lang::Program>(assembled), options);
  require(direct.steps <= kTightLimits.steps && direct.output.size() <= kTightLimits.output_bytes);
  // A listing leaves out unused variables, so it may have room for a taller stack.
  const auto ran_out = [](const lang::Outcome& outcome) {
    return outcome.error && outcome.error->problem == lang::Problem::OutOfMemory;
  };
  if (ran_out(direct) || ran_out(listed)) return;
  // Collecting counts towards the limit on steps, and comes at other times with other constants.
  if (direct.steps != listed.steps && (direct.error || listed.error)) {
    const auto& first = direct.steps < listed.steps ? direct : listed;
    require(first.error && first.error->problem == lang::Problem::TooManySteps && first.steps < kTightLimits.steps);
    return;
  }
  require(direct.output == listed.output && direct.stack.size() == listed.stack.size() && direct.steps == listed.steps);
  for (std::size_t index = 0; index < direct.stack.size(); ++index) {
    require(direct.show(direct.stack[index]) == listed.show(listed.stack[index]));
  }
  require(direct.error.has_value() == listed.error.has_value());
}

/// Any hint at the first error must point into the text.
inline void check_hints(const lang::Compiled& compiled, std::string_view source, lang::Language language) {
  const auto* program = std::get_if<lang::Program>(&compiled);
  const std::optional<lang::Diagnostic> error =
      program != nullptr ? lang::run(*program, {.limits = kTightLimits}).error : std::get<lang::Diagnostic>(compiled);
  if (!error) return;
  std::optional<lang::Hint> hint = lang::hint_from_words(*error, source, language);
  if (!hint && program != nullptr) hint = lang::hint_from_loops(*error, *program, language);
  require(!hint || (hint->span.length > 0 && hint->span.end() <= source.size()));
}

/// Enters each half of the text twice. A session that is spared the entries that do not compile must do the same.
inline void check_session(std::string_view source, lang::Language language) {
  const lang::RunOptions options{.language = language, .limits = {.steps = 1500, .output_bytes = 512, .calls = 40}};
  lang::Session session(options);
  lang::Session spared(options);
  const std::size_t middle = std::min(source.find('\n', source.size() / 2), source.size());
  for (int turn = 0; turn < 4; ++turn) {
    const std::string_view entry = turn % 2 == 0 ? source.substr(0, middle) : source.substr(middle);
    session.progress_of(entry);
    const lang::Outcome outcome = session.enter(entry);
    if (!session.has_run()) continue;
    const lang::Outcome other = spared.enter(entry);
    require(spared.has_run() && session.functions().size() == spared.functions().size());
    // Collecting counts towards the limit on steps, and a mistake may leave constants behind.
    if (outcome.steps != other.steps && (outcome.error || other.error)) return;
    require(outcome.output == other.output && session.variables() == spared.variables());
  }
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
