#pragma once

#include <cstdint>
#include <string>

namespace shapelang::vision {

/// A program that compiles, in any of the spellings that the language accepts, with blocks nested this deep.
std::string random_program(std::uint32_t seed, int depth);

}  // namespace shapelang::vision
