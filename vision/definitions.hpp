#pragma once

#include <set>
#include <span>
#include <string_view>

#include "vision/alphabet.hpp"
#include "vision/reading.hpp"

namespace shapelang::vision {

/// The letters that need no `=`: the names and the parameters in the headers of functions.
inline std::set<std::string_view> names_in_headers(std::span<const Figure> figures) {
  std::set<std::string_view> names;
  bool in_header = false;
  for (const Figure& figure : figures) {
    const std::string_view token = figure.token;
    if (in_header && is_variable(token)) names.insert(token);
    in_header = token == "DEF" || (in_header && (is_variable(token) || token == "(" || token == ";"));
  }
  return names;
}

}  // namespace shapelang::vision
