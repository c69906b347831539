#include <arpa/inet.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <memory>
#include <system_error>
#include <thread>

#include "cli/web/http.hpp"
#include "vision/modules/module.hpp"

namespace shapelang::cli::web {
namespace {

using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

std::unique_ptr<Listener> listen_on(const ListenOptions& options) {
  auto* const open = reinterpret_cast<decltype(&shapelang_listen)>(vision::module_symbol("http", "shapelang_listen"));
  return std::unique_ptr<Listener>(open(options));
}

/// A server on the loopback that echoes what it is sent to /echo, and leaves any other body unread.
class Server : public testing::Test {
 protected:
  void SetUp() override {
    serving_ = std::jthread([this] {
      listener->serve([](const Request& request) -> Response {
        if (request.path != "/echo") return {413, "text/plain", "refused"};
        return {200, "text/plain", request.read_body().value_or("cut off")};
      });
    });
    ASSERT_THAT(exchange("GET /echo HTTP/1.1\r\n\r\n"), StartsWith("HTTP/1.1 200"));
  }
  void TearDown() override { listener->stop(); }

  /// All that comes back before the server hangs up.
  std::string exchange(const std::string& bytes) const {
    const int client = socket(AF_INET, SOCK_STREAM, 0);
    if (client < 0) throw std::system_error(errno, std::generic_category());
    const sockaddr_in address{AF_INET, htons(listener->port()), {htonl(INADDR_LOOPBACK)}};
    EXPECT_EQ(connect(client, reinterpret_cast<const sockaddr*>(&address), sizeof address), 0);
    EXPECT_EQ(send(client, bytes.data(), bytes.size(), MSG_NOSIGNAL), static_cast<ssize_t>(bytes.size()));
    std::string reply;
    std::array<char, 4096> buffer{};
    for (ssize_t count = 0; (count = read(client, buffer.data(), buffer.size())) > 0;)
      reply.append(buffer.data(), count);
    close(client);
    return reply;
  }

  std::unique_ptr<Listener> listener = listen_on({.connections = 2, .head_seconds = 1, .request_seconds = 1});

 private:
  std::jthread serving_;
};

TEST_F(Server, PassesABodyThroughWhateverItsType) {
  const std::string body(20'000, '+');
  EXPECT_THAT(
      exchange(
          "POST /echo HTTP/1.1\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: 20000\r\n\r\n" +
          body),
      EndsWith("\r\n\r\n" + body));
}

TEST_F(Server, ARefusedUploadStillGetsItsReason) {
  EXPECT_THAT(exchange("POST /big HTTP/1.1\r\nContent-Length: 9000000\r\n\r\n" + std::string(9'000'000, 'x')),
              EndsWith("refused"));
}

TEST_F(Server, GivesUpOnAClientThatStalls) {
  EXPECT_THAT(exchange("POST /echo HTTP/1.1\r\nContent-Length: 9\r\n\r\nhalf"), EndsWith("cut off"));
  EXPECT_THAT(exchange("GET /echo HTTP/1.1\r\nHos"), Not(HasSubstr("200")));
}

TEST_F(Server, RefusesEndlessHeaders) {
  std::string request = "GET /echo HTTP/1.1\r\n";
  for (int line = 0; line < 5000; ++line) request += "Filler: abcdefghij\r\n";
  EXPECT_THAT(exchange(request + "\r\n"), StartsWith("HTTP/1.1 400"));
}

TEST_F(Server, KeepsItsPortToItself) { EXPECT_THROW(listen_on({.port = listener->port()}), std::system_error); }

}  // namespace
}  // namespace shapelang::cli::web
