#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "cli/core/notice.hpp"
#include "cli/core/pipeline/scan.hpp"
#include "lang/run.hpp"

namespace shapelang::cli {

/// A program, typed or drawn.
struct Source {
  std::string typed;
  lang::Language language = lang::Language::Shapelang;
  std::optional<Scan> scan;

  std::string_view text() const { return scan ? scan->reading.program : typed; }
};

/// Where a token is. For a drawn program the line is the row.
struct Place {
  lang::Position position;
  std::optional<std::size_t> figure;  ///< An index into the reading's figures.
};

class Places {
 public:
  /// The source must outlive this.
  explicit Places(const Source& source) : source_(&source), locator_(source.text()) {}

  Place of(lang::Span span) const;

 private:
  const Source* source_;
  lang::Locator locator_;
};

struct Execution {
  std::optional<lang::Program> program;  ///< None where it did not get that far.
  lang::Outcome outcome;
  std::optional<Notice> error;  ///< Of any stage: reading, compiling or running.
  std::optional<Notice> note;   ///< On a run that ended well.
};

/// Compiles the source in its own language. A picture that is unsure compiles only with `best_guess`.
Execution prepare(const Source& source, lang::RunOptions options, bool best_guess);

/// Prepares and runs.
Execution execute(const Source& source, const lang::RunOptions& options, bool best_guess);

}  // namespace shapelang::cli
