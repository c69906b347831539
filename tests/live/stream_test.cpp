// Streams, from a server that the test runs on the loopback address.
#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

#include <opencv2/imgcodecs.hpp>
#include <thread>

#include "cli/live/feed.hpp"
#include "tests/live/live_fixture.hpp"
#include "tests/live/table.hpp"

namespace shapelang::cli::live {
namespace {

using namespace std::chrono_literals;

/// Answers each request, one at a time, with whatever `answer` sends.
class Server {
 public:
  using Send = std::function<bool(const std::string& bytes)>;

  explicit Server(std::function<void(const Send&)> answer) : socket_(socket(AF_INET, SOCK_STREAM, 0)) {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t length = sizeof address;
    auto* any = reinterpret_cast<sockaddr*>(&address);
    if (socket_ < 0 || bind(socket_, any, length) != 0 || listen(socket_, 4) != 0 ||
        getsockname(socket_, any, &length) != 0) {
      throw std::runtime_error("no port to listen on");
    }
    host_ = "127.0.0.1:" + std::to_string(ntohs(address.sin_port));
    thread_ = std::thread([this, answer = std::move(answer)] {
      for (int client = 0; (client = accept(socket_, nullptr, nullptr)) >= 0; close(client)) {
        std::string request(4096, '\0');
        if (recv(client, request.data(), request.size(), 0) <= 0) continue;
        answer([&](const std::string& bytes) { return send(client, bytes.data(), bytes.size(), MSG_NOSIGNAL) > 0; });
      }
    });
  }
  ~Server() {
    shutdown(socket_, SHUT_RDWR);
    thread_.join();
    close(socket_);
  }
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  Server(Server&&) = delete;
  Server& operator=(Server&&) = delete;

  const std::string& host() const { return host_; }

 private:
  int socket_;
  std::string host_;
  std::thread thread_;
};

std::string part_showing(const std::string& cards) {
  std::vector<uchar> jpeg;
  cv::imencode(".jpg", vision::picture_of(vision::cards_of(cards)), jpeg);
  return "--next\r\nContent-Type: image/jpeg\r\nContent-Length: " + std::to_string(jpeg.size()) + "\r\n\r\n" +
         std::string(jpeg.begin(), jpeg.end()) + "\r\n";
}

class Stream : public LiveTest {
 protected:
  Stream() { setenv("no_proxy", "*", 1); }
};

TEST_F(Stream, IsWatchedAndPickedUpAgainAndItsPasswordIsNotShown) {
  std::atomic<int> programs_run = 0;
  const Server server([&](const Server::Send& send) {
    const int turn = programs_run;
    const std::string part = part_showing(turn == 0 ? "2 + 3" : "6 * 7");
    send("HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace; boundary=next\r\n\r\n");
    for (int frame = 0; frame < 3000 && programs_run == turn && send(part); ++frame) std::this_thread::sleep_for(30ms);
  });
  show("2 + 3");
  settings.source = "http://teacher:secret@" + server.host() + "/video";
  const Act hang_up = [&] {
    show("6 * 7");
    ++programs_run;
    return Key::None;
  };
  const Reply reply = run_live({"--json"}, {after("[5]", hang_up), after("[42]")});
  EXPECT_EQ(reply.at("/result"), "5 42");
  EXPECT_THAT(reply.err, HasSubstr("stopped coming"));
  EXPECT_THAT(reply.out, HasSubstr("http://" + server.host() + "/video"));
  EXPECT_THAT(written(), Not(HasSubstr("secret")));
}

TEST_F(Stream, OfAFileIsReadToItsEnd) {
  const cv::Mat cards = vision::picture_of(vision::cards_of("2 + 3"));
  auto encoder = devices.video().create_video(std::filesystem::absolute("clip.mkv"), cards.cols, cards.rows, 10);
  for (int frame = 0; frame < 10; ++frame) encoder->write(pixels_of(cards));
  encoder.reset();
  const std::string clip = contents_of("clip.mkv");
  const Server server([&](const Server::Send& send) {
    send("HTTP/1.0 200 OK\r\nContent-Length: " + std::to_string(clip.size()) + "\r\n\r\n" + clip);
  });
  show("2 + 3");
  settings.source = "HTTP://" + server.host() + "/clip.mkv";
  settings.headless = true;
  EXPECT_EQ(run_live({}).out, "5\n");
}

TEST_F(Stream, IsWaitedForUntilItsNextKeyframe) {
  // Ten seconds with no keyframe, as for someone who joins just after one, and then the start of the clip.
  const cv::Mat cards = vision::picture_of(vision::cards_of("2 + 3"));
  auto encoder = devices.video().create_video(std::filesystem::absolute("clip.ts"), cards.cols, cards.rows, 10);
  for (int frame = 0; frame < 39; ++frame) encoder->write(pixels_of(cards));
  encoder.reset();
  const std::string clip = contents_of("clip.ts");
  constexpr std::size_t kPacket = 188;
  const std::string later_frames = clip.substr(clip.size() - 40 * kPacket);
  const Server server([&](const Server::Send& send) {
    send("HTTP/1.0 200 OK\r\n\r\n");
    for (int time = 0; time < 20 && send(later_frames); ++time) std::this_thread::sleep_for(500ms);
    send(clip);
  });
  const std::unique_ptr<Feed> feed = open_feed("http://" + server.host() + "/video", devices, 1'000'000);
  const cv::Mat first = feed->next().value_or(vision::Frame()).pixels;
  ASSERT_EQ(first.size(), cards.size());
  EXPECT_GT(cv::PSNR(first, cards), 30);
}

TEST_F(Stream, ThatRefusesGetsARemedy) {
  const Server server([](const Server::Send& send) { send("HTTP/1.0 404 Not Found\r\n\r\n"); });
  settings.source = "http://" + server.host() + "/video";
  const Reply reply = run_live({});
  EXPECT_THAT(reply.err, HasSubstr("Check the address"));
  EXPECT_EQ(reply.exit_code, 2);
}

}  // namespace
}  // namespace shapelang::cli::live
