// The command as a script calls it, with real video files.
#include <filesystem>
#include <opencv2/core.hpp>

#include "cli/live/feed.hpp"
#include "datasets/clips/scenes.hpp"
#include "tests/cli/command_fixture.hpp"
#include "vision/reader.hpp"

namespace shapelang::cli::live {
namespace {

namespace fs = std::filesystem;

class LiveCommand : public CommandTest {
 protected:
  LiveCommand() {
    cv::setNumThreads(0);
    recognize = [this](const cv::Mat& picture, const auto& options) { return reader_.read(picture, options); };
  }

  static void film(const std::string& file, const std::vector<std::string>& programs, double rate = 10) {
    datasets::Film film({{640, 360}, rate, 0.001F});
    for (const std::string& program : programs) film.cut_to(datasets::printed_sheet(program)).hold(1);
    film.save(file);
  }

  Reply watch(const std::string& source, std::vector<std::string> words = {}) const {
    words.insert(words.begin(), {"live", "--headless", "--source", source});
    return call(words);
  }

 private:
  vision::Reader reader_;
};

TEST_F(LiveCommand, PrintsRunsObjectWithTheFrameAndTheSameEachTime) {
  film("clip.mp4", {"12 + 3 PRINT", "6 / 0", "4 * 5"});
  const Reply reply = watch("clip.mp4", {"--json", "--trace"});
  EXPECT_EQ(reply.at("/program"), R"("12 + 3 PRINT" "6 / 0" "4 * 5")");
  EXPECT_EQ(reply.at("/output"), R"(["15"] [] [])");
  EXPECT_EQ(reply.at("/result"), "15 null 20");
  EXPECT_EQ(reply.at("/error/figure"), "- 1 -");
  EXPECT_EQ(reply.at("/trace/1/token"), R"("3" "0" "5")");
  EXPECT_THAT(reply.at("/frame"), testing::MatchesRegex("5 1[3-7] 2[3-7]"));
  EXPECT_EQ(reply.err, "");
  EXPECT_EQ(reply.exit_code, 0);
  EXPECT_EQ(watch("clip.mp4", {"--json", "--trace"}).out, reply.out);

  const Reply plain = watch("clip.mp4", {"--language", "es"});
  EXPECT_EQ(plain.out, "15\n20\n");
  EXPECT_THAT(plain.err, HasSubstr("# fotograma 5: 12 + 3 PRINT\n"));
  EXPECT_THAT(plain.err, HasSubstr("cero"));
}

TEST_F(LiveCommand, TakesASlideShowOfOneFrameEachForWhatAViewerSees) {
  film("slides.avi", {"2 + 3", "4 * 5"}, 1);
  const Reply reply = watch("slides.avi", {"--json"});
  EXPECT_EQ(reply.at("/result"), "5 20");
  EXPECT_EQ(reply.at("/frame"), "0 1");
}

TEST_F(LiveCommand, TakesANameForAName) {
  film("clip.mp4", {"2 + 3"});
  for (const std::string name : {"100%d.png", "concat:a|b", "videotestsrc ! appsink", "año 1.mp4"}) {
    EXPECT_THAT(watch(name).err, HasSubstr("There is no video or camera named " + name));
    fs::copy_file("clip.mp4", name);
    EXPECT_EQ(watch(name).out, "5\n") << name;
  }
}

TEST_F(LiveCommand, RecordsEveryFrameWithWhatWasSeen) {
  film("clip.mp4", {"2 + 3"});
  fs::create_directory("50%d: b");
  EXPECT_EQ(watch("clip.mp4", {"--record", "50%d: b/%03d.mp4"}).out, "5\n");
  EXPECT_EQ(std::distance(fs::directory_iterator("50%d: b"), {}), 1);

  const Devices devices = system_devices();
  const std::unique_ptr<Feed> recording = open_feed("50%d: b/%03d.mp4", devices, 1'000'000);
  std::vector<bool> is_lit;
  while (const std::optional<vision::Frame> frame = recording->next()) {
    cv::Mat yellow;
    cv::inRange(frame->pixels, cv::Scalar(0, 190, 230), cv::Scalar(60, 235, 255), yellow);
    is_lit.push_back(cv::countNonZero(yellow) > 500);
  }
  EXPECT_EQ(is_lit, std::vector({false, false, false, false, false, true, true, true, true, true}));
}

TEST_F(LiveCommand, NamesWhatIsWrongWithACall) {
  film("clip.avi", {"2 + 3", "2 + 3", "2 + 3", "2 + 3"});
  const std::string clip = contents_of("clip.avi");
  put("cut.avi", clip.substr(0, clip.size() / 4));
  put("notes.mp4", "not a video");
  put("empty.mp4", "");
  fs::create_directory("folder.mp4");
  const std::vector<std::pair<Reply, std::string>> replies{
      {watch("notes.mp4"), "is not a video"},
      {watch("empty.mp4"), "is not a video"},
      {watch("folder.mp4"), "is not a video"},
      {watch("cut.avi"), "of its 4 seconds"},
      {watch(""), "--source cannot be"},
      {watch("gopher://127.0.0.1/"), "rtsp"},
      {watch("clip.avi", {"--record", "./clip.avi"}), "would destroy"},
      {watch("clip.avi", {"--record", "nowhere/out.mp4"}), "cannot be written"},
      {watch("clip.avi", {"--record", "folder.mp4"}), "cannot be written"},
      {watch("clip.avi", {"--record", "out.gif"}), ".mp4"},
      {watch("clip.avi", {"--mirror", "--no-mirror"}), "--no-mirror"},
  };
  for (const auto& [reply, cause] : replies) {
    EXPECT_THAT(reply.err, HasSubstr(cause));
    EXPECT_EQ(reply.exit_code, 2) << cause;
  }
  EXPECT_EQ(contents_of("clip.avi"), clip);
}

TEST_F(LiveCommand, SaysThatNothingWasThere) {
  datasets::Film({{320, 180}, 10}).hold(1).save("desk.mp4");
  const Reply reply = watch("desk.mp4", {"--json"});
  EXPECT_EQ(reply.out, "");
  EXPECT_THAT(reply.err, HasSubstr("No program lay still"));
}

}  // namespace
}  // namespace shapelang::cli::live
