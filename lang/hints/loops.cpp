#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "lang/hints/hint.hpp"

namespace shapelang::lang {
namespace {

using enum Opcode;

constexpr std::size_t kMostNamed = 3;

/// A `while`: its condition is from `first` to `test`, and the jump back is `last`.
struct Loop {
  Address first = 0;
  Address test = 0;
  Address last = 0;
};

class LoopJudge {
 public:
  /// Only in Mango Bajito can a call read or change what is not its own.
  LoopJudge(const Program& program, Language language)
      : program_(program), calls_are_pure_(language != Language::Mango) {}

  Loop loop_ending_at(Address last) const {
    Loop loop{program_.code[last].target, program_.code[last].target, last};
    while (loop.test < last && program_.origins[loop.test].purpose != Purpose::TestsLoop) ++loop.test;
    return loop;
  }

  /// The last instruction from this place in the text. A session's earlier entries may have had the same spans.
  std::optional<Address> address_of(Span span) const {
    const auto& origins = program_.origins;
    const auto found = std::ranges::find(origins.rbegin(), origins.rend(), span, &Origin::span);
    return found == origins.rend() ? std::nullopt : std::optional(static_cast<Address>(origins.rend() - found - 1));
  }

  /// The variables that its condition tests. None if that may change, or there is another way out.
  std::optional<std::set<std::uint32_t>> steady_variables(const Loop& loop) const {
    std::set<std::uint32_t> tested;
    for (Address address = loop.first; address <= loop.last; ++address) {
      const Instruction& instruction = program_.code[address];
      const Opcode opcode = instruction.opcode;
      if (opcode == Opcode::Call && !calls_are_pure_) return std::nullopt;
      if (address <= loop.test) {
        if (opcode == Get || opcode == Fetch || opcode == Read || opcode == Length || opcode == Refer)
          return std::nullopt;
        if (opcode == Load) tested.insert(instruction.operand);
      } else if (leaves(loop, instruction) ||
                 ((opcode == Store || opcode == Refer) && tested.contains(instruction.operand)) || opcode == Assign) {
        return std::nullopt;
      }
    }
    return tested;
  }

  std::string names_of(const std::set<std::uint32_t>& variables) const {
    std::string names;
    for (std::size_t count = 0; const std::uint32_t variable : variables) {
      if (count++ == kMostNamed) return names + ", …";
      names += (names.empty() ? "" : ", ") + program_.variables[variable].substr(0, kLongestName);
    }
    return names;
  }

 private:
  static bool leaves(const Loop& loop, const Instruction& instruction) {
    const Opcode opcode = instruction.opcode;
    return opcode == Return || opcode == Halt || (info_of(opcode).jumps && instruction.target > loop.last);
  }

  const Program& program_;
  bool calls_are_pure_;
};

}  // namespace

std::optional<Hint> hint_from_loops(const Diagnostic& error, const Program& program, Language language) {
  using enum Problem;
  constexpr std::array kLimits{TooManySteps, OutOfMemory, TooMuchOutput, NumberTooLong};
  if (std::ranges::find(kLimits, error.problem) == kLimits.end()) return std::nullopt;
  // The loop is round the step that was stopped, or round the outermost call that led there, or the innermost.
  std::vector<Span> places{error.span};
  if (!error.calls.empty()) places.insert(places.end(), {error.calls.front().site, error.calls.back().site});

  const LoopJudge judge(program, language);
  for (const Span place : places) {
    const std::optional<Address> address = judge.address_of(place);
    for (Address last = address.value_or(program.code.size()); last < program.code.size(); ++last) {
      if (program.origins[last].purpose != Purpose::RepeatsLoop || program.code[last].target > address) continue;
      const auto variables = judge.steady_variables(judge.loop_ending_at(last));
      if (!variables) continue;
      const Hint::Cause cause = variables->empty() ? Hint::Cause::FixedCondition : Hint::Cause::SteadyCondition;
      return Hint{cause, program.origins[last].span, judge.names_of(*variables)};
    }
  }
  return std::nullopt;
}

}  // namespace shapelang::lang
