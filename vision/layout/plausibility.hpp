#pragma once

#include <span>
#include <string>

#include "vision/reading.hpp"

namespace shapelang::vision {

/// Costs are negative logarithms of how much rarer a thing makes a program.
struct PlausibilityOptions {
  /// About one program in ten has a slip, and there are some twenty ways to slip for each way to be right.
  double syntax_error = 5.3;
  double unset_variable = 4.3;  ///< It stops a program as surely, though it is a slip that comes more naturally.
  double new_variable = 2.2;
  double known_variable = -1.5;  ///< A letter that a program has used is likelier than any letter at large.
  double oddity = 2.5;           ///< For each of `07`, `IF 675`, `2 X` and a minus with nothing before it.
  double third_digit = 1.2;      ///< And for each after it.
};

/// How unlikely a pupil is to write a program.
struct Implausibility {
  double errors = 0;    ///< For what stops it.
  double oddities = 0;  ///< For what is legal, but seldom meant. These only tip a close reading.
};

/// The reading must be spelled out. A `?` may stand for any operand or operator.
Implausibility implausibility_of(const Reading& reading, std::span<const std::string> preset_variables,
                                 const PlausibilityOptions& options = {});

}  // namespace shapelang::vision
