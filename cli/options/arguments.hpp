#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "cli/core/io/console.hpp"
#include "cli/core/notice.hpp"
#include "cli/core/pipeline/common_options.hpp"
#include "cli/core/pipeline/inputs.hpp"
#include "vision/draw/output.hpp"

namespace shapelang::cli {

struct Arguments;
using Command = std::function<ExitCode(const Arguments&, const Console&, const Recognizer&)>;

enum class Stage : std::uint8_t { Tokens, Rpn, Asm };

/// A call, checked. A path is empty where its option was not given.
struct Arguments : CommonOptions {
  std::string reply;  ///< The help or the version, if the call asks for that and not for a command.
  Command command;

  bool verbose = false;
  std::size_t jobs = 0;  ///< 0 for one for each core.

  InputOptions inputs;
  std::filesystem::path overlay;
  std::filesystem::path debug_dir;

  bool animate = false;
  std::optional<Stage> stage;  ///< None for the language's usual one.

  std::filesystem::path output;  ///< The drawing, the cards or the contact sheet.
  std::optional<vision::Alphabet> alphabet = vision::Alphabet::Inscribed;  ///< None for both, which only cards take.
  vision::Paper paper = vision::Paper::A4;
  bool as_is = false;
  bool list_failures = false;
};

}  // namespace shapelang::cli
