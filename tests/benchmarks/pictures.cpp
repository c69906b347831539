#include "tests/benchmarks/pictures.hpp"

#include <opencv2/imgproc.hpp>

#include "datasets/generator/page.hpp"

namespace shapelang::benchmarks {

std::string sample_program(int copies) {
  std::string program;
  for (int copy = 0; copy < copies; ++copy) program += "X = 1 7 + 4 * 3\nFOR 5 DO X PRINT END ;\n";
  program.pop_back();
  return program;
}

cv::Mat sample_photo(const std::string& program, cv::Size size, float figure_size, vision::Alphabet alphabet) {
  datasets::Random random(1);
  // Paper to spare on every side, so that the frame is all paper.
  const float margin = 0.6F * static_cast<float>(std::max(size.width, size.height)) / figure_size;
  const datasets::Page page = datasets::make_page(
      datasets::figures_of(program, alphabet),
      {.alphabet = alphabet, .unit = figure_size, .margin = margin, .clutter = false, .clear_glyphs = true}, {},
      random);
  cv::Rect2f figures;
  for (const datasets::Truth& truth : page.truths) figures |= truth.box;
  cv::Mat photo;
  cv::getRectSubPix(page.picture, size, cv::Point((figures.tl() + figures.br()) / 2), photo);
  return photo;
}

cv::Mat webcam_frame() { return sample_photo(sample_program(), {1280, 720}, 75); }

cv::Mat enlarged(const cv::Mat& photo, cv::Size size) {
  cv::Mat large;
  cv::resize(photo, large, size, 0, 0, cv::INTER_CUBIC);
  cv::Mat noise(size, CV_8SC1);
  cv::RNG(1).fill(noise, cv::RNG::NORMAL, 0, 2.5);
  cv::merge(std::vector(3, noise), noise);
  cv::add(large, noise, large, cv::noArray(), CV_8U);
  return large;
}

}  // namespace shapelang::benchmarks
