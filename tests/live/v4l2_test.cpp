// The real program and the real reader, with mock_v4l2.cpp for the kernel.
#include <csignal>
#include <cstdio>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include "cli/live/feed.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli::live {
namespace {

const cv::Size kSize(1280, 720);

std::string bytes_of(const cv::Mat& pixels) { return {pixels.ptr<char>(), pixels.total() * pixels.elemSize()}; }

class V4l2 : public CommandTest {
 protected:
  /// `6 * 7` in blue ballpoint, with a patch of that blue in the corner.
  cv::Mat page() {
    call({"draw", "-e", "6 * 7", "-o", "drawn.png"});
    cv::Mat drawn = cv::imread("drawn.png", cv::IMREAD_GRAYSCALE);
    cv::resize(drawn, drawn, {}, 500.0 / drawn.cols, 500.0 / drawn.cols, cv::INTER_AREA);
    const cv::Mat ink(kSize, CV_8U, 255);
    drawn.copyTo(ink(cv::Rect({400, 250}, drawn.size())));
    ink(cv::Rect(0, 0, 200, 120)) = 0;
    cv::Mat picture;
    cv::merge(std::vector<cv::Mat>{ink * 0.3 + 160, ink * 0.75 + 45, ink * 0.85 + 20}, picture);
    return picture;
  }

  /// With rows of `stride` bytes.
  std::string as_nv12(int stride) {
    cv::Mat padded;
    cv::copyMakeBorder(page(), padded, 0, 0, 0, stride - kSize.width, cv::BORDER_CONSTANT);
    cv::cvtColor(padded, padded, cv::COLOR_BGR2YUV_I420);
    const std::string planes = bytes_of(padded);
    const std::size_t quarter = planes.size() / 6;
    std::string frame = planes.substr(0, 4 * quarter);
    for (std::size_t at = 4 * quarter; at < 5 * quarter; ++at) frame += {planes[at], planes[at + quarter]};
    return frame;
  }

  std::string as_jpeg() {
    std::vector<uchar> jpeg;
    cv::imencode(".jpg", page(), jpeg);
    return {jpeg.begin(), jpeg.end()};
  }

  static void plug_in(int number, const std::string& kind, const std::string& fourcc, const std::string& frame,
                      int stride = 0) {
    const std::string name = std::to_string(number);
    put("frame" + name, frame);
    put("video" + name, kind + ' ' + fourcc + " 1280 720 " + std::to_string(stride) + " frame" + name);
  }

  /// All that `live` writes to either channel. It gets Ctrl-C once it has written `awaited`.
  static std::string watch(const std::string& options, const std::string& awaited = "42\n") {
    setenv("PROGRAM", SHAPELANG_PROGRAM, 1);
    setenv("MOCK", SHAPELANG_MOCK_V4L2, 1);
    const std::string command =
        R"(echo $$; exec timeout --foreground 120 env LC_ALL=C.UTF-8 LANGUAGE= MOCK_V4L2=. LD_PRELOAD="$MOCK" )"
        R"(ASAN_OPTIONS="$ASAN_OPTIONS:verify_asan_link_order=0" "$PROGRAM" live --headless --no-mirror 2>&1 )" +
        options;
    std::FILE* pipe = popen(command.c_str(), "r");  // NOLINT(bugprone-command-processor): the words are the test's own.
    if (pipe == nullptr) return {};
    std::string line(1000, '\0');
    const auto read_line = [&] { return std::fgets(line.data(), static_cast<int>(line.size()), pipe) != nullptr; };
    pid_t program = read_line() ? std::stoi(line) : 0;
    std::string written;
    while (read_line()) {
      written += line.substr(0, line.find('\0'));
      if (program != 0 && written.find(awaited) != std::string::npos) kill(std::exchange(program, 0), SIGINT);
    }
    pclose(pipe);
    return written;
  }

  static bool recording_has_the_blue_patch() {
    const Devices devices = system_devices();
    const std::unique_ptr<Feed> recording = open_feed("seen.mp4", devices, 1'000'000);
    while (const std::optional<vision::Frame> frame = recording->next()) {
      if (cv::norm(cv::mean(frame->pixels(cv::Rect(60, 60, 20, 20))) - cv::Scalar(160, 45, 20)) < 15) return true;
    }
    return false;
  }

  /// Each time takes the mock 25 ms.
  static int times_asked_in_vain(const std::string& written) {
    const std::string words = "asked in vain: ";
    return std::stoi(written.substr(written.find(words)).substr(words.size()));
  }
};

TEST_F(V4l2, BlueStaysBlueInNv12) {
  for (const auto& [kind, stride] : {std::pair("webcam", 1280), {"planes", 1344}}) {
    plug_in(0, kind, "NV12", as_nv12(stride), stride);
    EXPECT_THAT(watch("--record seen.mp4"), HasSubstr("42\n")) << kind;
    EXPECT_TRUE(recording_has_the_blue_patch()) << kind;
  }
}

TEST_F(V4l2, PaddedJpegsAreReadWithoutAWord) {
  std::string padded = as_jpeg();
  padded.insert(padded.size() - 2, 9, '\0');
  padded.insert(padded.find("\xFF\xC0"), 3, '\0');
  plug_in(0, "webcam", "MJPG", padded + std::string(500, '\0'));
  EXPECT_THAT(watch("--json --record seen.mp4", "[42]"), testing::MatchesRegex("[{][^\n]*\\[42][^\n]*\n"));
  EXPECT_TRUE(recording_has_the_blue_patch());
}

TEST_F(V4l2, HalfAFrameIsNoFrame) {
  const std::string jpeg = as_jpeg();
  plug_in(0, "webcam", "MJPG", jpeg.substr(0, jpeg.size() / 2));
  EXPECT_THAT(watch(""), HasSubstr("gives no picture"));
}

TEST_F(V4l2, AStallIsReportedAndTheCameraOpenedAgain) {
  plug_in(0, "stalls", "MJPG", as_jpeg());
  const std::string written = watch("", "The picture is back");
  EXPECT_THAT(written, HasSubstr("The camera has stopped"));
  EXPECT_THAT(written, HasSubstr("The picture is back"));
  EXPECT_LE(times_asked_in_vain(written), 81);
}

TEST_F(V4l2, CtrlCDoesNotWaitForAStalledCamera) {
  plug_in(0, "interrupts", "MJPG", as_jpeg());
  const std::string written = watch("");
  EXPECT_THAT(written, Not(HasSubstr("The camera has stopped")));
  EXPECT_LT(times_asked_in_vain(written), 50);
}

TEST_F(V4l2, PassesOverNodesThatAreNoCamerasOrDoNotWork) {
  plug_in(0, "pipeline", "NV12", "");
  plug_in(1, "dead", "MJPG", "");
  plug_in(10, "webcam", "MJPG", as_jpeg());
  EXPECT_EQ(watch("--list-cameras"), "/dev/video1   dead\n/dev/video10  webcam\n");
  EXPECT_THAT(watch(""), HasSubstr("42\n"));
}

}  // namespace
}  // namespace shapelang::cli::live
