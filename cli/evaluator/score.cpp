#include "cli/evaluator/score.hpp"

#include <fmt/core.h>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"

namespace shapelang::cli {
namespace {

using std::to_string;

constexpr std::size_t kMostListed = 8;

std::string percent(double fraction) { return fmt::format("{:.1f}", 100 * fraction); }
std::string percent(std::size_t part, std::size_t whole) {
  return percent(whole == 0 ? 1 : static_cast<double>(part) / static_cast<double>(whole));
}

std::string on_one_line(std::string_view program) {
  std::string text;
  for (const std::string_view row : lines_of(program)) text += (text.empty() ? "" : " ¶ ") + printable(row);
  return text;
}

template <typename Key, typename Namer>
std::string ranking(const Phrase& heading, const std::map<Key, std::size_t>& counts, Locale locale, Namer name) {
  if (counts.empty()) return {};
  auto ranked = evaluator::commonest_first(counts);
  ranked.resize(std::min(ranked.size(), kMostListed));
  std::string text = "  " + heading.in(locale) + '\n';
  for (const auto& [key, count] : ranked) text += fmt::format("  {:>5}  {}\n", count, printable(name(key)));
  return text;
}

}  // namespace

std::string describe(const evaluator::Failure& failure, Locale locale, const std::string& indent) {
  const std::string file = printable(failure.file) + ": ";
  if (failure.outcome == evaluator::Outcome::WrongShapes) {
    return file + words::kMissedShapes.in(locale, {to_string(failure.missed_shapes), to_string(failure.extra_shapes)});
  }
  return file + (failure.outcome == evaluator::Outcome::Silent ? words::kSilent : words::kFlagged).in(locale) + '\n' +
         indent + words::kDrawn.in(locale, {on_one_line(failure.drawn)}) + '\n' + indent +
         words::kRead.in(locale, {on_one_line(failure.read)});
}

std::string describe(const std::string& set, const evaluator::Tally& tally, bool list_failures, Locale locale) {
  std::string text;
  const auto add_headline = [&](const std::string& score) { text += printable(set) + ": " + score + '\n'; };
  if (tally.programs() > 0) {
    add_headline(words::kProgramScore.in(
        locale, {to_string(tally.right), to_string(tally.programs()), percent(tally.right, tally.programs()),
                 to_string(tally.flagged), to_string(tally.silent)}));
  }
  if (tally.shapes > 0 || tally.programs() == 0) {
    add_headline(
        words::kShapeScore.in(locale, {to_string(tally.shapes_found), to_string(tally.shapes),
                                       percent(tally.shapes_found, tally.shapes), to_string(tally.shapes_extra)}));
  }
  if (tally.figures > 0) {
    text += "  " + words::kFigureScore.in(locale, {percent(tally.figure_accuracy()), to_string(tally.figures)}) + '\n';
  }
  text += ranking(words::kConfusions, tally.confusions, locale, [&](const evaluator::Confusion& confusion) {
    const std::string nothing = words::kNothing.in(locale);
    return confusion.drawn.value_or(nothing) + "  →  " + confusion.read.value_or(nothing);
  });
  text += ranking(words::kFailedTags, tally.failed_tags, locale, [](const std::string& tag) { return tag; });
  if (list_failures) {
    for (const evaluator::Failure& failure : tally.failures) text += "  " + describe(failure, locale, "    ") + '\n';
  }
  return text;
}

}  // namespace shapelang::cli
