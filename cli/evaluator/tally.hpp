#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "cli/evaluator/truth.hpp"
#include "vision/reading.hpp"

namespace shapelang::evaluator {

/// The ways in which a picture fails.
enum class Outcome : std::uint8_t {
  Flagged,      ///< The reading did not claim to be right, or the file did not open.
  Silent,       ///< It claimed to be right, and was not.
  WrongShapes,  ///< Of a picture of loose shapes.
};
std::string_view name_of(Outcome outcome);

struct Failure {
  std::string file;
  Outcome outcome = Outcome::Flagged;
  std::string drawn;
  std::string read;
  std::size_t missed_shapes = 0;
  std::size_t extra_shapes = 0;
};

/// A figure that was missed has no `read`, and one that was made up has no `drawn`.
struct Confusion {
  std::optional<std::string> drawn;
  std::optional<std::string> read;
  friend auto operator<=>(const Confusion&, const Confusion&) = default;
};

/// The score of any number of pictures.
struct Tally {
  std::size_t right = 0;  ///< Sure and exactly as drawn; or, where no program is drawn, not sure.
  std::size_t flagged = 0;
  std::size_t silent = 0;

  std::size_t figures = 0;
  std::size_t figure_errors = 0;  ///< The edit distance between the figures drawn and those read.
  std::map<Confusion, std::size_t> confusions;

  std::size_t shapes = 0;
  std::size_t shapes_found = 0;  ///< Inside the box of a figure of that shape.
  std::size_t shapes_extra = 0;  ///< Readable figures beyond the number of shapes.

  std::vector<Failure> failures;
  std::map<std::string, std::size_t> failed_tags;

  std::size_t programs() const { return right + flagged + silent; }
  /// From 0 to 1.
  double figure_accuracy() const;
  Tally& operator+=(const Tally& other);
};

/// The tally of one picture. The reading's boxes are in the truth's pixels; there is none if the file did not open.
Tally judge(const Truth& truth, const std::optional<vision::Reading>& reading);

template <typename Key>
std::vector<std::pair<Key, std::size_t>> commonest_first(const std::map<Key, std::size_t>& counts) {
  std::vector<std::pair<Key, std::size_t>> ranked(counts.begin(), counts.end());
  std::ranges::sort(
      ranked, [](const auto& a, const auto& b) { return std::tie(b.second, a.first) < std::tie(a.second, b.first); });
  return ranked;
}

}  // namespace shapelang::evaluator
