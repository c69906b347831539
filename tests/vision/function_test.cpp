#include <gtest/gtest.h>

#include "datasets/generator/page.hpp"
#include "lang/run.hpp"
#include "vision/definitions.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

TEST(Functions, AHeadersLettersNeedNoEqualsSign) {
  std::vector<Figure> figures;
  for (const char* token : {"A", "DEF", "F", "(", "X", ";", "Y", ")", "DO", "B"}) figures.push_back({.token = token});
  EXPECT_EQ(names_in_headers(figures), (std::set<std::string_view>{"F", "X", "Y"}));
}

TEST(Functions, AFactorialThatIsDrawnAndPhotographedRuns) {
  constexpr int kPages = 8;
  const datasets::Rows rows = datasets::figures_of(
      "DEF F ( N ) DO\nIF N < 2 DO 1 ELSE\nN * F ( N - 1 ) END END\nF ( 5 ) PRINT", Alphabet::Inscribed);
  datasets::PageOptions options{.alphabet = Alphabet::Inscribed};
  options.legible = true;
  Reader reader;
  int ran = 0;
  for (int seed = 0; seed < kPages; ++seed) {
    datasets::Random random(seed);
    const Reading reading = reader.read(datasets::make_page(rows, options, {}, random).picture);
    if (reading.status != Status::Ok) continue;
    EXPECT_EQ(lang::run(reading.program).output, "120\n") << reading.program;
    ++ran;
  }
  EXPECT_GE(ran, kPages / 2);
}

}  // namespace
}  // namespace shapelang::vision
