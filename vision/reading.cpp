#include "vision/reading.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace shapelang::vision {
namespace {

void check(const Reading& reading, const Fix& fix) {
  if (fix.figure >= reading.figures.size()) throw std::invalid_argument("no such figure");
  if (fix.token != kNoToken && !is_token(fix.token)) {
    throw std::invalid_argument("no figure stands for " + fix.token);
  }
}

void remove_figure(Reading& reading, std::size_t index) {
  auto& figures = reading.figures;
  const int row = figures[index].row;
  figures.erase(figures.begin() + static_cast<std::ptrdiff_t>(index));
  if (std::ranges::find(figures, row, &Figure::row) == figures.end()) {
    for (Figure& figure : figures) figure.row -= figure.row > row ? 1 : 0;
  }
  for (Doubt& doubt : reading.doubts) {
    if (doubt.figure && *doubt.figure > index) --*doubt.figure;
  }
}

}  // namespace

std::string_view name_of(Ignored::Reason reason) {
  constexpr std::array<std::string_view, 3> kNames{"crossed-out", "rubbed-out", "stray"};
  return kNames.at(static_cast<std::size_t>(reason));
}

void spell_out(Reading& reading) {
  reading.program.clear();
  const Figure* previous = nullptr;
  for (Figure& figure : reading.figures) {
    if (previous != nullptr && previous->row != figure.row) {
      reading.program += '\n';
    } else if (previous != nullptr && (figure.apart || !is_number(previous->token) || !is_number(figure.token))) {
      reading.program += ' ';
    }
    figure.offset = reading.program.size();
    reading.program += figure.token;
    previous = &figure;
  }
  reading.status = reading.figures.empty() ? Status::Empty : Status::Ok;
  if (!reading.doubts.empty()) reading.status = Status::Unsure;
}

void apply_fixes(Reading& reading, std::span<const Fix> fixes) {
  for (const Fix& fix : fixes) check(reading, fix);
  std::vector<bool> fixed(reading.figures.size());
  for (const Fix& fix : fixes) {
    Figure& figure = reading.figures[fix.figure];
    figure.token = fix.token;
    figure.confidence = 1;
    figure.alternatives.clear();
    fixed[fix.figure] = true;
  }
  const bool all_fixed = !fixed.empty() && std::ranges::find(fixed, false) == fixed.end();
  std::erase_if(reading.doubts, [&](const Doubt& doubt) { return doubt.figure ? fixed[*doubt.figure] : all_fixed; });
  for (std::size_t index = reading.figures.size(); index-- > 0;) {
    if (reading.figures[index].token == kNoToken) remove_figure(reading, index);
  }
  spell_out(reading);
}

std::optional<std::size_t> figure_at(const Reading& reading, std::size_t offset) {
  const auto after = std::ranges::upper_bound(reading.figures, offset, {}, &Figure::offset);
  if (after == reading.figures.begin()) return std::nullopt;
  return static_cast<std::size_t>(after - reading.figures.begin()) - 1;
}

}  // namespace shapelang::vision
