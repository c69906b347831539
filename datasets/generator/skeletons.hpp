#pragma once

#include <optional>
#include <string_view>

#include "datasets/generator/sketch.hpp"

namespace shapelang::datasets {

/// A character from a made-up pen path, for where there is no recording of it.
Sketch made_up_character(std::string_view character, Random& random);

/// A common way to write a character that few of the recorded writers have. None where they have them all.
std::optional<Sketch> made_up_variant(std::string_view character, Random& random);

/// None for a character that is written alike everywhere.
std::optional<Sketch> made_up_continental_digit(std::string_view character, Random& random);

/// A sign from mathematics or a margin that stands for no token, such as π or an arrow.
Sketch made_up_foreign_sign(Random& random);

}  // namespace shapelang::datasets
