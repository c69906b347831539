#pragma once

#include <cstddef>
#include <string>

#include "lang/vm/state.hpp"

namespace shapelang::lang {

/// As `PRINT` shows it. It stops soon after `most` bytes, so a longer result is not the whole.
std::string printed(Value value, const State& state, std::size_t most);

/// For someone who watches a program: texts are in quotes, and a long value is cut short.
std::string described(Value value, const State& state);

/// The same, but with every digit of a big integer, for as long as they take no more than the limit on steps together.
class ExactDescriber {
 public:
  explicit ExactDescriber(const State& state) : state_(state) {}

  std::string operator()(Value value);

 private:
  const State& state_;
  double steps_ = 0;
};

}  // namespace shapelang::lang
