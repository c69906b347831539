// Finding a page and its boxes, with no networks: the figures here are plain rings.
#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "cli/grading/sheets/printing.hpp"
#include "tests/grading/paper.hpp"
#include "vision/decode/document.hpp"
#include "vision/draw/render.hpp"
#include "vision/sheet/cutout.hpp"
#include "vision/sheet/ink.hpp"

namespace shapelang::classroom {
namespace {

using namespace vision::sheet;
using Outcome = Location::Outcome;

const cli::grading::Worksheet& worksheet() {
  static const cli::grading::Worksheet four_boxes = [] {
    cli::grading::Spec spec{.title = "Rings"};
    spec.exercises.resize(4, {.prompt = "Draw some rings, or none at all, in the box below."});
    return cli::grading::Worksheet(spec);
  }();
  return four_boxes;
}

const cli::grading::PageLayout& layout() { return worksheet().pages(vision::Paper::A4).front(); }

cv::Mat3b printed(const std::string& pupil = "007", vision::Paper paper = vision::Paper::A4) {
  const vision::scene::Scene page = cli::grading::Printer{worksheet(), paper}.pupils_page(1, {pupil, "Pupil"}, false);
  return vision::Document::from_bytes(vision::renderer().pdf({&page, 1})).page(0).pixels;
}

/// A ring 12 mm across, with its centre this far from the top left of a box.
void draw_ring(cv::Mat3b& page, int box, cv::Point2f offset, const cv::Scalar& color = cv::Scalar::all(70)) {
  const float scale = scale_of(page);
  cv::Mat3b ink(page.size(), cv::Vec3b::all(255));
  cv::circle(ink, (layout().slots.at(box).box.tl() + offset) * scale, cvRound(6 * scale), color, 3, cv::LINE_AA);
  cv::multiply(page, ink, page, 1.0 / 255);
}

std::vector<Cutout> cutouts_of(const cv::Mat3b& page, const Capture& capture = {.degrees = 1}) {
  Random random(1);
  const cv::Mat3b picture = captured(page, capture, random);
  const Location location = locate(picture);
  if (location.outcome != Outcome::Found) return {};
  const std::optional<FlatPage> flat = rectify(picture, location, layout().boxes());
  return flat ? cut_out(*flat, layout().printed()) : std::vector<Cutout>();
}

/// A letter for each box: blank, ink, overflowing or hidden.
std::string states_of(const std::vector<Cutout>& cutouts) {
  std::string states;
  for (const Cutout& cutout : cutouts) {
    const char content = cutout.pixels.empty() ? 'b' : 'i';
    const char trouble = cutout.hidden ? 'H' : 'O';
    states += cutout.hidden || cutout.overflows ? trouble : content;
    if (cutout.has_patch_left_out_of({})) states += 'P';
  }
  return states;
}

TEST(Codes, CarryAnyId) {
  for (const std::string& pupil :
       {std::string("007"), std::string("niña-01/../é"), std::string("生徒"), std::string(48, 'x')}) {
    const Location location = locate(printed(pupil, vision::Paper::Letter));
    EXPECT_EQ(location.stamp, (Stamp{worksheet().code, worksheet().layout_code, vision::Paper::Letter, 1, false, pupil,
                                     cli::grading::name_check_of("Pupil")}));
    EXPECT_EQ(location.codes, 4);
  }
}

TEST(Codes, AreToldFromOtherCodes) {
  for (const char* other :
       {"", "S1", "SALE 50% OFF EVERYTHING", "S1ABC123XYZ01R7", "S1ABC123XYA00R7", "S1ABC123XYA01R"}) {
    EXPECT_FALSE(parse_payload(other)) << other;
    EXPECT_FALSE(is_of_later_version(other)) << other;
  }
  EXPECT_TRUE(is_of_later_version("S3ABC123XYA01R007"));
}

TEST(Codes, OfBothVersionsKeepTheirSpelling) {
  CornerCode code{{"ABC123", "XY", vision::Paper::A4, 1, false, "007"}};
  EXPECT_EQ(parse_payload("S1ABC123XYA01R007").value_or(CornerCode()).stamp, code.stamp);
  code.stamp.name_check = cli::grading::name_check_of("Uno, Niña");
  EXPECT_EQ(payload_of(code), "S2ABC123XYA01RE89007");
  EXPECT_EQ(cli::grading::name_check_of("NINA UNO"), code.stamp.name_check);
}

TEST(Page, IsFoundAtAnyTurnScaleAndAngleWithACornerLost) {
  cv::Mat3b whole = printed();
  draw_ring(whole, 0, {20, 19});
  draw_ring(whole, 3, {160, 19});
  const std::vector<Capture> captures{{.degrees = 180, .print_scale = 0.8F},
                                      {.degrees = 91, .zoom = 0.5F, .blur = 0.5F},
                                      {.degrees = 45, .lean = 0.1F},
                                      {.degrees = 200, .lean = 0.3F, .curl = 2},
                                      {.degrees = 290, .lean = 0.2F, .zoom = 0.8F, .blur = 1, .noise = 5},
                                      {.degrees = 0, .lean = 0.05F, .curl = 3, .zoom = 1.4F, .blur = 1.5F},
                                      {.degrees = 137, .print_scale = 0.9F, .lean = 0.25F},
                                      {.degrees = -2, .print_scale = 1.03F}};
  for (std::size_t index = 0; index < captures.size(); ++index) {
    cv::Mat3b page = whole.clone();
    tear_off(page, kCorners.at(index % 4));
    EXPECT_EQ(states_of(cutouts_of(page, captures[index])), "ibbi") << "capture " << index;
  }
}

TEST(Page, IsFoundInAnA4SheetScannedAsLetter) {
  const cv::Mat3b page = printed();
  EXPECT_EQ(states_of(cutouts_of(page.rowRange(0, page.rows * 279 / 297), {})), "bbbb");
}

TEST(Page, IsFoundInABlackAndWhiteScan) {
  cv::Mat3b page = printed();
  draw_ring(page, 1, {20, 19});
  Random random(1);
  page = captured(page, {.degrees = 0.7F}, random);
  cv::Mat1b gray;
  cv::cvtColor(page, gray, cv::COLOR_BGR2GRAY);
  cv::cvtColor(gray > 140, page, cv::COLOR_GRAY2BGR);
  EXPECT_EQ(states_of(cutouts_of(page, {.blur = 0.1F, .noise = 0})), "bibb");
}

TEST(Page, IsRefusedWhereItsPlaceOrOwnerIsUnclear) {
  const cv::Mat3b page = printed();
  EXPECT_EQ(locate(page(cv::Rect(0, 0, 800, 1200))).outcome, Outcome::TooFewCodes);
  cv::Mat3b spread;
  cv::hconcat(page, printed("008"), spread);
  EXPECT_EQ(locate(spread).outcome, Outcome::SeveralPages);
  cv::flip(page, spread, 1);
  EXPECT_EQ(locate(spread).outcome, Outcome::NoCodes);
  EXPECT_EQ(locate(cv::Mat3b(1, 1, cv::Vec3b())).outcome, Outcome::NoCodes);
}

TEST(Box, KeepsAFigureWholeWhereItCrossesTheFrame) {
  cv::Mat3b page = printed();
  draw_ring(page, 0, {40, 2});
  draw_ring(page, 1, {175, 19});
  draw_ring(page, 2, {40, 37});
  draw_ring(page, 3, {2, 19});
  const std::vector<Cutout> cutouts = cutouts_of(page);
  ASSERT_EQ(states_of(cutouts), "iiii");
  for (const Cutout& cutout : cutouts) {
    // One closed ring, and nothing of the frame or the prompt: ink, the paper inside it and the paper round it.
    cv::Mat1b gray;
    cv::cvtColor(cutout.pixels, gray, cv::COLOR_BGR2GRAY);
    std::vector<std::vector<cv::Point>> outlines;
    cv::findContours(gray < 190, outlines, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE);
    ASSERT_EQ(outlines.size(), 2);
    EXPECT_NEAR(cv::boundingRect(outlines[1]).width, 75, 4);
    EXPECT_NEAR(cv::boundingRect(outlines[1]).height, 75, 4);
  }
}

// Lost with the frame, it would turn = into -.
TEST(Box, KeepsAPencilStrokeThatLiesOnTheFrame) {
  cv::Mat3b page = printed();
  const cv::Rect2f& box = layout().slots[0].box;
  draw_ring(page, 0, {40, box.height - 1});
  lay_ink(page, cv::Mat3b(1, 1, cv::Vec3b::all(140)), {box.x + 37.5F, box.br().y - 0.1F, 5, 0.5F});
  const cv::Mat3b pixels = cutouts_of(page).at(0).pixels;
  cv::Mat1b gray;
  cv::cvtColor(pixels(cv::Rect(pixels.cols / 2 - 25, pixels.rows / 2 - 15, 50, 30)), gray, cv::COLOR_BGR2GRAY);
  EXPECT_NEAR(cv::boundingRect(gray < 200).width, 30, 3);
}

TEST(Box, IsNotBlankWithTheFaintestPencil) {
  cv::Mat3b page = printed();
  draw_ring(page, 1, {90, 19}, cv::Scalar::all(225));
  cv::circle(page, cv::Point2f(layout().slots[2].box.tl() + cv::Point2f(50, 20)) * scale_of(page), 3, {}, cv::FILLED);
  EXPECT_EQ(states_of(cutouts_of(page)), "bibb");
}

TEST(Box, IsStillBlankUnderTheEdgeOfAShadow) {
  cv::Mat3b page = printed();
  cv::Mat3b light(page.size(), cv::Vec3b::all(255));
  cv::circle(light, {1700, 1300}, 750, cv::Scalar::all(140), cv::FILLED);
  cv::blur(light, light, {5, 5});
  cv::multiply(page, light, page, 1.0 / 255);
  EXPECT_EQ(states_of(cutouts_of(page, {.lean = 0.1F})), "bbbb");
}

TEST(Box, NoticesAnAnswerThatRunsOutOfIt) {
  cv::Mat3b page = printed();
  draw_ring(page, 0, {184, 19});
  draw_ring(page, 1, {184, 19}, {40, 40, 220});                                 // The teacher's.
  cv::circle(page, cv::Point2f(11, 180) * scale_of(page), 24, {}, cv::FILLED);  // A punched hole.
  draw_ring(page, 3, {60, -2});                                                 // Over the prompt.
  EXPECT_EQ(states_of(cutouts_of(page)), "ObbO");
}

TEST(Box, IsNotBlankUnderAnotherSheet) {
  cv::Mat3b page = printed();
  const cv::Rect2f cover(60, layout().slots[1].box.y - 3, 60, 45);
  cv::rectangle(page, cover.tl() * scale_of(page), cover.br() * scale_of(page), cv::Scalar::all(255), cv::FILLED);
  EXPECT_EQ(states_of(cutouts_of(page)), "bHbb");
}

/// Lays a colour over an area, in millimetres from the top left of a box, with an edge that is this soft.
void cover(cv::Mat3b& page, int box, const cv::Rect2f& area, const cv::Scalar& color, double softness = 0.1) {
  const cv::Rect2f place = area + layout().slots.at(box).box.tl();
  const float scale = scale_of(page);
  cv::Mat1f share(page.size(), 0);
  cv::rectangle(share, place.tl() * scale, place.br() * scale, 1, cv::FILLED);
  cv::blur(share, share, cv::Size(1, 1) * (1 + cvRound(softness * scale)));
  cv::blendLinear(cv::Mat3b(page.size(), cv::Vec3b(color[0], color[1], color[2])), page, share, cv::Mat1f(1 - share),
                  page);
}

TEST(Box, IsNotBlankUnderANoteOrAThing) {
  cv::Mat3b page = printed();
  cover(page, 0, {30, 5, 40, 28}, {150, 250, 255});
  cover(page, 1, {60, -4, 38, 38}, {235, 235, 235});
  cover(page, 2, {100, 10, 14, 14}, {235, 215, 255});
  for (const Capture& capture : {Capture{.degrees = 1}, Capture{.degrees = 10, .lean = 0.15F}}) {
    const std::vector<Cutout> cutouts = cutouts_of(page, capture);
    ASSERT_EQ(cutouts.size(), 4);
    for (std::size_t box = 0; box < cutouts.size(); ++box)
      EXPECT_EQ(cutouts[box].hidden || cutouts[box].has_patch_left_out_of({}), box < 3) << box;
  }
}

TEST(Box, IsNotBlankUnderGlare) {
  cv::Mat3b page = printed() * 0.75;
  cover(page, 0, {80, 12, 14, 14}, cv::Scalar::all(255), 5);
  cover(page, 2, {40, 8, 30, 22}, cv::Scalar::all(235), 8);
  const Location location = locate(page);
  const std::vector<Cutout> cutouts =
      cut_out(rectify(page, location, layout().boxes()).value_or(FlatPage()), layout().printed());
  EXPECT_EQ(states_of(cutouts), "HPbbPb");
}

TEST(Box, IsNotBlankUnderGlareOrAWhiteNoteOnBrightPaper) {
  cv::Mat3b page = printed() * 0.95;
  cover(page, 0, {80, 12, 14, 14}, cv::Scalar::all(255), 5);
  cover(page, 2, {40, 8, 30, 22}, cv::Scalar::all(231));
  EXPECT_EQ(states_of(cut_out(rectify(page, locate(page), layout().boxes()).value_or(FlatPage()), layout().printed())),
            "bPbbPb");
}

TEST(Box, TakesAFilledFigureForNoCover) {
  cv::Mat3b page = printed();
  cover(page, 0, {30, 10, 14, 14}, {170, 40, 110});
  const Cutout cutout = cutouts_of(page).at(0);
  EXPECT_TRUE(cutout.has_patch_left_out_of({}));
  EXPECT_FALSE(
      cutout.has_patch_left_out_of({.figures = {{.token = "4", .box = cutout.marks.at(0) - cutout.area.tl()}}}));
}

TEST(Back, IsBlankWithHolesBordersAndPrintShowingThrough) {
  cv::Mat3b back;
  cv::flip(printed(), back, 1);
  cv::GaussianBlur(back, back, {}, 1.5);
  back.convertTo(back, -1, 0.1, 0.9 * 255);
  cv::circle(back, {1560, 850}, 24, {}, cv::FILLED);
  back.colRange(0, 25) = cv::Vec3b::all(20);
  EXPECT_TRUE(is_blank(back, Strength::Firm));
  draw_ring(back, 1, {90, 19}, cv::Scalar::all(170));
  EXPECT_FALSE(is_blank(back, Strength::Firm));
  EXPECT_FALSE(is_blank(cv::Mat3b(900, 700, cv::Vec3b::all(10)), Strength::Firm));
}

}  // namespace
}  // namespace shapelang::classroom
