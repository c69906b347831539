#pragma once

#include <string>
#include <vector>

#include "datasets/generator/random.hpp"
#include "vision/alphabet.hpp"

namespace shapelang::datasets {

/// The design of each figure, row by row.
using Rows = std::vector<std::vector<const vision::Design*>>;

/// A small program of the kind set in class. About one in ten has a slip: one figure swapped for another.
Rows random_program(vision::Alphabet alphabet, Random& random);

/// Figures in no order, so that a classifier sees each about equally often and learns nothing from neighbours.
Rows random_figures(vision::Alphabet alphabet, Random& random);

/// Inscribed figures in no order, a third of them numbers of up to four digits.
Rows random_inscriptions(Random& random);

/// Gives about one figure in twelve to a keyword, which brings them nearer to their share of real programs.
void add_keywords(Rows& rows, Random& random);

/// The same for the figures that pass for a part of their neighbour, for a crossing out or for a hole.
void add_easily_lost(Rows& rows, Random& random);

/// The figures of a text with spaces between tokens; `?` is a foreign sign.
/// Throws std::invalid_argument if the alphabet lacks one.
Rows figures_of(const std::string& program, vision::Alphabet alphabet);

/// The text that a reader should give, with neighbouring digits joined.
std::string text_of(const Rows& rows);

}  // namespace shapelang::datasets
