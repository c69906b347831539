#pragma once

#include "datasets/generator/page.hpp"

namespace shapelang::datasets {

/// The kinds of training page. Only the first three are for the detector.
enum class Mix : std::uint8_t {
  Varied,        ///< The widest variety, some of it barely legible.
  Classroom,     ///< More like the pages that a class hands in.
  Crowded,       ///< As `Classroom`, with more bare signs, touching figures, cards and things round the program.
  Inscriptions,  ///< Inscribed figures alone, with many whole numbers.
  Shapes,        ///< Plain figures alone.
  Careless,      ///< As `Inscriptions`, with more poor pens and hurried hands.
};

/// Keeps only the first few rows, and the start of each.
void shorten(Rows& rows, int most_rows, int least_length, int most_length, Random& random);

/// Short rows with wide gaps, and often a bar or a bracket at an end: with no close neighbour it is still a figure.
void spread_out(PageOptions& options, Rows& rows, Random& random);

/// Now and then, glyphs with no outline, or figures over or under crossed-out ones.
void add_doubtful_work(PageOptions& options, Rows& rows, Random& random);

/// Now and then, uneven figures, wandering or boxed rows, or a large title or drawings beside a short program.
void vary_layout(PageOptions& options, Rows& rows, Random& random);

struct PagePlan {
  Rows rows;
  PageOptions options;
};

/// Any tool and habits, with its figures in no order.
PagePlan plan_training_page(Mix mix, Random& random);

/// Such a page, or now and then one with no figures at all.
Page make_training_page(Mix mix, const Materials& materials, Random& random);

/// For a page such as the reader is given: any tool, and at most one habit.
PageOptions pupils_page_options(Random& random);

}  // namespace shapelang::datasets
