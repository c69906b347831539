// The whole session, with a made-up camera and window.
#include <filesystem>
#include <opencv2/core.hpp>

#include "tests/live/live_fixture.hpp"
#include "vision/decode/document.hpp"

namespace shapelang::cli::live {
namespace {

namespace fs = std::filesystem;
using State = Camera::State;

TEST_F(LiveTest, ListsCamerasByName) {
  plug_in({{"/dev/video0", "Built-in", State::Busy}, {"/dev/video2", "Cámara de documentos", State::Ready}});
  settings.list_cameras = true;
  EXPECT_EQ(run_live({}).out, "/dev/video0   Built-in\n/dev/video2   Cámara de documentos\n");
  EXPECT_EQ(run_live({"--json"}).at("/source"), R"("/dev/video0" "/dev/video2")");
  plug_in({});
  EXPECT_THAT(run_live({}).err, HasSubstr("No camera was found"));
}

TEST_F(LiveTest, GivesTheRemedyForACameraThatDoesNotOpen) {
  plug_in(
      {{"/dev/video0", "A", State::Busy}, {"/dev/video2", "", State::Forbidden}, {"/dev/video9", "B", State::Ready}});
  for (const auto& [source, remedy] : {std::pair("0", "Close the video call"),
                                       {"/dev/video2", "usermod -aG video"},
                                       {"4", "--list-cameras"},
                                       {"9", "gives no picture"}}) {
    settings.source = source;
    const Reply reply = run_live({});
    EXPECT_THAT(reply.err, HasSubstr(remedy));
    EXPECT_EQ(reply.exit_code, 2);
  }
  plug_in({});
  settings.source.clear();
  EXPECT_THAT(run_live({}).err, HasSubstr("Plug one in"));
}

TEST_F(LiveTest, TellsAFileFromACamera) {
  put("video0", "no device");
  EXPECT_EQ(probe_camera("video0").state, State::Absent);
  EXPECT_EQ(probe_camera("video1").state, State::Absent);
}

TEST_F(LiveTest, PicksUpItsOwnCameraAgainUnderAnotherNumber) {
  show("2 + 3");
  const Act unplug = [&] {
    plug_in({});
    return Key::None;
  };
  const Act plug_in_again = [&] {
    show("6 * 7");
    plug_in({{"/dev/video9", "Another camera", State::Ready}, {"/dev/video4", "CommandTest camera", State::Ready}});
    return Key::None;
  };
  const Reply reply = run_live({}, {after("5\n", unplug), after("unplugged", plug_in_again), after("42\n")});
  EXPECT_EQ(reply.out, "5\n42\n");
  EXPECT_THAT(reply.err, HasSubstr("The picture is back"));
  EXPECT_EQ(reply.exit_code, 0);
}

TEST_F(LiveTest, GoesOnDrawingAndCapturingWhileTheReaderIsStuckAndThenTakesTheNewestFrame) {
  show("2 + 3");
  is_reader_stuck = true;
  int frames_before_change = 0;
  const Act change_cards = [&] {
    if (frames_given < 25 || pictures_shown < 10) return kWait;
    show("6 * 7");
    frames_before_change = frames_given;
    return Key::None;
  };
  const Act free_reader = [&] {
    if (frames_given < frames_before_change + 3) return kWait;
    is_reader_stuck = false;
    return Key::None;
  };
  EXPECT_EQ(run_live({}, {change_cards, free_reader, after("42\n")}).out, "42\n");
}

TEST_F(LiveTest, GoesOnDuringAnEndlessLoopAndStopsItForTheNextProgram) {
  show("WHILE 1 DO 2 END");
  const Act once_it_plays = [&] {
    cv::Mat highlighted;
    cv::inRange(screen, cv::Scalar(0, 205, 250), cv::Scalar(20, 220, 255), highlighted);
    if (cv::countNonZero(highlighted) < 100) return kWait;
    show("6 * 7");
    return Key::None;
  };
  const Reply reply = run_live({"--max-steps", "0", "--json"}, {once_it_plays, after("[42]")});
  EXPECT_EQ(reply.at("/error/code"), R"("stopped" -)");
  EXPECT_EQ(reply.at("/result"), "null 42");
}

TEST_F(LiveTest, KeepsAFrozenFrameWhileThePaperChanges) {
  show("2 + 3");
  int frozen_at = 0;
  const auto frames_later = [&](int frames, const Act& then) -> Act {
    return [&, frames, then] { return frames_given < frozen_at + frames ? kWait : then(); };
  };
  const Act freeze = [&] {
    frozen_at = frames_given;
    return Key::Freeze;
  };
  const Act change_cards = [&] {
    show("6 * 7");
    return Key::None;
  };
  const Act thaw = [&] {
    EXPECT_THAT(written(), Not(HasSubstr("42\n")));
    return Key::Freeze;
  };
  EXPECT_EQ(
      run_live({}, {after("5\n", freeze), frames_later(3, change_cards), frames_later(35, thaw), after("42\n")}).out,
      "5\n42\n");
}

TEST_F(LiveTest, SavesASnapshotOrSaysWhyNot) {
  show("2 + 3");
  const Act snap = [] { return Key::Snapshot; };
  settings.snapshots = "año 1/fotos";
  run_live({}, {after("5\n", snap), after("Saved")});
  std::vector<int> widths;
  for (const auto& file : fs::directory_iterator(settings.snapshots)) {
    widths.push_back(vision::Document::open(file.path()).page(0).pixels.cols);
  }
  EXPECT_THAT(widths, testing::ElementsAre(640, 640));

  put("taken", "");
  settings.snapshots = "taken/fotos";
  EXPECT_EQ(run_live({}, {snap, after("cannot be written")}).exit_code, 0);
}

}  // namespace
}  // namespace shapelang::cli::live
