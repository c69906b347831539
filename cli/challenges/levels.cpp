#include "cli/challenges/levels.hpp"

#include <algorithm>
#include <array>

#include "vision/draw/wrap.hpp"

namespace shapelang::cli::challenges {
namespace {

using grading::Tokens;

constexpr std::array<std::string_view, kTopLevel> kNewFigures{"0 1 2 3 4 5 6 7 8 9 + - * PRINT",
                                                              "A B C N / % ( )",
                                                              "FOR DO END",
                                                              "< <= > >= == != IF ELIF ELSE",
                                                              "= ;",
                                                              "WHILE",
                                                              "DEF F X Y // **"};

bool has(const Tokens& tokens, const std::string& token) { return std::ranges::find(tokens, token) != tokens.end(); }

/// The letters that it gives and the figures that it requires.
Tokens named_by(const grading::Exercise& exercise) {
  Tokens tokens = exercise.required;
  for (const grading::TestCase& run : exercise.cases) {
    for (const auto& preset : run.presets) tokens.push_back(preset.first);
  }
  std::erase_if(tokens, vision::is_numeral);
  return tokens;
}

}  // namespace

int level_of(const grading::Exercise& exercise) {
  if (exercise.solution.empty()) return kTopLevel;
  Tokens lacking = grading::tokens_of(exercise.solution);
  std::erase_if(lacking, vision::is_numeral);
  for (int level = 1; level < kTopLevel; ++level) {
    // A sheet that requires WHILE is on that level, but any letter may be given on the level of letters.
    const Tokens figures = level == 2 ? palette_for({.cases = exercise.cases}, level) : new_at(level);
    std::erase_if(lacking, [&](const std::string& token) { return has(figures, token); });
    if (lacking.empty()) return level;
  }
  return kTopLevel;
}

Tokens new_at(int level) { return grading::tokens_of(kNewFigures.at(level - 1)); }

Tokens palette_for(const grading::Exercise& exercise, int level) {
  Tokens palette;
  const auto offer = [&](const Tokens& tokens) {
    for (const std::string& token : tokens) {
      if (!has(palette, token) && !has(exercise.forbidden, token)) palette.push_back(token);
    }
  };
  for (int each = 1; each <= level; ++each) offer(new_at(each));
  offer(named_by(exercise));
  return palette;
}

}  // namespace shapelang::cli::challenges
