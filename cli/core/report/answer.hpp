#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "cli/core/notice.hpp"
#include "cli/core/pipeline/execution.hpp"
#include "cli/core/pipeline/inputs.hpp"
#include "vision/draw/transcript.hpp"

namespace shapelang::cli {

/// All that a command has to say about one input.
struct Answer {
  struct Drawing {
    std::string file;
    vision::Transcript transcript;
  };

  Label label;
  std::optional<Source> source;  ///< None where the input could not be read.
  std::optional<Notice> error;
  ExitCode exit_code = ExitCode::Done;

  std::optional<Execution> execution;  ///< From `run`.
  std::optional<std::string> stage;    ///< From `compile`.
  std::optional<Drawing> drawing;      ///< From `draw` and `--draw-result`.

  struct Moment {
    std::int64_t frame = 0;
  };
  std::optional<Moment> moment;  ///< From `live`.

  const Scan* scan() const { return source && source->scan ? &*source->scan : nullptr; }
};

}  // namespace shapelang::cli
