#pragma once

#include <cstddef>
#include <string>

#include "lang/vm/state.hpp"

namespace shapelang::lang {

/// As `PRINT` shows it. It stops soon after `most` bytes, so a longer result is not the whole.
std::string printed(Value value, const State& state, std::size_t most);

/// For someone who watches a program: texts are in quotes, and a long value is cut short.
std::string described(Value value, const State& state);

}  // namespace shapelang::lang
