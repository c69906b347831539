#include "cli/core/diagnosis.hpp"

#include <string>

#include "cli/core/catalogue/hints.hpp"
#include "cli/core/printable.hpp"
#include "lang/hints/hint.hpp"

namespace shapelang::cli {
namespace {

using Cause = lang::Hint::Cause;

constexpr std::size_t kWidestSuggestion = 60;

std::string flag_for(lang::Problem limit) {
  if (limit == lang::Problem::OutOfMemory) return "--max-memory";
  return limit == lang::Problem::TooMuchOutput ? "--max-output" : "--max-steps";
}

void apply(const lang::Hint& hint, std::string_view source, Notice& notice) {
  Message& message = notice.message;
  const auto blame_the_word = [&](const Phrase& what, const Advice& advice) {
    notice.details = {head_of(hint.span.in(source), kWidestSuggestion)};
    message = {message.code, what, advice};
  };
  switch (hint.cause) {
    case Cause::Misspelling:
      blame_the_word(hints::kUnknownWord, hints::kDidYouMean);
      break;
    case Cause::ForeignWord:
      blame_the_word(hints::kForeignWord, hints::kWriteInstead);
      break;
    case Cause::BrokenHeader:
      blame_the_word(hints::kBrokenHeader, hints::kWholeHeader);
      break;
    case Cause::SignAfterValues:
      blame_the_word(hints::kSignAfterValues, hints::kSignBetween);
      break;
    case Cause::ComparesToStore:
      message.advice = hints::kStoreWithArrow;
      break;
    case Cause::SteadyCondition:
    case Cause::FixedCondition:
      message.advice = hint.cause == Cause::FixedCondition ? hints::kFixedCondition : hints::kSteadyCondition;
      notice.calls.clear();  // They led to wherever the limit fell.
      break;
  }
  notice.details.resize(1);
  notice.details.push_back(head_of(hint.suggestion, kWidestSuggestion));
  notice.span = hint.span;
}

}  // namespace

Notice diagnose(const lang::Diagnostic& error, std::string_view source, lang::Language language,
                const lang::Program* program) {
  Notice notice = notice_of(error, language);
  if (const auto word = lang::hint_from_words(error, source, language)) {
    apply(*word, source, notice);
  } else if (const auto loop = program != nullptr ? lang::hint_from_loops(error, *program, language) : std::nullopt) {
    apply(*loop, source, notice);
    notice.details.push_back(flag_for(error.problem));
  }
  return notice;
}

std::optional<Notice> note_on(const lang::Outcome& outcome, std::string_view source, lang::Language language) {
  if (!outcome.unreached) return std::nullopt;
  Notice note{hints::kUnreached, {}, ExitCode::Done, "note", outcome.unreached};
  // To Funx, `a and b` is three statements.
  const auto hint = lang::hint_from_words({lang::Problem::UnsetVariable, *outcome.unreached}, source, language);
  if (hint && hint->cause == Cause::ForeignWord) apply(*hint, source, note);
  return note;
}

}  // namespace shapelang::cli
