// The tracker with the real reader, on generated clips.
#include <gmock/gmock.h>

#include <opencv2/core.hpp>

#include "datasets/clips/scenes.hpp"
#include "vision/reader.hpp"
#include "vision/track/tracker.hpp"

namespace shapelang::vision {
namespace {

using datasets::Film;
using datasets::printed_sheet;
using testing::Each;
using testing::ElementsAre;
using testing::Field;

const datasets::FilmOptions kSmall{{800, 450}, 15};

struct Watched {
  std::vector<std::string> programs;
  std::vector<Verdict> verdicts;
};

Watched watch(const Film& film, const TrackOptions& options = {}) {
  cv::setNumThreads(0);
  Reader reader;
  Tracker tracker([&](const cv::Mat& picture) { return reader.read(picture); }, options);
  Watched watched;
  const auto note = [&](const Verdict& verdict) {
    watched.programs.push_back(verdict.reading.program + (verdict.reading.status == Status::Ok ? "" : " (unsure)"));
    watched.verdicts.push_back(verdict);
  };
  for (int index = 0; index < film.frame_count(); ++index) {
    std::ranges::for_each(tracker.see({film.frame(index), index / film.options().frame_rate, index}).verdicts, note);
  }
  if (const std::optional<Verdict> unsure = tracker.finish()) note(*unsure);
  return watched;
}

void expect_one_run_each(const std::vector<std::string>& programs, Alphabet alphabet) {
  Film film(kSmall);
  std::vector<int> still;
  still.reserve(programs.size());
  for (const std::string& program : programs) {
    still.push_back(add_turn(film, printed_sheet(program, alphabet), static_cast<int>(still.size())));
  }
  const Watched watched = watch(film);
  ASSERT_EQ(watched.programs, programs);
  for (std::size_t turn = 0; turn < still.size(); ++turn) {
    EXPECT_LE((watched.verdicts[turn].frame - still[turn]) / kSmall.frame_rate, 0.7) << programs[turn];
    EXPECT_FALSE(watched.verdicts[turn].mirrored);
  }
}

TEST(Clip, ThreeProgramsWithShakeBlurAndAHandGiveThreeRuns) {
  expect_one_run_each({"2 + 5 * 3 PRINT", "FOR 3 DO\n4 * 5 PRINT END", "A = 7\nA - 2 PRINT"}, Alphabet::Inscribed);
}

TEST(Clip, SoDoThreeOfPlainFigures) {
  expect_one_run_each({"3 + 5 * 4 PRINT", "FOR 3 (\n4 * 5 PRINT )", "6 / 3 + 4"}, Alphabet::Plain);
}

TEST(Clip, OneCardSwappedGivesOneNewRun) {
  Film film(kSmall);
  film.cut_to(printed_sheet("2 + 5 * 3 PRINT")).hold(1);
  const cv::Rect card = Reader().read(film.frame(0)).figures.at(2).box;
  film.reach(film.place_at(cv::Point(card.x + card.width / 2, card.y - card.height / 2)), 0.5).hold(1);
  film.cut_to(printed_sheet("2 + 8 * 3 PRINT")).hold(0.5).withdraw(0.5).hold(1);
  EXPECT_THAT(watch(film).programs, ElementsAre("2 + 5 * 3 PRINT", "2 + 8 * 3 PRINT"));
}

TEST(Clip, EvenTwoCardsThatLookAlikeWithNoHandBetween) {
  Film film(kSmall);
  const std::vector<std::string> programs{"8 + 3 PRINT", "9 + 3 PRINT", "9 > 3 PRINT", "9 < 3 PRINT"};
  for (const std::string& program : programs) film.cut_to(printed_sheet(program)).hold(0.8);
  EXPECT_EQ(watch(film).programs, programs);
}

TEST(Clip, APageHalfInAndChangesOfExposureGiveOneRun) {
  Film film(kSmall);
  film.cut_to(printed_sheet("2 + 5 * 3 - 4")).slide(1, 0.57F, 0.6).hold(1.2).slide(0.57F, 0, 0.6).hold(0.8);
  film.expose(2.2F, 0.3).hold(1).expose(0.25F, 0.3).hold(1).expose(1, 0).hold(0.7).slide(0, 0.57F, 0.6).hold(1);
  EXPECT_THAT(watch(film).programs, ElementsAre("2 + 5 * 3 - 4"));
}

TEST(Clip, AMirrorIsFoundFromGlyphsAndKeptForPlainFigures) {
  Film film({kSmall.size, kSmall.frame_rate, kSmall.shake, true});
  film.cut_to(printed_sheet("FOR 3 DO\n9 - 5 PRINT END")).hold(0.8);
  film.cut_to(printed_sheet("6 / 3", Alphabet::Plain)).hold(0.8);
  const Watched watched = watch(film);
  ASSERT_THAT(watched.programs, ElementsAre("FOR 3 DO\n9 - 5 PRINT END", "6 / 3"));
  EXPECT_THAT(watched.verdicts, Each(Field(&Verdict::mirrored, true)));
  EXPECT_GT(watched.verdicts[1].reading.figures[0].box.x, kSmall.size.width / 2) << "boxes are in the frame as it came";
}

TEST(Clip, AMirrorCanBeSet) {
  Film film({kSmall.size, kSmall.frame_rate, kSmall.shake, true});
  film.cut_to(printed_sheet("6 / 3", Alphabet::Plain)).hold(0.8);
  EXPECT_THAT(watch(film, {.mirror = Mirror::Yes}).programs, ElementsAre("6 / 3"));
}

TEST(Clip, AHandOverABlankSheetGivesNothing) {
  Film film(kSmall);
  film.cut_to(cv::Mat3b(680, 1200, cv::Vec3b::all(220))).hold(0.6).reach({0.5F, 0.2F}, 0.3).hold(1);
  EXPECT_THAT(watch(film).programs, testing::IsEmpty());
}

}  // namespace
}  // namespace shapelang::vision
