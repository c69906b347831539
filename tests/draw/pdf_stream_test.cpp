#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>
#include <system_error>

#include "vision/decode/document.hpp"
#include "vision/draw/render.hpp"

namespace shapelang::vision {
namespace {

TEST(PdfStream, HoldsAJpegAsItIs) {
  const std::string jpeg = encode_jpeg(cv::Mat3b(40, 60, {200, 40, 120}), 90);
  const scene::Scene page{144, 72, {scene::Photo{jpeg, 60, 40, {72, 0, 72, 72}}}};
  const std::string pdf = renderer().pdf({&page, 1});
  EXPECT_NE(pdf.find(jpeg), std::string::npos);
  const cv::Mat3b seen = Document::from_bytes(pdf).page(0).pixels;
  EXPECT_EQ(seen(150, 150), cv::Vec3b::all(255));
  EXPECT_LT(cv::norm(cv::Vec3d(seen(150, 450)) - cv::Vec3d(200, 40, 120)), 5);
}

TEST(PdfStream, StopsAndPassesOnAFailureToWrite) {
  int pages = 0;
  const auto next = [&] { return ++pages < 100 ? std::optional(blank_page(Paper::A4)) : std::nullopt; };
  const auto write = [](std::string_view) { throw std::system_error(std::make_error_code(std::errc::io_error)); };
  EXPECT_THROW(renderer().stream_pdf(next, write), std::system_error);
  EXPECT_EQ(pages, 1);
}

TEST(Text, ShrinksABlockUntilItsLastWordIsInTheBox) {
  const auto painted = [](const std::string& last_word) {
    std::string text;
    for (int word = 0; word < 60; ++word) text += "word ";
    const scene::Scene scene{
        300, 200, {scene::Text{text + last_word, {50, 50, 200, 100}, scene::Text::Fit::Block, 40}}};
    cv::Mat gray;
    cv::cvtColor(paint(scene, blank_canvas(scene)), gray, cv::COLOR_BGR2GRAY);
    return gray;
  };
  const cv::Rect ink = cv::boundingRect(painted("one") < 200);
  EXPECT_EQ(ink & cv::Rect(50, 50, 200, 100), ink);
  EXPECT_GT(cv::norm(painted("one"), painted("two")), 0);
}

}  // namespace
}  // namespace shapelang::vision
