// Files as phones write them, and recordings.
#include <filesystem>
#include <opencv2/core.hpp>

#include "cli/live/feed.hpp"
#include "tests/cli/command_fixture.hpp"

namespace shapelang::cli::live {
namespace {

class Video : public CommandTest {
 protected:
  /// 64 by 32 pixels, black but for a white top left quarter.
  std::string record(const std::string& name) const {
    const cv::Mat picture = cv::Mat::zeros(32, 64, CV_8UC3);
    picture(cv::Rect(0, 0, 32, 16)) = cv::Scalar::all(255);
    const auto encoder = devices.video().create_video(std::filesystem::absolute(name), 64, 32, 10);
    for (int frame = 0; frame < 10; ++frame) encoder->write(pixels_of(picture));
    EXPECT_EQ(encoder->finish(), 0);
    return contents_of(name);
  }

  /// The size, and the middle of what is white.
  std::pair<cv::Size, cv::Point> first_frame(const std::string& name) {
    const cv::Mat picture = open_feed(name, devices, 1'000'000)->next().value_or(vision::Frame()).pixels;
    cv::Mat white;
    cv::inRange(picture, cv::Scalar::all(128), cv::Scalar::all(255), white);
    std::vector<cv::Point> points;
    cv::findNonZero(white, points);
    return {picture.size(), (points.at(0) + points.back() + cv::Point(1, 1)) / 2};
  }

  Devices devices = system_devices();
};

TEST_F(Video, IsTurnedAsItsTrackSays) {
  std::string file = record("level.mp4");
  const std::size_t matrix = file.find("tkhd") + 44;
  const auto shown_with = [&](int a, int b, int c, int d) {
    for (const auto& [place, value] : {std::pair(0UL, a), {1, b}, {3, c}, {4, d}})
      file.replace(matrix + 4 * place, 2, {static_cast<char>(value < 0 ? -1 : 0), static_cast<char>(value)});
    put("phone.mp4", file);
    return first_frame("phone.mp4");
  };
  const cv::Size wide(64, 32);
  const cv::Size tall(32, 64);
  EXPECT_EQ(shown_with(1, 0, 0, 1), std::pair(wide, cv::Point(16, 8)));
  EXPECT_EQ(shown_with(0, 1, -1, 0), std::pair(tall, cv::Point(24, 16)));  // Portrait: a quarter turn clockwise.
  EXPECT_EQ(shown_with(-1, 0, 0, -1), std::pair(wide, cv::Point(48, 24)));
  EXPECT_EQ(shown_with(0, -1, 1, 0), std::pair(tall, cv::Point(8, 48)));
  EXPECT_EQ(shown_with(-1, 0, 0, 1), std::pair(wide, cv::Point(48, 8)));
}

TEST_F(Video, IsRecordedInCodecsThatBrowsersPlay) {
  const std::string mp4 = record("lesson.mp4");
  EXPECT_THAT(mp4, HasSubstr("avcC"));
  EXPECT_LT(mp4.find("moov"), mp4.find("mdat"));  // So that it starts before it has all come.
  EXPECT_THAT(record("lesson.webm"), HasSubstr("V_VP8"));
  for (const std::string name : {"a.mp4", "a.webm", "a.mkv", "a.mov", "a.avi"}) {
    record(name);
    EXPECT_EQ(first_frame(name), std::pair(cv::Size(64, 32), cv::Point(16, 8))) << name;
  }
}

TEST_F(Video, ReportsAFullDisk) {
  std::filesystem::create_symlink("/dev/full", "full.mkv");
  const auto encoder = devices.video().create_video(std::filesystem::absolute("full.mkv"), 64, 32, 10);
  if (encoder) encoder->write(pixels_of(cv::Mat::zeros(32, 64, CV_8UC3)));
  EXPECT_TRUE(!encoder || encoder->finish() == ENOSPC);
}

}  // namespace
}  // namespace shapelang::cli::live
