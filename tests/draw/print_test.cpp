#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "vision/decode/document.hpp"
#include "vision/draw/cards.hpp"
#include "vision/draw/program.hpp"

namespace shapelang::vision {
namespace {

/// The boxes of the figures in a picture, from the left.
std::vector<cv::Rect> figures_in(const cv::Mat& picture, int palest_ink = 150) {
  cv::Mat gray;
  cv::cvtColor(picture, gray, cv::COLOR_BGR2GRAY);
  std::vector<std::vector<cv::Point>> outlines;
  cv::findContours(gray < palest_ink, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
  std::vector<cv::Rect> boxes(outlines.size());
  std::ranges::transform(outlines, boxes.begin(), [](const auto& outline) { return cv::boundingRect(outline); });
  std::ranges::sort(boxes, {}, &cv::Rect::x);
  return boxes;
}

int gap_after(const std::vector<cv::Rect>& boxes, std::size_t index) {
  return boxes[index + 1].x - boxes[index].br().x;
}

cv::Size paper_size(const std::string& pdf) { return Document::from_bytes(pdf).page(0).shown_size; }

const cv::Size kA4(2480, 3508);
const cv::Size kLetter(2550, 3300);

TEST(Program, JoinsDigitsAndPartsNumbers) {
  for (const Alphabet alphabet : {Alphabet::Inscribed, Alphabet::Plain}) {
    const auto boxes = figures_in(draw_program(transcribe("10 5 + 3", {.alphabet = alphabet}), {.figure_size = 100}));
    ASSERT_EQ(boxes.size(), 5);
    EXPECT_NEAR(boxes[0].width, 100, 2);
    EXPECT_LT(gap_after(boxes, 0), gap_after(boxes, 2));
    EXPECT_LT(gap_after(boxes, 2), 50);
    EXPECT_GT(gap_after(boxes, 1), 150);
  }
}

TEST(Program, HasAFigureForEachDigitOfALongNumber) {
  EXPECT_EQ(figures_in(draw_program(transcribe("1234567 <= 8"))).size(), 9);
}

TEST(Program, HasADifferentPictureForEachToken) {
  std::vector<std::string> pictures;
  for (const Design& design : designs()) {
    if (&design != find_design(design.token, design.alphabet)) continue;
    const Transcript one{design.alphabet, {{std::string(design.token)}}};
    const std::string picture = draw_program(one, OutputFormat::Png, {.figure_size = 48});
    EXPECT_EQ(std::ranges::count(pictures, picture), 0) << design.token;
    pictures.push_back(picture);
  }
}

TEST(Program, AsPngHoldsTheSamePixels) {
  const Transcript transcript = transcribe("X = 12 * 3");
  const Picture decoded = Document::from_bytes(draw_program(transcript, OutputFormat::Png)).page(0);
  EXPECT_EQ(cv::norm(decoded.pixels, draw_program(transcript)), 0);
}

TEST(Program, AsSvgNeedsNoFont) {
  const std::string svg = draw_program(transcribe("1 PRINT"), OutputFormat::Svg);
  EXPECT_THAT(svg, testing::AllOf(testing::HasSubstr("<path"), testing::EndsWith("</svg>\n")));
  EXPECT_THAT(svg, testing::Not(testing::HasSubstr("<text")));
}

TEST(Program, AsPdfFitsThePaperEitherWayUp) {
  const std::string pdf = draw_program(transcribe("1 + 7"), OutputFormat::Pdf);
  EXPECT_EQ(figures_in(Document::from_bytes(pdf).page(0).pixels).size(), 3);
  EXPECT_EQ(paper_size(pdf), kA4);
  EXPECT_EQ(paper_size(draw_program(transcribe("1 + 2 + 3 + 4 + 5"), OutputFormat::Pdf, {.paper = Paper::Letter})),
            cv::Size(kLetter.height, kLetter.width));
}

TEST(Program, ThatIsLongGetsOneLongPageAndNoPng) {
  const Transcript tall{Alphabet::Plain, std::vector<Transcript::Row>(300, {"1"})};
  const Document pdf = Document::from_bytes(draw_program(tall, OutputFormat::Pdf));
  EXPECT_EQ(pdf.page_count(), 1);
  EXPECT_EQ(figures_in(pdf.page(0).pixels, 230).size(), 300);
  EXPECT_THROW(draw_program(tall), DrawError);
}

TEST(Output, GoesByExtension) {
  EXPECT_EQ(output_format_of("a.b/x.PNG"), OutputFormat::Png);
  EXPECT_EQ(output_format_of("x.svg"), OutputFormat::Svg);
  EXPECT_EQ(output_format_of("x.pdf"), OutputFormat::Pdf);
  EXPECT_EQ(output_format_of("x.jpg"), std::nullopt);
}

TEST(Output, EncodesPartOfAGreyPictureAndRefusesOtherTypes) {
  const cv::Mat gray(20, 30, CV_8UC1, cv::Scalar(90));
  const cv::Mat decoded = Document::from_bytes(encode_png(gray(cv::Rect(3, 4, 5, 6)))).page(0).pixels;
  EXPECT_EQ(cv::norm(decoded, cv::Mat(6, 5, CV_8UC3, cv::Scalar::all(90))), 0);
  EXPECT_THROW(encode_png(cv::Mat()), std::invalid_argument);
  EXPECT_THROW(encode_png(cv::Mat(2, 2, CV_32FC1)), std::invalid_argument);
}

TEST(Cards, HoldTheDecksTokensOnThreeFullSheets) {
  for (const Design& design : designs()) {
    const auto deck = deck_of(design.alphabet);
    EXPECT_EQ(deck.size(), 105);
    EXPECT_EQ(std::ranges::count(deck, find_design(design.token, design.alphabet)) > 0, design.in_deck) << design.token;
    EXPECT_THAT(deck, testing::Not(testing::Contains(nullptr)));
  }
}

TEST(Cards, FollowAKeyOnEitherPaper) {
  const std::string inscribed = draw_cards({.title = "Figuras <b>ñ</b> \xFF"});
  EXPECT_EQ(Document::from_bytes(inscribed).page_count(), 4);
  EXPECT_EQ(paper_size(inscribed), kA4);
  const std::string both = draw_cards({}, {std::nullopt, Paper::Letter});
  EXPECT_EQ(Document::from_bytes(both).page_count(), 7);
  EXPECT_EQ(paper_size(both), kLetter);
}

TEST(Cards, SideBySideAreCloseEnoughToJoin) {
  const cv::Mat sheet = Document::from_bytes(draw_cards({})).page(1).pixels;
  const auto first_row = figures_in(sheet.rowRange(0, sheet.rows * 57 / 297));
  ASSERT_EQ(first_row.size(), 5);
  for (std::size_t index = 0; index < 4; ++index) EXPECT_LT(gap_after(first_row, index), first_row[index].width / 2);
}

}  // namespace
}  // namespace shapelang::vision
