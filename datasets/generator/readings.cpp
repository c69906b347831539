#include "datasets/generator/readings.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace shapelang::datasets {

void write_reading(std::ostream& stream, vision::Recognizer& recognizer, const Materials& materials, Random& random) {
  using vision::Alphabet;
  PageOptions options;
  options.alphabet = random.chance(0.75F) ? Alphabet::Inscribed : Alphabet::Plain;
  options.tool = random_tool(options.alphabet, random);
  options.unit = random.log_between(55, 110);
  options.legible = random.chance(0.4F);
  options.clear_glyphs = true;
  if (options.alphabet == Alphabet::Inscribed && options.tool == Tool::Hand && random.chance(0.7F)) {
    options.habits = {random.pick(habit_names()).second};
    if (options.habits.contains(Habit::Cards)) options.tool = Tool::Printer;
  }
  const Rows rows = random_program(options.alphabet, random);
  const auto [reading, likeliest, factors] = recognizer.read(make_page(rows, options, materials, random).picture, {});

  using enum vision::Doubt::Kind;
  const auto is_by_risk = [](const vision::Doubt& doubt) {
    return doubt.kind == CloseCall || doubt.kind == WhichWayUp;
  };
  if (reading.figures.empty() || !std::ranges::all_of(reading.doubts, is_by_risk)) return;
  stream << nlohmann::json{{"wrong", likeliest != text_of(rows)}, {"features", factors.features()}} << '\n';
}

}  // namespace shapelang::datasets
