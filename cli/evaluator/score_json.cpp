#include "cli/core/report/json_line.hpp"
#include "cli/evaluator/score.hpp"

namespace shapelang::cli {
namespace {

Json json_of(const evaluator::Failure& failure) {
  Json json{{"file", failure.file}, {"outcome", evaluator::name_of(failure.outcome)}};
  if (failure.outcome == evaluator::Outcome::WrongShapes) {
    json.update({{"missed", failure.missed_shapes}, {"extra", failure.extra_shapes}});
  } else {
    json.update({{"drawn", failure.drawn}, {"read", failure.read}});
  }
  return json;
}

}  // namespace

std::string json_line(const std::string& set, const evaluator::Tally& tally) {
  JsonLine line;
  line.add_members({{"set", set},
                    {"programs", tally.programs()},
                    {"right", tally.right},
                    {"flagged", tally.flagged},
                    {"silent", tally.silent},
                    {"figures", tally.figures},
                    {"figure_accuracy", tally.figures > 0 ? Json(rounded(tally.figure_accuracy())) : Json()},
                    {"shapes", tally.shapes},
                    {"shapes_found", tally.shapes_found},
                    {"shapes_extra", tally.shapes_extra},
                    {"failed_tags", tally.failed_tags}});
  line.add_array("confusions", evaluator::commonest_first(tally.confusions), [](const auto& entry) {
    return text_of(
        {{"drawn", or_null(entry.first.drawn)}, {"read", or_null(entry.first.read)}, {"count", entry.second}});
  });
  line.add_array("failures", tally.failures,
                 [](const evaluator::Failure& failure) { return text_of(json_of(failure)); });
  return std::move(line).finish();
}

}  // namespace shapelang::cli
