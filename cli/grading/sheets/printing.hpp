#pragma once

#include "cli/core/catalogue/phrase.hpp"
#include "cli/grading/formats/roster.hpp"
#include "cli/grading/sheets/layout.hpp"
#include "vision/alphabet.hpp"
#include "vision/draw/scene.hpp"

namespace shapelang::cli::grading {

/// As the key has it, such as `prints 10 10`.
std::string expectation_of(const TestCase& run, Locale locale);

/// Draws the pages of a worksheet, which count from 1. Throws ModuleError.
struct Printer {
  const Worksheet& worksheet;
  vision::Paper paper = vision::Paper::A4;
  vision::Alphabet alphabet = vision::Alphabet::Inscribed;  ///< Of the key to the figures, and of the solutions.
  Locale locale;

  /// A numbered copy has its number for an ID, and a box for the name.
  vision::scene::Scene pupils_page(int page, const Pupil& pupil, bool numbered) const;
  /// With the answers, and with no corner codes, so that it cannot be marked as a pupil's.
  vision::scene::Scene teachers_page(int page) const;
};

}  // namespace shapelang::cli::grading
