#include "cli/core/report/text.hpp"

#include <algorithm>

#include "cli/core/catalogue/words.hpp"
#include "cli/core/printable.hpp"

namespace shapelang::cli {
namespace {

constexpr std::size_t kExcerptWidth = 76;

std::string lines_for(std::span<const lang::Call> calls, const Places& places, Locale locale) {
  std::string lines;
  for (const lang::Call& call : calls.first(std::min(calls.size(), kMostCallsTold))) {
    const std::string line =
        words::kCalledAt.in(locale, {head_of(call.function, kWidestName), name_of(places.of(call.site), locale)});
    lines += "  " + (call.times > 1 ? words::kTimes.in(locale, {line, std::to_string(call.times)}) : line) + '\n';
  }
  return calls.size() > kMostCallsTold ? lines + "  " + words::kMoreCalls.in(locale) + '\n' : lines;
}

}  // namespace

std::string result_line(lang::Language language, const lang::Outcome& outcome) {
  const std::optional<lang::Value> result = outcome.result();
  return result && language == lang::Language::Shapelang ? to_string(*result) + '\n' : "";
}

std::string_view first_line_of(std::string_view text) { return text.substr(0, text.find('\n')); }

Excerpt excerpt_at(std::string_view text, lang::Span span, std::size_t width) {
  span.length = static_cast<std::uint32_t>(first_line_of(span.in(text)).size());
  std::string_view before = text.substr(0, span.offset);
  before.remove_prefix(before.rfind('\n') + 1);  // Not found, plus one, is nothing.
  std::string_view after = text.substr(span.offset + span.length);
  after = after.substr(0, after.find('\n'));

  Excerpt excerpt{.token = head_of(span.in(text), width / 3)};
  const std::size_t room = width - std::min(width, width_of(excerpt.token));
  excerpt.before = tail_of(before, room - std::min(room, width_of(head_of(after, room / 3))));
  excerpt.after = head_of(after, room - std::min(room, width_of(excerpt.before)));
  return excerpt;
}

std::string name_of(const Label& label, Locale locale) {
  const std::string file = printable(label.file);
  return label.has_other_pages ? file + ", " + words::kPage.in(locale, {std::to_string(label.page)}) : file;
}

std::string name_of(const Place& place, Locale locale) {
  const std::string line = std::to_string(place.position.line);
  if (place.figure) return words::kRowAndFigure.in(locale, {line, std::to_string(*place.figure + 1)});
  return words::kLineAndColumn.in(locale, {line, std::to_string(place.position.column)});
}

std::string taken_back(const vision::Reading& reading, const std::string& subject, Locale locale) {
  using Reason = vision::Ignored::Reason;
  std::string text;
  const auto add = [&](Reason reason, const Phrase& phrase) {
    const auto count = std::ranges::count(reading.ignored, reason, &vision::Ignored::reason);
    if (count > 0) text.append(text.empty() ? "" : " ").append(phrase.in(locale, {std::to_string(count)}));
  };
  add(Reason::CrossedOut, words::kCrossedOut);
  add(Reason::RubbedOut, words::kRubbedOut);
  return text.empty() ? text : subject + (subject.empty() ? "" : ": ") + text + '\n';
}

std::string explain(const Notice& notice, const std::string& subject, Locale locale, const Source* source) {
  std::string where = subject;
  std::string pointer;
  if (source != nullptr && notice.span) {
    const Places places(*source);
    where += (where.empty() ? "" : ", ") + name_of(places.of(*notice.span), locale);
    const Excerpt excerpt = excerpt_at(source->text(), *notice.span, kExcerptWidth);
    pointer = "    " + excerpt.before + excerpt.token + excerpt.after + "\n    " +
              std::string(width_of(excerpt.before), ' ') +
              std::string(std::max<std::size_t>(width_of(excerpt.token), 1), '^') + '\n' +
              lines_for(notice.calls, places, locale);
  }
  return where + (where.empty() ? "" : ": ") + notice.what(locale) + '\n' + pointer + "  " +
         words::kAdvice.in(locale, {notice.advice(locale)}) + '\n';
}

}  // namespace shapelang::cli
