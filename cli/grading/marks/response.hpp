#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/grading/exercises/marking.hpp"
#include "cli/grading/scans/record.hpp"

namespace shapelang::cli::grading {

struct ScannedBox {
  const ScanPage* page;
  const BoxReading* reading;
  const ScanPage* back = nullptr;  ///< With drawing on it.
};

/// One pupil's answer to one exercise.
struct Response {
  int exercise = 0;
  std::vector<ScannedBox> scans;  ///< The one that counts comes first.
  std::string correction;         ///< These three are the teacher's, as `Correction::value`.
  std::string given_points;
  std::string comment;
  std::string program;
  Mark mark;
  std::optional<Points> points;

  bool is_corrected() const { return !correction.empty() || !given_points.empty(); }
};

/// Works out its program, mark and points from its scans and from what the teacher has said.
void mark(Response& response, const Exercise& exercise, const Marker& marker);

}  // namespace shapelang::cli::grading
