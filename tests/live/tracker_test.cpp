// The tracker with made-up readings, so that each test decides what the reader gets wrong.
#include "vision/track/tracker.hpp"

#include <gmock/gmock.h>

#include "tests/live/table.hpp"

namespace shapelang::vision {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr double kRate = 20;

class Tracked : public testing::Test {
 protected:
  /// Shows a picture that is read as `reading`.
  void play(const cv::Mat& picture, const Reading& reading, double seconds) {
    said = reading;
    for (int count = cvRound(seconds * kRate); count > 0; --count, ++frame) {
      now = tracker.see({picture, frame / kRate, frame});
      for (const Verdict& verdict : now.verdicts) note(verdict);
    }
  }
  void play(const std::string& cards, double seconds) { play(picture_of(cards_of(cards)), cards_of(cards), seconds); }

  /// The cards with their corner at `x`, of which only the whole ones are read.
  void play_at(const std::string& cards, int x, double seconds) {
    Reading reading = cards_of(cards, {x, 90});
    const cv::Mat picture = picture_of(reading);
    std::erase_if(reading.figures, [&](const Figure& figure) { return figure.box.br().x > picture.cols; });
    spell_out(reading);
    play(picture, reading, seconds);
  }

  void note(const Verdict& verdict) {
    runs.push_back(verdict.reading.program + (verdict.reading.status == Status::Ok ? "" : " (unsure)"));
    last = verdict;
  }

  /// An arm from below, over the fourth and fifth places of the first row.
  static cv::Mat under(const cv::Scalar& color, const std::string& cards) {
    cv::Mat picture = picture_of(cards_of(cards));
    cv::line(picture, {382, 120}, {420, 400}, color, 135);
    return picture;
  }

  Tracker make_tracker(TrackOptions options = {}) {
    options.mirror = Mirror::No;
    return Tracker(
        [this](const cv::Mat& /*picture*/) {
          ++readings;
          return said;
        },
        options);
  }

  Reading said;
  int readings = 0;
  std::int64_t frame = 0;
  Tracking now;
  Verdict last;
  std::vector<std::string> runs;
  Tracker tracker = make_tracker();
  cv::Scalar skin{128, 160, 212};
};

TEST_F(Tracked, RunsOnceAfterHalfASecondAndThenReadsSeldom) {
  play("2 + 3", 0.4);
  EXPECT_EQ(now.phase, Phase::Settling);
  EXPECT_EQ(now.reading.program, "2 + 3");
  play("2 + 3", 0.2);
  EXPECT_EQ(now.phase, Phase::Settled);
  readings = 0;
  play("2 + 3", 4);
  EXPECT_THAT(runs, ElementsAre("2 + 3"));
  EXPECT_EQ(readings, 4);
}

TEST_F(Tracked, RunsAgainWhenAFigureIsCrossedOut) {
  const Reading whole = cards_of("2 + 3 4");
  play("2 + 3 4", 1);
  const cv::Rect box = whole.figures[3].box;
  cv::Mat picture = picture_of(whole);
  for (int y = -20; y < 72; y += 5)
    cv::line(picture, box.tl() + cv::Point(0, y), box.tl() + cv::Point(90, y), {40, 40, 40}, 2);
  Reading crossed = cards_of("2 + 3");
  crossed.ignored = {{{box.x, box.y - 20, 90, 92}}};
  play(picture, crossed, 1.5);
  EXPECT_THAT(runs, ElementsAre("2 + 34", "2 + 3"));
  ASSERT_EQ(last.reading.ignored.size(), 1);
  EXPECT_EQ(last.reading.ignored[0].box, crossed.ignored[0].box);
}

TEST_F(Tracked, GivesAnIgnoredMarkOfAMirroredVideoInTheFrameAsItCame) {
  tracker = Tracker([this](const cv::Mat& /*picture*/) { return said; }, {.mirror = Mirror::Yes});
  Reading reading = cards_of("2 + 3");
  reading.ignored = {{{400, 90, 50, 50}}};
  cv::Mat picture;
  cv::flip(picture_of(reading), picture, 1);
  play(picture, reading, 1);
  EXPECT_TRUE(last.mirrored);
  EXPECT_TRUE(last.reading.mirrored);
  ASSERT_EQ(now.reading.ignored.size(), 1);
  EXPECT_EQ(now.reading.ignored[0].box, cv::Rect(640 - 450, 90, 50, 50));
}

TEST_F(Tracked, HoldsForAsLongAsItIsTold) {
  tracker = make_tracker({.hold_seconds = 5, .patience_seconds = 8});
  play("2 + 3", 4.9);
  EXPECT_THAT(runs, IsEmpty());
  play("2 + 3", 0.2);
  EXPECT_THAT(runs, ElementsAre("2 + 3"));
}

TEST_F(Tracked, SeesACardGoAlthoughTheFocusHasDrifted) {
  play("2 + 3 * 4", 1);
  cv::Mat soft;
  cv::GaussianBlur(picture_of(cards_of("2 + 3")), soft, {}, 1.5);
  play(soft, cards_of("2 + 3"), 1.5);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4", "2 + 3"));
}

TEST_F(Tracked, RunsAgainForEachCardThatIsSwappedAddedOrTaken) {
  for (const std::string cards : {"2 + 3", "2 + 8", "2 + 8 PRINT", "2 + 8", "2 + 3"}) {
    const std::int64_t changed = frame;
    play(cards, 1);
    EXPECT_EQ(last.reading.program, cards);
    EXPECT_LE((last.frame - changed) / kRate, 0.7) << cards;
  }
  EXPECT_EQ(runs.size(), 5U);
}

TEST_F(Tracked, DoesNotRepeatAProgramThatComesBack) {
  play("2 + 3", 1);
  play("", 1);
  EXPECT_EQ(now.phase, Phase::Empty);
  EXPECT_FALSE(now.settled);
  play_at("2 + 3", 300, 1);
  EXPECT_THAT(runs, ElementsAre("2 + 3"));
  EXPECT_EQ(now.settled.value_or(cards_of("0")).figures.at(0).box.x, 300);
}

TEST_F(Tracked, IgnoresAnotherReadingOfTheSameInk) {
  play("2 + 3 * 4", 1);
  for (const Reading& slip : {cards_of("2 + 8 * 4"), cards_of("2 + 3"), doubting(cards_of("2 + 3 * 4"), 0, "7")}) {
    play(picture_of(cards_of("2 + 3 * 4")), slip, 1.5);
    EXPECT_EQ(now.reading.program, "2 + 3 * 4");
    EXPECT_EQ(now.phase, Phase::Settled);
  }
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4"));
}

TEST_F(Tracked, IgnoresWhatBlurOrGlareMakesOfAProgramHoweverLong) {
  play("2 + 3 * 4", 1);
  cv::Mat blurred;
  cv::GaussianBlur(picture_of(cards_of("2 + 3 * 4")), blurred, {}, 3);
  play(blurred, cards_of("2 + 8 * 4"), 4);
  play(picture_of(cards_of("2 + 3")) * 1.5, cards_of("2 + 3"), 4);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4"));
  EXPECT_FALSE(tracker.finish());
}

TEST_F(Tracked, TellsAFillThatGlareHasBleachedFromANewCard) {
  cv::Mat tinted = picture_of(cards_of("2 + 3 * 4"));
  cv::Mat fill(tinted.size(), CV_8UC3, cv::Scalar::all(0));
  cv::circle(fill, {206, 116}, 24, cv::Scalar::all(60), cv::FILLED);
  tinted -= fill;
  play(tinted, cards_of("2 + 3 * 4"), 1);
  play(tinted * 1.8, cards_of("2 > 3 * 4"), 4);
  play(picture_of(cards_of("2 + 3 * 7")) * 1.8, cards_of("2 + 3 * 7"), 1);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4", "2 + 3 * 7"));
}

TEST_F(Tracked, NeverRunsWhatARestingHandLeavesInView) {
  play("2 + 3 * 4", 1);
  for (const cv::Scalar& color : {skin, cv::Scalar(150, 70, 40)}) {  // And a blue glove.
    play(under(color, "2 + 3 * 4"), cards_of("2 + 3"), 4);
    EXPECT_EQ(now.phase, Phase::Covered);
    play("2 + 3 * 4", 1);
  }
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4"));
}

TEST_F(Tracked, WaitsForAHandThatWasThereFromTheStart) {
  play(under(skin, "2 + 3 * 4"), cards_of("2 + 3"), 2);
  EXPECT_EQ(now.phase, Phase::Covered);
  play("2 + 3 * 4", 1);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4"));
}

TEST_F(Tracked, RunsACoveredProgramForSomeoneWhoInsists) {
  play("2 + 3 * 4", 1);
  play(under(skin, "2 + 3 * 4"), cards_of("2 + 3"), 1);
  tracker.insist();
  play(under(skin, "2 + 3 * 4"), cards_of("2 + 3"), 0.3);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4", "2 + 3"));
}

TEST_F(Tracked, RunsAPageWithAHiddenFigureOnlyForSomeoneWhoInsists) {
  Reading reading = cards_of("2 + 3");
  reading.doubts.push_back({Doubt::Kind::Hidden, {}});
  spell_out(reading);
  play(picture_of(reading), reading, 5);
  EXPECT_EQ(now.phase, Phase::Covered);
  EXPECT_THAT(runs, IsEmpty());
  tracker.insist();
  play(picture_of(reading), reading, 5);
  EXPECT_EQ(now.phase, Phase::Settled);
  EXPECT_THAT(runs, ElementsAre("2 + 3"));
  EXPECT_FALSE(tracker.finish());
}

TEST_F(Tracked, TakesTheDeskUnderACardForNoHand) {
  const auto on_desk = [](const std::string& cards) {
    const cv::Mat faces = picture_of(cards_of(cards));
    cv::Mat desk(faces.size(), CV_8UC3, cv::Scalar(92, 118, 146));
    for (const Figure& figure : cards_of(cards).figures) {
      const cv::Rect card = figure.box - cv::Point(7, 7) + cv::Size(14, 14);
      faces(card).copyTo(desk(card));
    }
    return desk;
  };
  for (const std::string cards : {"2 + 3 * 4 | 5 PRINT", "2 + 3 | 5 PRINT"}) play(on_desk(cards), cards_of(cards), 0.7);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4\n5 PRINT", "2 + 3\n5 PRINT"));
}

TEST_F(Tracked, WaitsForAPageThatStopsHalfInOrHalfOut) {
  const auto slide = [&](int from, int to) {
    for (int step = 1; step <= 10; ++step) play_at("2 + 3 * 4", from + (to - from) * step / 10, 1 / kRate);
  };
  slide(640, 435);
  play_at("2 + 3 * 4", 435, 2);
  EXPECT_EQ(now.phase, Phase::PartlyOut);
  slide(435, 150);
  play_at("2 + 3 * 4", 150, 0.7);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4"));
  slide(150, 435);
  play_at("2 + 3 * 4", 435, 4);
  EXPECT_EQ(now.phase, Phase::PartlyOut);
  EXPECT_THAT(runs, ElementsAre("2 + 3 * 4"));
}

TEST_F(Tracked, WaitsForAPageThatTravelsAndFollowsItsFigures) {
  for (int x = 20; x < 260; x += 5) {
    play_at("2 + 3", x, 1 / kRate);
    EXPECT_NEAR(now.reading.figures.at(0).box.x, x, 2);
  }
  EXPECT_THAT(runs, IsEmpty());
}

TEST_F(Tracked, GivesADoubtTimeToClear) {
  play(picture_of(cards_of("2 + 3")), doubting(cards_of("2 + 3"), 1, "*"), 1.5);
  EXPECT_EQ(now.phase, Phase::Unsure);
  play("2 + 3", 1.5);
  EXPECT_THAT(runs, ElementsAre("2 + 3"));
}

TEST_F(Tracked, ReportsADoubtOnceWhenItLastsOrLeavesOrTheVideoEnds) {
  const auto doubt = [&](const std::string& cards, double seconds) {
    play(picture_of(cards_of(cards)), doubting(cards_of(cards), 0, "0"), seconds);
  };
  doubt("2 + 3", 7);
  EXPECT_THAT(runs, ElementsAre("2 + 3 (unsure)"));
  doubt("| 6 * 7", 1.2);
  play("| | 9 - 1", 1);
  doubt("8 / 4", 1.2);
  note(tracker.finish().value_or(Verdict{}));
  EXPECT_THAT(runs, ElementsAre("2 + 3 (unsure)", "6 * 7 (unsure)", "9 - 1", "8 / 4 (unsure)"));
}

TEST_F(Tracked, DoesNotShowTheOldProgramForAnUnclearNewCard) {
  play("2 + 3", 1);
  play(picture_of(cards_of("2 + 8")), doubting(cards_of("2 + 3"), 2, "8"), 1);
  EXPECT_EQ(now.phase, Phase::Unsure);
  EXPECT_EQ(now.reading.status, Status::Unsure);
}

TEST_F(Tracked, SettlesADoubtAtOnceWithBestGuess) {
  tracker = make_tracker({.best_guess = true});
  play(picture_of(cards_of("2 + 3")), doubting(cards_of("2 + 3"), 1, "*"), 0.6);
  play("2 + 3", 2);
  EXPECT_THAT(runs, ElementsAre("2 + 3 (unsure)"));
}

TEST_F(Tracked, TakesGreyFramesOfChangingSizeAndRefusesOthers) {
  play("2 + 3", 1);
  cv::Mat grey;
  cv::cvtColor(picture_of(cards_of("4 * 5"))(cv::Rect(0, 0, 401, 203)), grey, cv::COLOR_BGR2GRAY);
  play(grey, cards_of("4 * 5"), 1);
  play(cv::Mat(1, 1, CV_8UC3, kPaper), {}, 1);
  EXPECT_THAT(runs, ElementsAre("2 + 3", "4 * 5"));
  EXPECT_THROW(tracker.see({}), std::invalid_argument);
  EXPECT_THROW(tracker.see({cv::Mat(9, 9, CV_32F)}), std::invalid_argument);
}

}  // namespace
}  // namespace shapelang::vision
