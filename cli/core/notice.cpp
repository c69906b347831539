#include "cli/core/notice.hpp"

#include <cerrno>
#include <system_error>

#include "cli/core/catalogue/files.hpp"
#include "cli/core/catalogue/pictures.hpp"
#include "cli/core/catalogue/programs.hpp"
#include "cli/core/printable.hpp"
#include "lang/base/limits.hpp"
#include "lang/vm/value.hpp"
#include "vision/decode/error.hpp"
#include "vision/draw/error.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::cli {
namespace {

constexpr std::size_t kWidestToken = 40;
constexpr std::size_t kWidestMessage = 1000;

std::string detail_of(const lang::Diagnostic& diagnostic) {
  using enum lang::Problem;
  const lang::Problem problem = diagnostic.problem;
  if (problem != ProgramTooLong && problem != OutOfMemory && problem != TooMuchOutput) {
    return head_of(diagnostic.detail, problem == Raised ? kWidestMessage : kWidestToken);
  }
  const auto bytes = lang::parse_value(diagnostic.detail).value_or(lang::Value()).integer();
  return std::to_string(static_cast<std::size_t>(bytes) / lang::kMebibyte);
}

Notice notice_of_undecoded(const vision::DecodeError& error) {
  using enum vision::DecodeError::Kind;
  const std::vector<std::string> details{error.format, error.what()};
  switch (error.kind) {
    case CannotOpen:
      return notice_of_unopened(error.system_error);
    case Empty:
      return {messages::kEmptyFile};
    case NotAPicture:
      return {messages::kNotAPicture};
    case UnsupportedFormat:
      return {messages::kUnsupportedFormat, details};
    case UnsupportedKind:
      return {messages::kUnsupportedKind, details};
    case CutOff:
      return {messages::kFileCutOff, details};
    case Encrypted:
      return {messages::kEncrypted, details};
    case TooLarge:
      return {
          messages::kPictureTooLarge,
          {std::to_string(error.width), std::to_string(error.height), std::to_string(error.max_pixels / 1'000'000)}};
    case Damaged:
      break;
  }
  return {messages::kDamaged, details};
}

Notice notice_of_undrawn(const vision::DrawError& error) {
  using enum vision::DrawError::Kind;
  const std::vector<std::string> details{std::to_string(error.count), std::to_string(error.limit)};
  switch (error.kind) {
    case NothingToDraw:
      return {messages::kNothingToDraw};
    case BrokenProgram:
      return {messages::kBrokenProgram, {}, ExitCode::ProgramError, "syntax"};
    case NotInPlain:
      return {messages::kNotInPlain, {}, ExitCode::ProgramError, "syntax"};
    case TooManyVariables:
      return {messages::kTooManyVariables, details, ExitCode::ProgramError, "limit"};
    case TooManyFigures:
      return {messages::kTooManyToDraw, details, ExitCode::ProgramError, "limit"};
    case TooLarge:
      break;
  }
  return {messages::kDrawingTooLarge, details, ExitCode::ProgramError, "limit"};
}

}  // namespace

std::string Notice::what(Locale locale) const { return printable(message.what.in(locale, details)); }

std::string Notice::advice(Locale locale) const { return printable(message.advice.text.in(locale, details)); }

Notice Notice::at_a_camera() const {
  Notice notice = *this;
  if (!message.at_a_camera.text.empty()) notice.message.advice = message.at_a_camera;
  return notice;
}

Notice Notice::without_flags() const {
  Notice notice = *this;
  if (!message.advice.without_flags.empty()) notice.message.advice = message.advice.without_flags;
  return notice;
}

Notice notice_of(const lang::Diagnostic& diagnostic, lang::Language language) {
  const auto own_words = lang::is_text_language(language) ? message_for_text(diagnostic.problem) : std::nullopt;
  Notice notice{own_words.value_or(message_for(diagnostic.problem)),
                {detail_of(diagnostic)},
                ExitCode::ProgramError,
                lang::name_of(lang::kind_of(diagnostic.problem))};
  if (diagnostic.span.length > 0) notice.span = diagnostic.span;
  for (const std::string& detail : diagnostic.more) notice.details.push_back(head_of(detail, kWidestToken));
  notice.calls = diagnostic.calls;
  return notice;
}

Notice notice_of_unopened(int system_error) {
  if (system_error == ENOENT || system_error == ENOTDIR) return {messages::kNoSuchFile};
  if (system_error == EACCES) return {messages::kNoPermission};
  return {messages::kCannotOpen, {std::generic_category().message(system_error)}};
}

Notice notice_of(const std::exception& exception) {
  if (const auto* refusal = dynamic_cast<const UserError*>(&exception)) return refusal->notice;
  if (const auto* error = dynamic_cast<const vision::DecodeError*>(&exception)) return notice_of_undecoded(*error);
  if (const auto* error = dynamic_cast<const vision::DrawError*>(&exception)) return notice_of_undrawn(*error);
  if (const auto* error = dynamic_cast<const vision::ModuleError*>(&exception)) {
    return {messages::kNotInstalled, {error->file, error->what()}};
  }
  return {messages::kUnexpected, {exception.what()}};
}

}  // namespace shapelang::cli
