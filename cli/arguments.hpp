#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "cli/catalogue/phrase.hpp"
#include "cli/io/console.hpp"
#include "cli/notice.hpp"
#include "cli/pipeline/inputs.hpp"
#include "cli/pipeline/scan.hpp"
#include "lang/run.hpp"
#include "vision/draw/output.hpp"

namespace shapelang::cli {

struct Arguments;
using Command = std::function<ExitCode(const Arguments&, const Console&, const Recognizer&)>;

enum class Stage : std::uint8_t { Tokens, Rpn, Asm };

/// A call, checked. A path is empty where its option was not given.
struct Arguments {
  std::string reply;  ///< The help or the version, if the call asks for that and not for a command.
  Command command;

  Tongue tongue = Tongue::English;
  bool json = false;
  bool verbose = false;
  std::size_t jobs = 0;  ///< 0 for one for each core.

  InputOptions inputs;
  ScanOptions scan;
  bool best_guess = false;
  std::filesystem::path overlay;
  std::filesystem::path debug_dir;

  lang::RunOptions run;
  bool trace = false;
  bool animate = false;
  std::size_t max_trace = 10'000;
  int steps_per_second = 2;
  std::optional<Stage> stage;  ///< None for the language's usual one.

  std::filesystem::path output;  ///< The drawing, the cards or the contact sheet.
  std::optional<vision::Alphabet> alphabet = vision::Alphabet::Inscribed;  ///< None for both, which only cards take.
  vision::Paper paper = vision::Paper::A4;
  bool as_is = false;
  bool list_failures = false;
};

/// Looks for `--language` ahead of parsing, since the help and the parser's complaints are translated too.
Tongue tongue_asked_for(std::span<const std::string> words);

/// Takes the words after the program's name. Throws Refusal.
Arguments parse_arguments(std::span<const std::string> words);

}  // namespace shapelang::cli
