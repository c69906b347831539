#include "cli/core/report/steps.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"
#include "cli/core/report/narrator.hpp"
#include "cli/core/report/text.hpp"
#include "lang/assembler/listing.hpp"
#include "lang/base/unicode.hpp"
#include "lang/expansion.hpp"
#include "lang/shape/lexer.hpp"

namespace shapelang::cli {
namespace {

using lang::Value;

constexpr std::size_t kLongestName = 400;  // In bytes: more than fills that width.
constexpr std::size_t kMostValuesShown = 12;

std::string token_at(const Source& source, lang::Span span) {
  const std::string_view text = span.in(source.text());
  if (lang::is_text_language(source.language)) return std::string(first_line_of(text.substr(0, kLongestName)));
  if (source.language == lang::Language::Assembler) return lang::to_upper(text);
  return lang::spelling(lang::Lexer(text).next(), text);
}

/// For each jump over the later branches of a Shapelang `IF`, the test that chose the branch before it.
std::unordered_map<lang::Address, lang::Address> tests_before_skips(const lang::Program& program) {
  std::unordered_map<lang::Address, lang::Address> tests;
  for (lang::Address address = 0; address < program.code.size(); ++address) {
    if (program.origins[address].purpose != lang::Purpose::TestsBranch) continue;
    const lang::Address last_of_branch = program.code[address].target - 1;
    if (program.origins[last_of_branch].purpose == lang::Purpose::SkipsBranches) tests.emplace(last_of_branch, address);
  }
  return tests;
}

std::string short_name_of(const Place& place, Locale locale) {
  if (place.figure) return words::kFigure.in(locale, {std::to_string(*place.figure + 1)});
  return std::to_string(place.position.line) + ':' + std::to_string(place.position.column);
}

}  // namespace

std::string StepView::show(Value value) const { return head_of(outcome->show(value), kWidestName); }

std::string stack_text(std::span<const Value> stack, const lang::Outcome& outcome) {
  std::string text = stack.size() > kMostValuesShown ? "…" : "";
  for (const Value value : stack.last(std::min(stack.size(), kMostValuesShown))) {
    text += (text.empty() ? "" : ", ") + head_of(outcome.show(value), kWidestName);
  }
  return '[' + text + ']';
}

std::vector<StepView> view_steps(const Source& source, const Execution& execution, std::span<const Value> first_stack,
                                 Locale locale) {
  std::vector<StepView> views;
  if (!execution.program) return views;
  const lang::Program& program = *execution.program;
  const lang::Listing listing(program);
  const Places places(source);
  const auto tests = tests_before_skips(program);
  lang::RpnWriter rpn(program, source.text());
  Narrator narrator(program, source.language, locale);
  std::span<const Value> before = first_stack;
  for (const lang::Step& step : execution.outcome.trace) {
    const lang::Span own = program.origins[step.address].span;
    const auto test = tests.find(step.address);
    const lang::Span lit = test != tests.end() ? program.origins[test->second].span : own;
    StepView view{.step = &step,
                  .span = lit,
                  .place = places.of(lit),
                  .token = head_of(token_at(source, lit), kWidestName),
                  .own_place = places.of(own),
                  .own_token = head_of(token_at(source, own), kWidestName),
                  .instruction = head_of(listing.instruction_at(step.address, kLongestName), kWidestName)};
    if (source.language == lang::Language::Shapelang) {
      const bool shrank = step.stack.size() < before.size();
      view.rpn = head_of(rpn.word(step.address, shrank, step.depth), kWidestName);
    }
    view.outcome = &execution.outcome;
    view.log = narrator.tell(view, before);
    view.calls = narrator.calls();
    views.push_back(std::move(view));
    before = step.stack;
  }
  return views;
}

std::string trace_table(std::span<const StepView> steps, Locale locale) {
  using Row = std::array<std::string, 5>;
  std::vector<Row> rows{{words::kStep.in(locale), words::kWhere.in(locale), words::kInstruction.in(locale),
                         words::kStepLog.in(locale), words::kStackHistory.in(locale)}};
  std::string rpn;
  for (const StepView& view : steps) {
    if (!view.rpn.empty()) rpn += ' ' + view.rpn;
    rows.push_back({std::to_string(rows.size()), short_name_of(view.place, locale) + ' ' + view.token, view.instruction,
                    view.log, stack_text(view.step->stack, *view.outcome)});
  }

  std::array<std::size_t, 4> widths{};  // The last column needs no padding.
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      widths.at(column) = std::max(widths.at(column), width_of(row.at(column)) + 2);
    }
  }
  std::string text = rpn.empty() ? "" : words::kRpn.in(locale) + ':' + rpn + "\n\n";
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column) text += padded(row.at(column), widths.at(column));
    text += row.back() + '\n';
  }
  return text;
}

}  // namespace shapelang::cli
