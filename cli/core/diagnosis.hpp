#pragma once

#include <optional>
#include <string_view>

#include "cli/core/notice.hpp"
#include "lang/run.hpp"

namespace shapelang::cli {

/// `notice_of`, with the likely cause where the error is a beginner's usual one. Its code stays the same.
/// `program` is null where the source did not compile.
Notice diagnose(const lang::Diagnostic& error, std::string_view source, lang::Language language,
                const lang::Program* program = nullptr);

/// What is worth telling of a run that ended well.
std::optional<Notice> note_on(const lang::Outcome& outcome, std::string_view source, lang::Language language);

}  // namespace shapelang::cli
