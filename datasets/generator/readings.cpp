#include "datasets/generator/readings.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "datasets/generator/mixes.hpp"

namespace shapelang::datasets {

void write_reading(std::ostream& stream, vision::Recognizer& recognizer, const Materials& materials, Random& random) {
  const PageOptions options = pupils_page_options(random);
  const Rows rows = random_program(options.alphabet, random);
  const Page page = make_page(rows, options, materials, random);
  const auto [reading, likeliest, factors] = recognizer.read(page.picture, {.check_for_hidden = false});

  using enum vision::Doubt::Kind;
  const auto is_by_risk = [](const vision::Doubt& doubt) {
    return doubt.kind == CloseCall || doubt.kind == WhichWayUp;
  };
  if (reading.figures.empty() || !std::ranges::all_of(reading.doubts, is_by_risk)) return;
  stream << nlohmann::json{{"wrong", likeliest != text_of(rows)}, {"features", factors.features()}} << '\n';
}

}  // namespace shapelang::datasets
