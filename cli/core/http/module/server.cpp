#include "cli/core/http/server.hpp"

#include <fcntl.h>
#include <microhttpd.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <system_error>

#include "cli/core/http/module/deadlines.hpp"
#include "cli/core/http/module/exchange.hpp"
#include "cli/core/http/module/socket.hpp"

namespace shapelang::cli::http {
namespace {

using std::chrono::seconds;
using Phase = Deadlines::Phase;
using Reply = std::unique_ptr<MHD_Response, decltype(&MHD_destroy_response)>;

constexpr std::size_t kMostHeadBytes = 32UL * 1024;

int socket_of(MHD_Connection* connection) {
  return MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
}

MHD_Result add_field(void* to, MHD_ValueKind kind, const char* key, std::size_t key_size, const char* text,
                     std::size_t text_size) noexcept {
  Request& request = *static_cast<Request*>(to);
  std::string name(key, key_size);
  const std::string value = text == nullptr ? std::string() : std::string(text, text_size);
  if (kind == MHD_GET_ARGUMENT_KIND) {
    request.query.try_emplace(name, value);
  } else {
    std::ranges::transform(name, name.begin(), [](unsigned char letter) { return std::tolower(letter); });
    const auto [entry, is_new] = request.headers.try_emplace(name, value);
    if (!is_new) entry->second += ", " + value;
  }
  return MHD_YES;
}

Request request_of(MHD_Connection* connection, const char* method, const char* path) {
  Request request{method, path};
  for (const MHD_ValueKind kind : {MHD_GET_ARGUMENT_KIND, MHD_HEADER_KIND}) {
    MHD_get_connection_values_n(connection, kind, add_field, &request);
  }
  return request;
}

/// Null for anything but a plain file that opens.
Reply reply_from_file(const std::filesystem::path& path) {
  Reply reply(nullptr, MHD_destroy_response);
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return reply;
  struct stat facts{};
  if (fstat(file, &facts) == 0 && S_ISREG(facts.st_mode))
    reply.reset(MHD_create_response_from_fd64(facts.st_size, file));
  if (!reply) close(file);
  return reply;
}

/// The response must outlive the sending.
MHD_Result queue(MHD_Connection* connection, Response& response) {
  Reply reply(nullptr, MHD_destroy_response);
  if (!response.file.empty()) {
    reply = reply_from_file(response.file);
    if (!reply) response = {.status = MHD_HTTP_NOT_FOUND};
  }
  if (!reply) {
    reply.reset(MHD_create_response_from_buffer(response.body.size(), response.body.data(), MHD_RESPMEM_PERSISTENT));
  }
  if (!reply) return MHD_NO;
  for (const auto& [name, value] : response.headers) MHD_add_response_header(reply.get(), name.c_str(), value.c_str());
  if (!response.content_type.empty()) {
    MHD_add_response_header(reply.get(), MHD_HTTP_HEADER_CONTENT_TYPE, response.content_type.c_str());
  }
  // No idle browser holds a connection that a classmate is waiting for.
  MHD_add_response_header(reply.get(), MHD_HTTP_HEADER_CONNECTION, "close");
  return MHD_queue_response(connection, response.status, reply.get());
}

/// For a body that was cut off, to which the library sends nothing. The response is short, so one write takes it.
void send_last_words(int socket, const Response& response) {
  std::string text = "HTTP/1.1 " + std::to_string(response.status) + ' ' + MHD_get_reason_phrase_for(response.status);
  const auto add = [&](const std::string& name, const std::string& value) { text += "\r\n" + name + ": " + value; };
  for (const auto& [name, value] : response.headers) add(name, value);
  add(MHD_HTTP_HEADER_CONTENT_TYPE, response.content_type);
  add(MHD_HTTP_HEADER_CONTENT_LENGTH, std::to_string(response.body.size()));
  add(MHD_HTTP_HEADER_CONNECTION, "close");
  text += "\r\n\r\n" + response.body;
  send(socket, text.data(), text.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
}

/// What the library keeps for us between its calls about one request.
struct Pending {
  Exchange exchange;
  Response response;
};

class MicrohttpdServer : public Server {
 public:
  explicit MicrohttpdServer(const ListenOptions& options)
      : options_(options), socket_(Socket::listening(options.address, options.port)), port_(socket_.port()) {}

  int port() const override { return port_; }
  void stop() override { deadlines_.stop(); }

  void serve(const Handler& handler) override {
    handler_ = &handler;
    // With select and a channel between its threads, the library leaves connections beyond its limit in the backlog.
    // With poll it would accept them and hang up.
    constexpr unsigned kFlags = MHD_USE_INTERNAL_POLLING_THREAD | MHD_USE_THREAD_PER_CONNECTION | MHD_USE_ITC;
    const std::unique_ptr<MHD_Daemon, decltype(&MHD_stop_daemon)> daemon(
        MHD_start_daemon(kFlags, 0, nullptr, nullptr, on_request, this,                             //
                         MHD_OPTION_LISTEN_SOCKET, socket_.release(),                               //
                         MHD_OPTION_CONNECTION_LIMIT, static_cast<unsigned>(options_.connections),  //
                         MHD_OPTION_CONNECTION_MEMORY_LIMIT, kMostHeadBytes,                        //
                         MHD_OPTION_NOTIFY_CONNECTION, on_connection, this,                         //
                         MHD_OPTION_NOTIFY_COMPLETED, on_completed, nullptr,                        //
                         MHD_OPTION_END),
        MHD_stop_daemon);
    if (!daemon) throw std::system_error(errno, std::generic_category(), "libmicrohttpd");
    deadlines_.watch();
  }

 private:
  static void on_connection(void* self, MHD_Connection* connection, void** /*state*/,
                            MHD_ConnectionNotificationCode event) noexcept {
    auto& server = *static_cast<MicrohttpdServer*>(self);
    if (event == MHD_CONNECTION_NOTIFY_STARTED) {
      server.deadlines_.open(connection, socket_of(connection), seconds(server.options_.head_seconds));
    } else {
      server.deadlines_.close(connection);
    }
  }

  /// Called for the head, then for each piece of the body, then once more with none.
  static MHD_Result on_request(void* self, MHD_Connection* connection, const char* path, const char* method,
                               const char* /*version*/, const char* bytes, std::size_t* count, void** state) noexcept {
    auto& server = *static_cast<MicrohttpdServer*>(self);
    try {
      if (*state == nullptr) return server.begin(connection, request_of(connection, method, path), *state);
      Pending& pending = *static_cast<Pending*>(*state);
      if (*count == 0) return server.answer(connection, pending, true);
      pending.exchange.receive({bytes, std::exchange(*count, 0)});
      return MHD_YES;
    } catch (const std::exception&) {
      return MHD_NO;  // Out of memory or of threads: the connection is closed.
    }
  }

  static void on_completed(void* /*unused*/, MHD_Connection* connection, void** state,
                           MHD_RequestTerminationCode reason) noexcept {
    const std::unique_ptr<Pending> pending(static_cast<Pending*>(std::exchange(*state, nullptr)));
    if (!pending) return;
    if (!pending->exchange.is_finished()) {
      const Response response = pending->exchange.finish(false);
      // Otherwise the library has answered a malformed body by itself.
      if (reason != MHD_REQUEST_TERMINATED_COMPLETED_OK) send_last_words(socket_of(connection), response);
    } else if (pending->exchange.left_body_unread()) {
      linger(socket_of(connection));
    }
  }

  MHD_Result begin(MHD_Connection* connection, Request request, void*& state) {
    deadlines_.enter(connection, Phase::Working);
    auto* const pending = new Pending{{std::move(request), *handler_}};
    state = pending;
    if (!pending->exchange.wants_body()) return answer(connection, *pending, false);
    deadlines_.enter(connection, Phase::Receiving, seconds(options_.request_seconds));
    return MHD_YES;
  }

  MHD_Result answer(MHD_Connection* connection, Pending& pending, bool has_whole_body) {
    deadlines_.enter(connection, Phase::Working);
    pending.response = pending.exchange.finish(has_whole_body);
    deadlines_.enter(connection, Phase::Sending, seconds(options_.request_seconds));
    return queue(connection, pending.response);
  }

  ListenOptions options_;
  Socket socket_;
  int port_;
  const Handler* handler_ = nullptr;
  Deadlines deadlines_;
};

}  // namespace

Server* shapelang_listen(const ListenOptions& options) { return new MicrohttpdServer(options); }

}  // namespace shapelang::cli::http
