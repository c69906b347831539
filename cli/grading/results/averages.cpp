#include "cli/grading/results/averages.hpp"

#include <cmath>

namespace shapelang::cli::grading {
namespace {

template <typename Marker>
Average average_of(const Ledger& ledger, Points out_of, const Marker& points_of_student) {
  Average average{.out_of = out_of};
  Points sum = Points::None;
  for (const Student& student : ledger.students()) {
    const std::optional<Points> points = points_of_student(student);
    if (!points || student.is_probably_absent()) continue;
    sum += *points;
    ++average.pupils;
  }
  if (average.pupils == 0) return average;
  const double mean = as_number(sum) / static_cast<double>(average.pupils);
  average.points = std::round(100 * mean) / 100;
  average.percent = percent_of(mean, out_of);
  return average;
}

}  // namespace

std::optional<double> percent_of(double points, Points out_of) {
  return out_of == Points::None ? std::nullopt : std::optional(std::round(1000 * points / as_number(out_of)) / 10);
}

std::vector<Average> averages_of(const Ledger& ledger) {
  std::vector<Average> averages;
  for (const Exercise& exercise : ledger.spec().exercises) {
    const std::size_t index = averages.size();
    averages.push_back(
        average_of(ledger, exercise.points, [&](const Student& student) { return student.responses[index].points; }));
  }
  averages.push_back(average_of(ledger, ledger.points_possible(), std::mem_fn(&Student::final_total)));
  return averages;
}

}  // namespace shapelang::cli::grading
