#pragma once

#include "datasets/generator/page.hpp"

namespace shapelang::datasets {

/// The kinds of training page. Only the first two are for the detector.
enum class Mix : std::uint8_t {
  Varied,        ///< The widest variety, some of it barely legible.
  Classroom,     ///< More like the pages that a class hands in.
  Inscriptions,  ///< Inscribed figures alone, with many whole numbers.
  Shapes,        ///< Plain figures alone.
  Careless,      ///< As `Inscriptions`, with more poor pens and hurried hands.
};

/// Any tool and habits, with its figures in no order, and now and then no figures at all.
Page make_training_page(Mix mix, const Materials& materials, Random& random);

}  // namespace shapelang::datasets
