#pragma once

#include <nlohmann/json_fwd.hpp>
#include <ostream>

#include "datasets/generator/page.hpp"

namespace shapelang::datasets {

/// Training begins with the widest variety, and ends among pages more like those that a class hands in.
enum class Mix : std::uint8_t { Varied, Classroom };

/// A page for training: any tool, alphabet and habits, its figures in no order, and now and then no figures at all.
Page make_training_page(Mix mix, const Materials& materials, Random& random);

/// Appends the page as the detector sees it, with its boxes and its program's ink. models/detector.py reads it.
void write_view(std::ostream& stream, const Page& page, Random& random);

/// Appends labelled crops of the page's marks, and of what a detector might take for one: to `inscriptions` for
/// models/inscriptions.py, and the plain figures to `shapes` for models/shapes.py.
void write_crops(std::ostream& inscriptions, std::ostream& shapes, const Page& page, Mix mix, Random& random);

/// The names behind the numbers in the records, for each of the networks' outputs.
nlohmann::json sample_labels();

}  // namespace shapelang::datasets
