// What the screen says, without drawing it.
#include "cli/live/lesson.hpp"

#include <gmock/gmock.h>

#include "cli/live/screen/board.hpp"
#include "cli/live/screen/screen.hpp"
#include "tests/live/table.hpp"

namespace shapelang::cli::live {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using vision::cards_of;
using vision::Phase;

class Class : public testing::Test {
 protected:
  void see(const vision::Reading& reading, Phase phase = Phase::Settled) {
    Sighting sighting{{vision::picture_of(reading)}, {phase, reading}};
    if (phase == Phase::Settled) {
      sighting.tracking.settled = reading;
      sighting.tracking.verdicts.push_back({reading});
    }
    lesson.take(sighting);
    ASSERT_TRUE(lesson.wait_for_run(60s));
  }

  View after(std::initializer_list<Key> keys) {
    for (const Key key : keys) lesson.press(key);
    return lesson.view();
  }

  CommonOptions common;
  Console console{nullptr, {[](std::string_view) {}}, {[](std::string_view) {}}};
  Runner runner{common, console, true};
  Lesson lesson{common, "camera", runner, true};
};

TEST_F(Class, PlaysEachStepOnItsFigures) {
  const vision::Reading cards = cards_of("1 2 + 3 PRINT");
  see(cards);
  EXPECT_EQ(lesson.view().spotlight, cards.figures[0].box | cards.figures[1].box);
  lesson.advance(0.5);
  EXPECT_THAT(lesson.view().stack.last, ElementsAre("12", "3"));
  lesson.advance(0.5);
  const View sum = lesson.view();
  EXPECT_EQ(sum.spotlight, cards.figures[2].box);
  EXPECT_EQ(sum.headline.text, "12 + 3 gives 15");
  EXPECT_EQ(sum.counter, "Step 3 of 4");
  EXPECT_EQ(sum.output.count, 0U);
  EXPECT_FALSE(lesson.is_idle());
  lesson.advance(5);
  EXPECT_THAT(lesson.view().output.last, ElementsAre("15"));
  EXPECT_FALSE(lesson.view().spotlight);
  EXPECT_TRUE(lesson.is_idle());
}

TEST_F(Class, ObeysTheKeys) {
  see(cards_of("2 + 3 PRINT"));
  EXPECT_EQ(after({Key::Forward, Key::Forward}).counter, "Step 3 of 4");
  lesson.advance(9);
  EXPECT_EQ(after({Key::Back}).counter, "Step 2 of 4");
  EXPECT_EQ(after({Key::Back, Key::Back, Key::Back}).counter, "Step 1 of 4");
  EXPECT_EQ(after({Key::Skip}).output.count, 1U);
  EXPECT_EQ(after({Key::Forward, Key::Back}).counter, "Step 4 of 4");
  EXPECT_EQ(after({Key::Again}).output.count, 0U);
  EXPECT_EQ(after({Key::Slower, Key::Slower, Key::Slower}).steps_per_second, 1);
  EXPECT_EQ(after({Key::Faster, Key::Faster}).steps_per_second, 3);
  lesson.advance(0.7);
  EXPECT_EQ(after({Key::Pause}).counter, "Step 3 of 4");
  lesson.advance(9);
  EXPECT_EQ(lesson.view().counter, "Step 3 of 4");
}

TEST_F(Class, ShowsAnErrorOnItsFigureWhenThePlayingGetsThere) {
  const vision::Reading cards = cards_of("6 / 0");
  see(cards);
  EXPECT_FALSE(lesson.view().callout);
  const View view = after({Key::Skip});
  EXPECT_EQ(view.callout.value_or(View::Label()).box, cards.figures[1].box);
  EXPECT_THAT(view.headline.text, HasSubstr("zero"));
  EXPECT_EQ(view.labels[1].tone, Tone::Error);
  EXPECT_EQ(view.output.count, 0U);
}

TEST_F(Class, ShowsADoubtOnItsFigureAndFadesTheOldAnswer) {
  common.locale = Locale::named("es").value_or(Locale());
  see(cards_of("2 + 3"));
  const vision::Reading unclear = doubting(cards_of("2 + 8"), 2, "9");
  see(unclear, Phase::Unsure);
  const View view = lesson.view();
  EXPECT_EQ(view.callout.value_or(View::Label()).box, unclear.figures[2].box);
  EXPECT_EQ(view.headline.text, "Esta figura parece 8 pero podría ser 9");
  EXPECT_THAT(view.detail, testing::Not(HasSubstr("--fix")));
  EXPECT_TRUE(view.is_stale);
}

TEST_F(Class, RunsAPageOnceItsDoubtsAreSettled) {
  const vision::Reading unclear = doubting(doubting(cards_of("1 2 + 8"), 0, "none"), 3, "9");
  see(unclear, Phase::Unsure);
  const View asking = lesson.view();
  ASSERT_EQ(asking.choices.size(), 2);
  EXPECT_EQ(choice_at(asking, 220.0 / kScreenWidth, 640.0 / kScreenHeight), 1);
  EXPECT_EQ(choice_at(asking, 0.5, 0.5), std::nullopt);
  lesson.settle(asking.choices[1].token);
  EXPECT_EQ(lesson.verdict_count(), 0);
  EXPECT_EQ(after({Key::Forward}).chosen, 1);
  EXPECT_THAT(after({Key::Skip}).choices, testing::IsEmpty());

  // The reader wavers, and then grows sure of what it first read.
  see(doubting(doubting(cards_of("1 2 + 3"), 0, "none"), 3, "8"), Phase::Unsure);
  see(cards_of("1 2 + 8"));
  EXPECT_EQ(lesson.verdict_count(), 1);
  EXPECT_THAT(after({Key::Skip}).output.last, ElementsAre("11"));

  see(cards_of("1 2 + 5"));
  EXPECT_THAT(after({Key::Skip}).output.last, ElementsAre("17"));
  see(unclear, Phase::Unsure);
  EXPECT_EQ(lesson.view().choices.size(), 2);
}

TEST_F(Class, AsksAboutNoFigureWhileTheWholePageIsInDoubt) {
  vision::Reading blurred = doubting(cards_of("2 + 8"), 2, "9");
  blurred.doubts.push_back({vision::Doubt::Kind::Blurred, {}});
  see(blurred, Phase::Unsure);
  lesson.settle("9");
  EXPECT_THAT(lesson.view().choices, testing::IsEmpty());
  EXPECT_EQ(lesson.view().labels[2].text, "8");
}

TEST_F(Class, ShowsTheVariablesAsTheyStandAtEachStep) {
  see(cards_of("2 + 3"));
  EXPECT_FALSE(lesson.view().variables);
  see(cards_of("X = 4 | Y = X + 1"));
  EXPECT_THAT(lesson.view().variables, testing::Optional(testing::IsEmpty()));
  EXPECT_THAT(after({Key::Forward}).variables, testing::Optional(ElementsAre("X = 4")));
  EXPECT_THAT(after({Key::Skip}).variables, testing::Optional(ElementsAre("X = 4", "Y = 5")));
}

TEST_F(Class, ZoomsToAStillProgramAndDoesNotFollowItsShake) {
  const cv::Rect2d whole(0, 0, 640, 360);
  const auto area_after = [&](const vision::Reading& reading, Phase phase) {
    see(reading, phase);
    lesson.advance(60);
    return cv::Rect(lesson.view().area);
  };
  EXPECT_EQ(area_after(cards_of("2 + 3"), Phase::Settling), cv::Rect(whole));
  const cv::Rect close = area_after(cards_of("2 + 3"), Phase::Settled);
  EXPECT_LT(close.width, 0.7 * whole.width);
  for (const View::Label& label : lesson.view().labels) EXPECT_EQ(label.box & close, label.box);
  EXPECT_EQ(area_after(cards_of("2 + 3", {116, 85}), Phase::Settled), close);
  lesson.press(Key::Zoom);
  EXPECT_EQ(area_after(cards_of("2 + 3"), Phase::Settled), cv::Rect(whole));
}

TEST_F(Class, NeverBreaksATokenAcrossLines) {
  // At some width, the line would end just after the `!`.
  for (int width = 60; width < 130; width += 3) {
    const auto painted = [&](const std::string& text) {
      Board board(1);
      board.text(text, {0, 0, 1.0 * width, 60}, Fit::Paragraph, 20, kInk);
      cv::Mat canvas(60, 130, CV_8UC4, cv::Scalar::all(255));
      board.paint(canvas);
      return canvas;
    };
    const cv::Mat wrapped = painted("could !=");
    const double off_one_line = cv::norm(wrapped(cv::Rect(0, 26, 130, 34)), painted("could")(cv::Rect(0, 26, 130, 34)));
    EXPECT_TRUE(off_one_line == 0 || cv::norm(wrapped, painted("could\n!=")) == 0) << width;
  }
}

TEST_F(Class, SaysAtOnceThatALoopNeverEndsAndPlaysIt) {
  common.run.limits.steps = 100'000;
  see(cards_of("WHILE 1 DO 2 PRINT END"));
  const View view = lesson.view();
  EXPECT_THAT(view.detail, HasSubstr("never ends"));
  EXPECT_TRUE(view.spotlight);
  EXPECT_GT(after({Key::Skip}).output.count, common.max_trace);
}

TEST_F(Class, FadesAnIgnoredMarkAndGivesItNoLabel) {
  vision::Reading reading = cards_of("2 + 3");
  reading.ignored = {{{400, 200, 50, 50}}};
  see(reading);
  const View view = lesson.view();
  EXPECT_EQ(view.labels.size(), 3);
  const cv::Mat screen = Screen().draw(view, kScreenWidth);
  const auto blue_at = [&](int x) { return screen.at<cv::Vec3b>(16 + 225 * 3 / 2, 16 + x * 3 / 2)[0]; };
  EXPECT_GT(blue_at(425), blue_at(525) + 10);
}

TEST_F(Class, DrawsTheSpotlightWhereTheFigureShowsEvenInAMirror) {
  see(cards_of("2 + 3"));
  View view = lesson.view();
  const auto is_yellow_at = [&](int x) {
    const auto pixel = Screen().draw(view, kScreenWidth).at<cv::Vec3b>(16 + 94 * 3 / 2, 16 + x * 3 / 2);
    return pixel[2] > 2 * pixel[0];
  };
  EXPECT_TRUE(is_yellow_at(114));
  view.mirrored = true;
  EXPECT_FALSE(is_yellow_at(114));
  EXPECT_TRUE(is_yellow_at(640 - 114));
}

}  // namespace
}  // namespace shapelang::cli::live
