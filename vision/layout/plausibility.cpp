#include "vision/layout/plausibility.hpp"

#include <algorithm>
#include <set>

#include "lang/shape/grammar.hpp"
#include "vision/definitions.hpp"

namespace shapelang::vision {
namespace {

/// A minus with nothing to subtract from, unless it opens a bracket, or a variable hard against another value.
bool are_odd_neighbours(std::string_view before, std::string_view token) {
  const bool after_value = is_number(before) || is_variable(before);
  if (token == "-") return !after_value && before != ")" && before != "(" && before != kUnknownToken;
  return (after_value && is_variable(token)) || (is_variable(before) && is_number(token));
}

/// A condition that is only a number, as where a comparison sign has been taken for a digit.
bool tests_a_number(std::span<const Figure> from) {
  if (from[0].token != "IF" && from[0].token != "ELIF" && from[0].token != "WHILE") return false;
  const auto after = std::ranges::find_if_not(from.subspan(1), is_number, &Figure::token);
  return after - from.begin() > 1 && after != from.end() && (after->token == "DO" || after->token == "(");
}

double oddities_of(const std::vector<Figure>& figures, const PlausibilityOptions& options) {
  double cost = 0;
  std::string number;
  bool any_joined = false;
  bool any_whole = false;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    const std::string& token = figures[i].token;
    const std::string_view before =
        i > 0 && figures[i - 1].row == figures[i].row ? std::string_view(figures[i - 1].token) : "";
    if (are_odd_neighbours(before, token) || tests_a_number(std::span(figures).subspan(i))) cost += options.oddity;
    if (!is_number(token)) continue;
    const bool joins = is_number(before) && !figures[i].apart;
    any_joined |= joins;
    any_whole |= token.size() > 1;
    if (!joins) number.clear();
    for (const char digit : token) {
      if (number == "0") cost += options.oddity;
      if (joins && number.size() >= 2) cost += options.third_digit;
      number += digit;
    }
  }
  // People who write a number in one outline do not spread another over several, or go on in the next.
  return cost + (any_joined && any_whole ? options.oddity : 0);
}

bool can_be_well_formed(const std::string& program) {
  if (program.find(kUnknownToken) == std::string::npos) return lang::is_well_formed(program);
  return std::ranges::any_of(std::string_view("1+"), [&](char stand_in) {
    std::string guess = program;
    std::ranges::replace(guess, kUnknownToken.front(), stand_in);
    return lang::is_well_formed(guess);
  });
}

}  // namespace

Implausibility implausibility_of(const Reading& reading, std::span<const std::string> preset_variables,
                                 const PlausibilityOptions& options) {
  const std::vector<Figure>& figures = reading.figures;
  Implausibility cost{can_be_well_formed(reading.program) ? 0 : options.syntax_error, oddities_of(figures, options)};
  std::set<std::string_view> known(preset_variables.begin(), preset_variables.end());
  known.merge(names_in_headers(figures));
  bool any_unset = false;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    if (!is_variable(figures[i].token)) continue;
    const bool is_new = known.insert(figures[i].token).second;
    cost.oddities += is_new ? options.new_variable : options.known_variable;
    any_unset |= is_new && (i + 1 == figures.size() || figures[i + 1].token != "=");
  }
  // A figure that is shown alone is no program yet, and had no room to set anything.
  if (any_unset && figures.size() > 1) cost.errors += options.unset_variable;
  return cost;
}

}  // namespace shapelang::vision
