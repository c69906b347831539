#include <httplib.h>
#include <poll.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <memory>
#include <system_error>
#include <utility>

#include "cli/web/http.hpp"

namespace shapelang::cli::web {
namespace {

using Clock = std::chrono::steady_clock;
using std::chrono::seconds;

constexpr std::size_t kMostHeadBytes = 32UL * 1024;
// Closing a socket with unread bytes resets it, and the client would lose the reason why its upload was refused.
constexpr seconds kLinger{3};

/// cpp-httplib's own stream would buffer a header of any length, and wait for ever on a client that trickles.
class GuardedStream : public httplib::Stream {
 public:
  GuardedStream(int socket, const ListenOptions& options)
      : socket_(socket), options_(options), deadline_(Clock::now() + seconds(options.head_seconds)) {}

  void head_has_arrived() {
    in_head_ = false;
    deadline_ = Clock::now() + seconds(options_.request_seconds);
  }

  void linger() {
    shutdown(socket_, SHUT_WR);
    deadline_ = Clock::now() + kLinger;
    while (fill()) unread_ = {};
  }

  bool is_readable() const override { return !unread_.empty() || becomes(POLLIN); }
  bool is_writable() const override { return true; }

  ssize_t read(char* bytes, std::size_t most) override {
    if ((in_head_ && taken_ > kMostHeadBytes) || (unread_.empty() && !fill())) return -1;
    answering_ = false;  // What was written so far was only "100 Continue".
    const std::size_t count = unread_.copy(bytes, most);
    unread_.remove_prefix(count);
    taken_ += count;
    return static_cast<ssize_t>(count);
  }

  ssize_t write(const char* bytes, std::size_t count) override {
    if (!std::exchange(answering_, true)) deadline_ = Clock::now() + seconds(options_.request_seconds);
    for (std::size_t sent = 0; sent < count;) {
      const ssize_t more =
          becomes(POLLOUT) ? send(socket_, bytes + sent, count - sent, MSG_NOSIGNAL | MSG_DONTWAIT) : -1;
      if (more <= 0) return -1;
      sent += static_cast<std::size_t>(more);
    }
    return static_cast<ssize_t>(count);
  }

  void get_remote_ip_and_port(std::string& /*address*/, int& /*port*/) const override {}
  void get_local_ip_and_port(std::string& /*address*/, int& /*port*/) const override {}
  socket_t socket() const override { return socket_; }

 private:
  bool becomes(short events) const {
    pollfd wanted{socket_, events, 0};
    const auto left = std::chrono::duration_cast<std::chrono::milliseconds>(deadline_ - Clock::now()).count();
    return left > 0 && poll(&wanted, 1, static_cast<int>(left)) > 0;
  }

  bool fill() {
    const ssize_t count = becomes(POLLIN) ? recv(socket_, buffer_.data(), buffer_.size(), 0) : -1;
    unread_ = {buffer_.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
    return count > 0;
  }

  int socket_;
  const ListenOptions& options_;
  Clock::time_point deadline_;
  std::array<char, 64UL * 1024> buffer_{};
  std::string_view unread_;
  std::size_t taken_ = 0;
  bool in_head_ = true;
  bool answering_ = false;
};

Request request_of(const httplib::Request& raw) {
  Request request{raw.method, raw.path, {raw.params.begin(), raw.params.end()}};
  for (const auto& [name, value] : raw.headers) {
    std::string lower = name;
    std::ranges::transform(lower, lower.begin(), [](unsigned char letter) { return std::tolower(letter); });
    const auto [entry, is_new] = request.headers.try_emplace(lower, value);
    if (!is_new) entry->second += ", " + value;
  }
  request.read_body = [] { return std::string(); };
  return request;
}

void fill(httplib::Response& raw, Response response) {
  raw.status = response.status;
  for (const auto& [name, value] : response.headers) raw.set_header(name, value);
  raw.set_header("Content-Type", response.content_type);
  raw.body = std::move(response.body);
}

class HttplibListener : public Listener, private httplib::Server {
 public:
  explicit HttplibListener(ListenOptions options) : options_(std::move(options)), port_(options_.port) {
    new_task_queue = [this] { return new httplib::ThreadPool(options_.connections); };
    // The default would also let a second server share the port, and take half of the requests.
    set_socket_options([](socket_t socket) {
      const int yes = 1;
      setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    });
    set_tcp_nodelay(true);
    if (port_ == 0) {
      port_ = bind_to_any_port(options_.address);
    } else if (!bind_to_port(options_.address, port_)) {
      port_ = -1;
    }
    if (port_ < 0) throw std::system_error(errno, std::generic_category());
    // The library's backlog of five would make most of a class wait a second to connect.
    ::listen(svr_sock_, SOMAXCONN);
  }

  int port() const override { return port_; }
  void stop() override { httplib::Server::stop(); }

  void serve(const web::Handler& handler) override {
    // Any method but POST is answered here, since the library would first read its body, however long.
    set_pre_routing_handler([&](const httplib::Request& raw, httplib::Response& reply) {
      if (raw.method == "POST") return HandlerResponse::Unhandled;
      fill(reply, handler(request_of(raw)));
      return HandlerResponse::Handled;
    });
    Post(".*", [&](const httplib::Request& raw, httplib::Response& reply, const httplib::ContentReader& reader) {
      Request request = request_of(raw);
      request.read_body = [&]() -> std::optional<std::string> {
        std::string body;
        body.reserve(raw.get_header_value<std::uint64_t>("Content-Length"));
        const bool whole = reader([&](const char* bytes, std::size_t count) {
          body.append(bytes, count);
          return true;
        });
        return whole ? std::optional(std::move(body)) : std::nullopt;
      };
      fill(reply, handler(request));
    });
    listen_after_bind();
  }

 private:
  // One request for each connection: no idle browser holds a thread, and no unread body is taken for the next request.
  bool process_and_close_socket(socket_t socket) override {
    GuardedStream stream(socket, options_);
    bool closed = false;
    const bool answered = process_request(stream, true, closed, [&](httplib::Request& raw) {
      stream.head_has_arrived();
      raw.ranges.clear();
      // Brotli, at the level that the library uses, takes longer than reading a photo.
      raw.headers.erase("Accept-Encoding");
    });
    stream.linger();
    close(socket);
    return answered;
  }

  ListenOptions options_;
  int port_;
};

}  // namespace

Listener* shapelang_listen(const ListenOptions& options) { return new HttplibListener(options); }

}  // namespace shapelang::cli::web
