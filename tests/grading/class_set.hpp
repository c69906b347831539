#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tests/grading/paper.hpp"
#include "vision/decode/document.hpp"

namespace shapelang::classroom {

struct PrintedBox {
  int exercise = 0;
  cv::Rect2f place;
};

struct PrintedPage {
  std::string student;
  std::vector<PrintedBox> boxes;
};

/// What `worksheet` printed, known only from its PDF and its JSON, as any other program would know it.
class ClassSet {
 public:
  /// Takes the words of the call, without the output. Throws std::runtime_error with the command's own complaint.
  ClassSet(std::vector<std::string> words, const std::filesystem::path& pdf);

  /// At 200 dots to the inch. Pages count from 0.
  cv::Mat3b paper(std::size_t page) const;

  std::vector<PrintedPage> pages;

 private:
  vision::Document document_;
};

/// An answer to an exercise of datasets/worksheets/loops.toml, and what a teacher would say of it.
struct SampleAnswer {
  int exercise = 0;
  std::string program;  ///< Empty for a box that is left blank.
  std::string verdict;
};

/// The `index`th answer to the exercise; they repeat.
const SampleAnswer& sample_answer(int exercise, std::size_t index);

}  // namespace shapelang::classroom
