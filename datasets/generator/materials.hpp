#pragma once

#include <filesystem>
#include <map>
#include <opencv2/core/mat.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "datasets/generator/sketch.hpp"

namespace shapelang::datasets {

/// A photographed figure or word, white where there is no ink.
struct Cutout {
  cv::Mat3b picture;
  cv::Rect2f box;    ///< Round the figure or word itself.
  std::string text;  ///< Of a word, in capitals.

  /// The box, centred and one unit tall, clockwise from its top left.
  [[nodiscard]] Sketch corners() const;
};

/// Real strokes and photographs of paper. With none loaded, the generator makes up both.
class Materials {
 public:
  /// Reads the output of prepare_ink.py, keeping either the held-out writers or all the others.
  void load_ink(const std::filesystem::path& file, bool held_out);
  /// Reads the blank part of each photograph that has a licence.
  void load_paper(const std::filesystem::path& folder);
  /// Reads the output of prepare_real.py, keeping either the held-out writers or all the others.
  void load_real(const std::filesystem::path& folder, bool held_out);

  /// A drawing with this label, by this writer if they made one. Null if there is none.
  const Sketch* drawing(std::string_view label, Random& random, std::string_view writer = {}) const;
  /// Null if there is none with this label.
  const Cutout* cutout(std::string_view label, Random& random) const;
  /// Someone who wrote capitals; empty with no ink loaded.
  std::string writer(Random& random) const;

  [[nodiscard]] bool has_ink() const { return !drawings_.empty(); }
  [[nodiscard]] const std::vector<cv::Mat3b>& papers() const { return papers_; }

 private:
  struct Drawing {
    std::string writer;
    Sketch sketch;
  };
  std::map<std::string, std::vector<Drawing>, std::less<>> drawings_;  // Each list is sorted by writer.
  std::map<std::string, std::vector<Cutout>, std::less<>> cutouts_;
  std::vector<cv::Mat3b> papers_;
};

}  // namespace shapelang::datasets
