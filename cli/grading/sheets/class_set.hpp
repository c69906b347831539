#pragma once

#include <functional>
#include <optional>

#include "cli/core/notice.hpp"
#include "cli/grading/sheets/printing.hpp"

namespace shapelang::cli::grading {

/// The copies of a worksheet that go into one PDF.
struct PrintRun {
  enum class Kind : std::uint8_t { Named, Numbered, Key };

  static PrintRun numbered(int first, int count);
  static PrintRun key() { return {Kind::Key, {Pupil()}}; }

  Kind kind = Kind::Named;
  Roster pupils;
  bool duplex = false;  ///< Each copy starts on a new sheet of paper.
};

/// Told of each printed page, with its number in the PDF.
using PageListener = std::function<void(int number, const Pupil& pupil, const PageLayout& layout)>;

/// Throws ModuleError.
void print_copies(const Printer& printer, const PrintRun& run, const vision::scene::ByteSink& write,
                  const PageListener& on_page = {});

/// Worth knowing before thirty copies are printed. Throws ModuleError.
std::optional<Notice> warning_of_missing_font(const Spec& spec, const Roster& pupils);

}  // namespace shapelang::cli::grading
