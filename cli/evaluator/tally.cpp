#include "cli/evaluator/tally.hpp"

#include <array>
#include <numeric>

namespace shapelang::evaluator {
namespace {

using vision::Figure;

/// A truth's program does not say which digits share an outline, so numbers are compared digit by digit.
std::vector<std::string> tokens_of(const std::vector<Figure>& figures) {
  std::vector<std::string> tokens;
  for (const Figure& figure : figures) {
    if (vision::is_number(figure.token)) {
      for (const char digit : figure.token) tokens.emplace_back(1, digit);
    } else {
      tokens.push_back(figure.token);
    }
  }
  return tokens;
}

/// The fewest changes that turn the tokens drawn into those read.
std::vector<Confusion> differences(const std::vector<std::string>& drawn, const std::vector<std::string>& read) {
  std::vector<std::vector<std::uint32_t>> cost(drawn.size() + 1, std::vector<std::uint32_t>(read.size() + 1));
  const auto by_pairing = [&](std::size_t i, std::size_t j) {
    return cost[i - 1][j - 1] + (drawn[i - 1] == read[j - 1] ? 0 : 1);
  };
  std::iota(cost[0].begin(), cost[0].end(), 0);
  for (std::size_t i = 1; i <= drawn.size(); ++i) {
    cost[i][0] = cost[i - 1][0] + 1;
    for (std::size_t j = 1; j <= read.size(); ++j) {
      cost[i][j] = std::min({by_pairing(i, j), cost[i - 1][j] + 1, cost[i][j - 1] + 1});
    }
  }

  std::vector<Confusion> found;
  for (std::size_t i = drawn.size(), j = read.size(); cost[i][j] > 0;) {
    if (i > 0 && j > 0 && cost[i][j] == by_pairing(i, j)) {
      --i;
      --j;
      if (drawn[i] != read[j]) found.push_back({drawn[i], read[j]});
    } else if (i > 0 && cost[i][j] == cost[i - 1][j] + 1) {
      found.push_back({drawn[--i], std::nullopt});
    } else {
      found.push_back({std::nullopt, read[--j]});
    }
  }
  return found;
}

Tally judge_program(const Truth& truth, const vision::Reading& reading, bool opened) {
  Tally tally{.figures = truth.tokens.size()};
  for (const Confusion& confusion : differences(truth.tokens, tokens_of(reading.figures))) {
    ++tally.figure_errors;
    ++tally.confusions[confusion];
  }
  const bool sure = reading.status == vision::Status::Ok;
  // With nothing drawn, or a mark that is none of ours, the right answer is to run nothing.
  const bool runnable = !truth.tokens.empty() && std::ranges::count(truth.tokens, vision::kUnknownToken) == 0;
  if (runnable ? sure && reading.program == truth.program : opened && !sure) {
    tally.right = 1;
  } else {
    (sure ? tally.silent : tally.flagged) = 1;
    tally.failures.push_back({truth.file, sure ? Outcome::Silent : Outcome::Flagged, truth.program, reading.program});
  }
  return tally;
}

bool shows(const Figure& figure, const TrueShape& truth) {
  const cv::Rect& box = figure.box;
  const bool covers = truth.centre.x >= box.x && truth.centre.x <= box.br().x && truth.centre.y >= box.y &&
                      truth.centre.y <= box.br().y;
  // A long flat rectangle is a bar as much as a quadrilateral.
  const bool is_flat_rectangle =
      truth.shape == vision::Shape::Quadrilateral && figure.shape == vision::Shape::Bar && box.width > 3 * box.height;
  return covers && (figure.shape == truth.shape || is_flat_rectangle);
}

Tally judge_shapes(const std::string& file, const std::vector<TrueShape>& shapes, const std::vector<Figure>& figures) {
  const auto is_found = [&](const TrueShape& shape) {
    return std::ranges::any_of(figures, [&](const Figure& figure) { return shows(figure, shape); });
  };
  const std::size_t readable =
      figures.size() - static_cast<std::size_t>(std::ranges::count(figures, vision::kUnknownToken, &Figure::token));
  Tally tally{.shapes = shapes.size(),
              .shapes_found = static_cast<std::size_t>(std::ranges::count_if(shapes, is_found)),
              .shapes_extra = readable - std::min(readable, shapes.size())};
  if (tally.shapes_found < tally.shapes || tally.shapes_extra > 0) {
    tally.failures.push_back({.file = file,
                              .outcome = Outcome::WrongShapes,
                              .missed_shapes = tally.shapes - tally.shapes_found,
                              .extra_shapes = tally.shapes_extra});
  }
  return tally;
}

}  // namespace

std::string_view name_of(Outcome outcome) {
  constexpr std::array<std::string_view, 3> kNames{"flagged", "silent", "wrong-shapes"};
  return kNames.at(static_cast<std::size_t>(outcome));
}

double Tally::figure_accuracy() const {
  return figures == 0 ? 1 : std::max(0.0, 1 - static_cast<double>(figure_errors) / static_cast<double>(figures));
}

Tally& Tally::operator+=(const Tally& other) {
  for (const auto count : {&Tally::right, &Tally::flagged, &Tally::silent, &Tally::figures, &Tally::figure_errors,
                           &Tally::shapes, &Tally::shapes_found, &Tally::shapes_extra}) {
    this->*count += other.*count;
  }
  for (const auto& [confusion, count] : other.confusions) confusions[confusion] += count;
  for (const auto& [tag, count] : other.failed_tags) failed_tags[tag] += count;
  failures.insert(failures.end(), other.failures.begin(), other.failures.end());
  return *this;
}

Tally judge(const Truth& truth, const std::optional<vision::Reading>& reading) {
  const vision::Reading nothing;
  const vision::Reading& seen = reading ? *reading : nothing;
  Tally tally = truth.shapes ? judge_shapes(truth.file, *truth.shapes, seen.figures)
                             : judge_program(truth, seen, reading.has_value());
  if (!tally.failures.empty()) {
    for (const std::string& tag : truth.tags) ++tally.failed_tags[tag];
  }
  return tally;
}

}  // namespace shapelang::evaluator
