#include "vision/classify/occlusion.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <opencv2/imgproc.hpp>

#include "datasets/generator/occluders.hpp"
#include "vision/image/pose.hpp"
#include "vision/inference/weights.hpp"
#include "vision/reader.hpp"

namespace shapelang::vision {
namespace {

using datasets::Occluder;
using datasets::Page;
using datasets::Random;
using testing::Contains;
using testing::Field;

constexpr int kPagesInAPile = 12;

auto may_hide_a_figure() { return Field(&Reading::doubts, Contains(Field(&Doubt::kind, Doubt::Kind::Hidden))); }

/// `13 + 45`, printed on grey paper. Without any one of its digits it is still a program.
Page plain_sum() {
  Random random(4);
  const datasets::PageOptions options{.tool = datasets::Tool::Printer,
                                      .unit = 80,
                                      .margin = 3,
                                      .wrong_outlines = 0,
                                      .clutter = false,
                                      .photographed = false};
  Page page = make_page(datasets::figures_of("13 + 45", Alphabet::Inscribed), options, {}, random);
  page.picture *= 0.75;
  return page;
}

// These two are drawn here, and not by the generator that the network learnt from.
cv::Mat3b with_glare(const cv::Mat3b& picture, cv::Point at) {
  cv::Mat3b light = cv::Mat3b::zeros(picture.size());
  cv::circle(light, at, 62, cv::Scalar::all(255), cv::FILLED);
  cv::GaussianBlur(light, light, {}, 12);
  return picture + light;
}

cv::Mat3b with_finger(const cv::Mat3b& picture, cv::Point tip) {
  cv::Mat3b covered = picture.clone();
  cv::line(covered, tip, {tip.x, picture.rows}, {85, 105, 150}, 100, cv::LINE_AA);
  return covered;
}

TEST(Occlusion, AFigureThatIsWhollyHiddenIsADoubt) {
  const Page page = plain_sum();
  Reader reader;
  ASSERT_EQ(reader.read(page.picture).status, Status::Ok);
  for (int turns = 0; const datasets::Truth& figure : page.truths) {
    for (const auto hide : {with_glare, with_finger}) {
      const Reading reading = reader.read(Pose{turns}.applied_to(hide(page.picture, centre_of(figure.box))));
      EXPECT_THAT(reading, may_hide_a_figure()) << figure.token;
      EXPECT_EQ(reading.status, Status::Unsure) << figure.token;
      EXPECT_GT(reading.risk, 0.5) << figure.token;
    }
    turns = (turns + 1) % 4;
  }
}

TEST(Occlusion, AThumbThatHoldsTheSheetIsNone) {
  const Page page = plain_sum();
  const cv::Point below = cv::Point(centre_of(page.truths.at(2).box)) + cv::Point(0, 200);
  for (const auto add : {with_glare, with_finger}) {
    const Reading reading = Reader().read(add(page.picture, below));
    EXPECT_EQ(reading.status, Status::Ok);
    EXPECT_EQ(reading.program, "13 + 45");
  }
}

TEST(Occlusion, ACallerCanDoWithoutTheCheck) {
  const Page page = plain_sum();
  const cv::Mat3b picture = with_glare(page.picture, centre_of(page.truths.back().box));
  const Reading reading = Reader().read(picture, {.check_for_hidden = false});
  EXPECT_EQ(reading.program, "13 + 4");
  EXPECT_THAT(reading, testing::Not(may_hide_a_figure()));
}

struct Outcomes {
  int accepted = 0;
  std::string misread;
};

Outcomes read_pile_under(Occluder occluder) {
  Reader reader;
  Outcomes outcomes;
  for (int index = 0; index < kPagesInAPile; ++index) {
    Random random(1000 + index);
    const datasets::Rows rows = datasets::random_program(Alphabet::Inscribed, random);
    Page page = make_page(rows, {.unit = 80, .legible = true}, {}, random);
    occlude(page, occluder, point_on_a_figure(page, random), random);
    const Reading reading = reader.read(page.picture);
    if (reading.status != Status::Ok) continue;
    ++outcomes.accepted;
    if (reading.program != datasets::text_of(rows))
      outcomes.misread += reading.program + "\nfor\n" + datasets::text_of(rows) + "\n";
  }
  return outcomes;
}

// Pens are a weak spot, in the model card: one of the paper's colour hides a figure of this pile unnoticed.
TEST(Occlusion, NoPageUnderGlareAHandOrABlockIsMisread) {
  for (const Occluder occluder : {Occluder::Glare, Occluder::Finger, Occluder::Hand, Occluder::Block})
    EXPECT_EQ(read_pile_under(occluder).misread, "") << static_cast<int>(occluder);
}

TEST(Occlusion, AShadowOrSunlightHidesNothing) {
  for (const Occluder occluder : {Occluder::Shadow, Occluder::Sunlight}) {
    const Outcomes outcomes = read_pile_under(occluder);
    EXPECT_EQ(outcomes.misread, "") << static_cast<int>(occluder);
    EXPECT_GE(outcomes.accepted, 10) << static_cast<int>(occluder);
  }
}

TEST(Surroundings, StayWithinThePictureAndTheirLimit) {
  const View view = make_view(cv::Mat3b(300, 4000, cv::Vec3b::all(200)), 1);
  const std::vector<cv::Rect2f> specks{{-1, -1, 3, 3}, {3998, 298, 3, 3}};
  const Surroundings seen = surroundings_of(view, specks, {.most_pixels = 10'000});
  EXPECT_EQ(seen.area, cv::Rect2f(0, 0, 4000, 300));
  EXPECT_NEAR(static_cast<double>(seen.planes.total()), 10'000, 500);
  EXPECT_EQ(seen.planes.channels(), 7);
}

TEST(OcclusionModel, TakesAnyBoxes) {
  OcclusionModel model(built_in_weights("occlusion.onnx"));
  const View view = make_view(cv::Mat3b(1, 1, cv::Vec3b::all(200)), 1);
  EXPECT_EQ(model.probability(view, {}), 0);
  for (const cv::Rect2f& box : {cv::Rect2f(0, 0, 1, 1), {-50, -50, 2, 2}, {0, 0, 900, 900}})
    EXPECT_LT(model.probability(view, {&box, 1}), 0.5) << box;
}

}  // namespace
}  // namespace shapelang::vision
