#include "tests/web/client.hpp"

#include <arpa/inet.h>
#include <unistd.h>

#include <array>
#include <sstream>
#include <system_error>

namespace shapelang::cli::http {

RunningServer::RunningServer(Handler handler, const ListenOptions& options)
    : server_(listen(options)), serving_([this, answer = std::move(handler)] { server_->serve(answer); }) {}

Connection::Connection(int port) : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  if (socket_ < 0) throw std::system_error(errno, std::generic_category());
  const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
  if (connect(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    const int error = errno;
    close(socket_);
    throw std::system_error(error, std::generic_category());
  }
}

Connection::~Connection() { close(socket_); }

bool Connection::send(std::string_view bytes) const {
  return ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL) == static_cast<ssize_t>(bytes.size());
}

std::string Connection::receive() const {
  std::string reply;
  std::array<char, 4096> buffer{};
  for (ssize_t count = 0; (count = read(socket_, buffer.data(), buffer.size())) > 0;)
    reply.append(buffer.data(), count);
  return reply;
}

Fetched fetch(int port, const std::string& method, const std::string& target, const std::string& body,
              std::map<std::string, std::string> headers) {
  headers.insert({{"Host", "127.0.0.1:" + std::to_string(port)}, {"Content-Length", std::to_string(body.size())}});
  std::ostringstream request;
  request << method << ' ' << target << " HTTP/1.1\r\n";
  for (const auto& [name, value] : headers) request << name << ": " << value << "\r\n";
  request << "\r\n" << body;
  const Connection connection(port);
  if (!connection.send(request.str())) return {};

  std::istringstream reply(connection.receive());
  Fetched fetched;
  std::string line;
  std::getline(reply >> line >> fetched.status, line);
  while (std::getline(reply, line) && line != "\r") {
    const std::size_t colon = line.find(": ");
    fetched.headers[line.substr(0, colon)] = line.substr(colon + 2, line.size() - colon - 3);
  }
  fetched.body.assign(std::istreambuf_iterator<char>(reply), {});
  return fetched;
}

}  // namespace shapelang::cli::http
