// Work that is outside the key. It may be read or sent back, but never run as something else.

#include <gtest/gtest.h>

#include "datasets/generator/page.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

using datasets::PageOptions;

constexpr int kPages = 24;

/// The readings that were sure and wrong. A `?` is never right.
std::string misread(const std::string& program, PageOptions options) {
  options.unit = 80;
  options.legible = true;
  Reader reader;
  std::string wrong;
  for (int index = 0; index < kPages; ++index) {
    datasets::Random random(5000 + index);
    const Reading reading =
        reader.read(make_page(datasets::figures_of(program, Alphabet::Inscribed), options, {}, random).picture);
    if (reading.status == Status::Ok && reading.program != program)
      wrong += std::to_string(index) + ": " + reading.program + "\n";
  }
  return wrong;
}

// One to a page, or a doubt about one would cover for the loss of another.
TEST(DoubtfulWork, AnOperatorWithNoOutlineIsNotDropped) {
  for (const char* program : {"7 - 4", "7 + 4", "7 * 4", "7 > 4"}) EXPECT_EQ(misread(program, {.bare_glyphs = 1}), "");
}

TEST(DoubtfulWork, AKeywordWithNoOutlineIsNotDropped) { EXPECT_EQ(misread("1010 PRINT", {.bare_glyphs = 1}), ""); }

TEST(DoubtfulWork, AGlyphThatWasCorrectedInsideItsOutlineIsNoNumber) {
  EXPECT_EQ(misread("? + 3 PRINT", {.corrected_glyphs = 1}), "");
}

TEST(DoubtfulWork, AFigureOverACrossedOutOneIsNoRowOfItsOwn) {
  EXPECT_EQ(misread("A = 6 + 17\nA * 3 PRINT", {.replacements = 0.15F}), "");
}

}  // namespace
}  // namespace shapelang::vision
