#pragma once

#include <filesystem>
#include <map>
#include <opencv2/core/mat.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/generator/sketch.hpp"

namespace shapelang::datasets {

/// Real strokes and photographs of paper. With none loaded, the generator makes up both.
class Materials {
 public:
  /// Reads the output of prepare_ink.py, keeping either the held-out writers or all the others.
  void load_ink(const std::filesystem::path& file, bool held_out);
  /// Reads the blank part of each photograph that has a licence.
  void load_paper(const std::filesystem::path& folder);

  /// A drawing with this label, by this writer if they made one. Null if there is none.
  const Sketch* drawing(std::string_view label, Random& random, std::string_view writer = {}) const;
  /// Someone who wrote capitals; empty with no ink loaded.
  std::string writer(Random& random) const;

  [[nodiscard]] const std::vector<cv::Mat3b>& papers() const { return papers_; }

 private:
  struct Drawing {
    std::string writer;
    Sketch sketch;
  };
  std::map<std::string, std::vector<Drawing>, std::less<>> drawings_;  // Each list is sorted by writer.
  std::vector<cv::Mat3b> papers_;
};

}  // namespace shapelang::datasets
