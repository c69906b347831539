#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/core/catalogue/phrase.hpp"
#include "lang/run.hpp"

namespace shapelang::cli {

/// With several inputs the highest wins.
enum class ExitCode : std::uint8_t { Done, ProgramError, BadInput, Unsure };

/// An error or a doubt, not yet put into any language.
struct Notice {
  Message message;
  std::vector<std::string> details;
  ExitCode exit_code = ExitCode::BadInput;
  std::string_view kind = "input";
  std::optional<lang::Span> span;  ///< In the program's text.
  std::vector<lang::Call> calls;

  /// Safe to show on a terminal, whatever the details hold.
  std::string what(Locale locale) const;
  std::string advice(Locale locale) const;

  /// With advice that can be followed there.
  Notice at_a_camera() const;
  Notice without_flags() const;
};

/// Ends the work on one input, or on a call that is wrong.
class UserError : public std::exception {
 public:
  explicit UserError(Notice reason) : notice(std::move(reason)) {}
  explicit UserError(const Message& message, std::vector<std::string> details = {})
      : notice{message, std::move(details)} {}

  const char* what() const noexcept override { return "refused"; }

  Notice notice;
};

Notice notice_of(const lang::Diagnostic& diagnostic, lang::Language language = lang::Language::Shapelang);

/// Why a file does not open, from an `errno` value.
Notice notice_of_unopened(int system_error);

/// Explains whatever decoding, drawing or a `UserError` threw, and owns up to anything else.
Notice notice_of(const std::exception& exception);

}  // namespace shapelang::cli
