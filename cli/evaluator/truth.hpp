#pragma once

#include <cstddef>
#include <opencv2/core/types.hpp>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "vision/alphabet.hpp"

namespace shapelang::evaluator {

struct TrueShape {
  vision::Shape shape;
  cv::Point2d centre;  ///< In the pixels of the picture as a viewer shows it.
};

/// What one picture really shows: a program, no program at all, or loose shapes.
struct Truth {
  std::string file;
  std::string program;              ///< Spelled as a reading is; empty for a picture with no program.
  std::vector<std::string> tokens;  ///< One for each figure, so 12 is two.
  std::vector<std::string> tags;
  std::optional<std::vector<TrueShape>> shapes;
};

class TruthError : public std::runtime_error {
 public:
  TruthError(std::size_t line_number, const std::string& detail) : std::runtime_error(detail), line(line_number) {}

  std::size_t line;  ///< From 1.
};

/// Takes the UTF-8 text of a `truth.jsonl`. Throws TruthError.
std::vector<Truth> parse_truths(std::string_view text);

}  // namespace shapelang::evaluator
