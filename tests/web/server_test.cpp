#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <chrono>
#include <filesystem>
#include <future>
#include <memory>
#include <optional>
#include <stdexcept>
#include <vector>

#include "cli/core/http/body.hpp"
#include "cli/core/http/rejection.hpp"
#include "tests/web/client.hpp"

namespace shapelang::cli::http {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;
using testing::AllOf;
using testing::EndsWith;
using testing::IsEmpty;
using testing::StartsWith;

const ListenOptions kImpatient{.connections = 2, .head_seconds = 1, .request_seconds = 1};

/// Echoes what it is sent to /echo, and leaves any other body unread.
Response echo(const Request& request) {
  if (request.path != "/echo") return {413, "text/plain", "refused"};
  std::string body;
  if (!request.read_body([&](std::string_view bytes) { body += bytes; })) return {408, "text/plain", "cut off"};
  return {200, "text/plain", body};
}

std::string reply_to(const RunningServer& server, const std::string& bytes) {
  const Connection connection(server.port());
  EXPECT_TRUE(connection.send(bytes));
  return connection.receive();
}

TEST(Server, PassesABodyThroughWhateverItsType) {
  const RunningServer server(echo);
  const std::string body(200'000, '+');
  EXPECT_EQ(fetch(server.port(), "POST", "/echo", body, {{"Content-Type", "application/x-www-form-urlencoded"}}).body,
            body);
}

TEST(Server, PassesAnyMethodWithItsPathQueryAndHeaders) {
  const RunningServer server([](const Request& request) -> Response {
    return {201, "text/plain", request.method + request.path + request.parameter("a b") + request.header("x-two")};
  });
  EXPECT_THAT(reply_to(server, "DELETE /%C3%B1?a+b=%26&bare HTTP/1.1\r\nHost: a\r\nX-Two: 1\r\nx-TWO: 2\r\n\r\n"),
              AllOf(StartsWith("HTTP/1.1 201"), EndsWith("\r\n\r\nDELETE/ñ&1, 2")));
  const Fetched head = fetch(server.port(), "HEAD", "/");
  EXPECT_EQ(head.headers.at("Content-Length"), "5");
  EXPECT_THAT(head.body, IsEmpty());
}

TEST(Server, ARefusedUploadStillGetsItsReason) {
  const RunningServer server(echo);
  EXPECT_EQ(fetch(server.port(), "POST", "/big", std::string(9'000'000, 'x')).body, "refused");
  EXPECT_EQ(fetch(server.port(), "POST", "/big", "", {{"Content-Length", "9000000000"}}).body, "refused");
}

TEST(Server, GivesUpOnAClientThatStalls) {
  const RunningServer server(echo, kImpatient);
  EXPECT_THAT(reply_to(server, "POST /echo HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nhalf"),
              AllOf(StartsWith("HTTP/1.1 408"), EndsWith("\r\n\r\ncut off")));
  EXPECT_THAT(reply_to(server, "GET /echo HTTP/1.1\r\nHos"), IsEmpty());
}

TEST(Server, GivesUpOnAClientThatTrickles) {
  const RunningServer server(echo, kImpatient);
  for (const char* start :
       {"GET /echo HTTP/1.1\r\nA: ", "POST /echo HTTP/1.1\r\nHost: a\r\nContent-Length: 999\r\n\r\n"}) {
    const Connection connection(server.port());
    connection.send(start);
    int sent = 0;
    for (; sent < 500 && connection.send("a"); ++sent) std::this_thread::sleep_for(50ms);
    EXPECT_LT(sent, 500) << start;
  }
}

TEST(Server, AHandlerMayTakeLongerThanAClient) {
  const RunningServer server(
      [](const Request& request) {
        const Response response = echo(request);
        std::this_thread::sleep_for(1300ms);
        return response;
      },
      kImpatient);
  EXPECT_EQ(fetch(server.port(), "POST", "/echo", "slow").body, "slow");
}

TEST(Server, RefusesEndlessHeaders) {
  const RunningServer server(echo);
  std::string request = "GET /echo HTTP/1.1\r\nHost: a\r\n";
  for (int line = 0; line < 2000; ++line) request += "Filler: abcdefghij\r\n";
  EXPECT_THAT(reply_to(server, request + "\r\n"), StartsWith("HTTP/1.1 431"));
  EXPECT_EQ(fetch(server.port(), "GET", "/echo", "", {{"Filler", std::string(24'000, 'a')}}).status, 200);
}

TEST(Server, ConnectionsBeyondItsLimitWaitTheirTurn) {
  const RunningServer server(
      [](const Request& request) {
        std::this_thread::sleep_for(20ms);
        return echo(request);
      },
      {.connections = 2});
  std::vector<std::future<Fetched>> replies(12);
  for (auto& reply : replies) {
    reply = std::async(std::launch::async, [&] { return fetch(server.port(), "POST", "/echo", "turn"); });
  }
  for (auto& reply : replies) EXPECT_EQ(reply.get().body, "turn");
}

TEST(Server, WhatASinkThrowsReachesTheHandlerAndWhatAHandlerThrowsIsA500) {
  const RunningServer server([](const Request& request) -> Response {
    try {
      request.read_body([](std::string_view) { throw std::length_error("full"); });
    } catch (const std::length_error& error) {
      return {507, "text/plain", error.what()};
    }
    throw std::logic_error("no body");
  });
  EXPECT_EQ(fetch(server.port(), "POST", "/", std::string(100'000, 'x')).body, "full");
  EXPECT_EQ(fetch(server.port(), "GET", "/").status, 500);
}

TEST(Server, KeepsItsPortToItself) {
  const RunningServer server(echo);
  EXPECT_THROW(listen({.port = server.port()}), UserError);
}

TEST(Server, StopsAfterAnsweringWhatHasArrived) {
  std::optional<RunningServer> server;
  server.emplace([&](const Request& /*request*/) -> Response {
    server->stop();
    std::this_thread::sleep_for(100ms);
    return {200, "text/plain", "goodbye"};
  });
  const int port = server->port();
  const Connection idle(port);
  EXPECT_EQ(fetch(port, "GET", "/").body, "goodbye");
  EXPECT_THAT(idle.receive(), IsEmpty());
  server.reset();
  EXPECT_NO_THROW(listen({.port = port}));
}

/// Keeps what is PUT, and gives it back.
class FileServer : public testing::Test {
 protected:
  void SetUp() override { fs::create_directory(folder); }
  void TearDown() override { fs::remove_all(folder); }

  Response answer(const Request& request) const {
    try {
      if (request.method == "PUT") save_body(request, 3'000'000, folder / "kept");
      return {.content_type = "application/pdf", .file = folder / "kept"};
    } catch (const Rejection& rejection) {
      return {static_cast<int>(rejection.status), "text/plain"};
    }
  }

  fs::path folder = fs::path(testing::TempDir()) / ("shapelang-uploads-" + std::to_string(getpid()));
  std::unique_ptr<RunningServer> server =
      std::make_unique<RunningServer>([this](const Request& request) { return answer(request); });
};

TEST_F(FileServer, StreamsToAndFromTheDisk) {
  EXPECT_EQ(fetch(server->port(), "GET", "/").status, 404);
  const std::string body(3'000'000, 'x');
  EXPECT_EQ(fetch(server->port(), "PUT", "/", body).status, 200);
  EXPECT_EQ(fetch(server->port(), "PUT", "/", body + 'y').status, 413);
  EXPECT_TRUE(fetch(server->port(), "GET", "/").body == body);
}

TEST_F(FileServer, AnAbandonedUploadLeavesNothing) {
  {
    const Connection connection(server->port());
    connection.send("PUT / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nhalf");
    while (fs::is_empty(folder)) std::this_thread::sleep_for(5ms);
  }
  server.reset();
  EXPECT_TRUE(fs::is_empty(folder));
}

}  // namespace
}  // namespace shapelang::cli::http
