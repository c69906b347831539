#pragma once

#include <optional>
#include <string>
#include <vector>

#include "vision/alphabet.hpp"
#include "vision/draw/output.hpp"

namespace shapelang::vision {

/// Everything that the deck says in words, in the reader's language. It is printed as it is, never as markup.
struct CardWords {
  std::string title;      ///< Heads the key.
  std::string inscribed;  ///< Heads the key's half for figures with a glyph inside.
  std::string plain;      ///< Heads its other half.
  std::string numbers;    ///< This and the next three label the key's rows.
  std::string operators;
  std::string control;  ///< Keywords and brackets.
  std::string variables;
  std::vector<std::string> tips;  ///< Up to five sentences at the foot of the key.
  std::string cutting_hint;       ///< One line at the foot of each sheet of cards.
};

struct CardOptions {
  std::optional<Alphabet> alphabet = Alphabet::Inscribed;  ///< Of the deck; none gives both. The key shows both.
  Paper paper = Paper::A4;
};

/// The cards of one alphabet, in the order in which they are printed.
std::vector<const Design*> deck_of(Alphabet alphabet);

/// The bytes of a PDF: a one-page key, then the sheets of cards. Throws ModuleError.
std::string draw_cards(const CardWords& words, const CardOptions& options = {});

}  // namespace shapelang::vision
