#include <gtest/gtest.h>

#include <array>
#include <opencv2/imgproc.hpp>

#include "tests/draw/random_program.hpp"
#include "vision/decode/document.hpp"
#include "vision/draw/program.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

/// As a phone would see the printed page: at an angle, a little out of focus, and lit from one side.
cv::Mat photographed(const cv::Mat& page, cv::RNG& random) {
  const auto width = static_cast<float>(page.cols);
  const auto height = static_cast<float>(page.rows);
  const float slack = 0.06F * std::min(width, height);
  const std::array<cv::Point2f, 4> corners{{{0, 0}, {width, 0}, {width, height}, {0, height}}};
  std::array<cv::Point2f, 4> seen = corners;
  for (cv::Point2f& corner : seen) {
    corner.x += random.uniform(0.0F, 2 * slack);
    corner.y += random.uniform(0.0F, 2 * slack);
  }
  cv::Mat photo;
  cv::warpPerspective(page, photo, cv::getPerspectiveTransform(corners, seen),
                      {cvRound(width + 2 * slack), cvRound(height + 2 * slack)}, cv::INTER_LINEAR,
                      cv::BORDER_REPLICATE);
  cv::GaussianBlur(photo, photo, {}, random.uniform(0.5, 1.3));

  cv::Mat corner_light(2, 2, CV_32FC1);
  random.fill(corner_light, cv::RNG::UNIFORM, 0.55, 1.0);
  cv::Mat light;
  cv::merge(std::vector<cv::Mat>{corner_light * random.uniform(0.85, 1.0), corner_light * 0.97, corner_light}, light);
  cv::resize(light, light, photo.size());
  cv::multiply(photo, light, photo, 1, CV_8U);
  return photo;
}

class ReadBack : public testing::TestWithParam<Alphabet> {
 protected:
  void expect_reading(const cv::Mat& picture, const Transcript& transcript) {
    const Reading reading = reader_.read(picture);
    EXPECT_EQ(reading.program, transcript.text());
    for (const Doubt& doubt : reading.doubts) {
      const Figure& figure = reading.figures.at(doubt.figure.value_or(0));
      ADD_FAILURE() << "doubt " << static_cast<int>(doubt.kind) << " about " << figure.token << " at "
                    << figure.confidence << " against "
                    << (figure.alternatives.empty() ? "nothing" : figure.alternatives[0].token) << " in\n"
                    << transcript.text();
    }
  }

 private:
  Reader reader_;
};

TEST_P(ReadBack, RandomProgramsWarpedBlurredAndShaded) {
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    cv::RNG random(seed + 1);
    const Transcript transcript = transcribe(random_program(seed, 1), {.alphabet = GetParam()});
    expect_reading(photographed(draw_program(transcript, {.figure_size = random.uniform(70, 120)}), random),
                   transcript);
  }
}

TEST_P(ReadBack, APrintedPage) {
  const Transcript transcript =
      transcribe("N = 1234567890\nWHILE N > 0 DO N % 10 PRINT; N = N // 10 END", {.alphabet = GetParam()});
  expect_reading(Document::from_bytes(draw_program(transcript, OutputFormat::Pdf)).page(0).pixels, transcript);
}

TEST_P(ReadBack, NumbersSideBySide) {
  for (const char* program : {"5 2 9", "52 9", "7", "1 23 + 4 PRINT", "- 42", "2 5", "5 9 2", "2 3 + 4"}) {
    const Transcript transcript = transcribe(program, {.alphabet = GetParam()});
    expect_reading(draw_program(transcript), transcript);
  }
}

INSTANTIATE_TEST_SUITE_P(Alphabets, ReadBack, testing::Values(Alphabet::Inscribed, Alphabet::Plain),
                         [](const auto& test) { return test.param == Alphabet::Plain ? "Plain" : "Inscribed"; });

}  // namespace
}  // namespace shapelang::vision
