#include "cli/core/http/module/socket.hpp"

#include <arpa/inet.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <system_error>

namespace shapelang::cli::http {

Socket::~Socket() {
  if (descriptor_ >= 0) close(descriptor_);
}

Socket Socket::listening(const std::string& address, int port) {
  sockaddr_in place{AF_INET, htons(port)};
  if (inet_pton(AF_INET, address.c_str(), &place.sin_addr) != 1) {
    throw std::system_error(std::make_error_code(std::errc::invalid_argument));
  }
  Socket made(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  const int yes = 1;
  if (made.descriptor_ < 0 || setsockopt(made.descriptor_, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
      bind(made.descriptor_, reinterpret_cast<const sockaddr*>(&place), sizeof place) != 0 ||
      ::listen(made.descriptor_, SOMAXCONN) != 0) {
    throw std::system_error(errno, std::generic_category());
  }
  return made;
}

int Socket::port() const {
  sockaddr_in place{};
  socklen_t size = sizeof place;
  getsockname(descriptor_, reinterpret_cast<sockaddr*>(&place), &size);
  return ntohs(place.sin_port);
}

void linger(int socket) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point end = Clock::now() + std::chrono::seconds(3);
  const auto has_more = [&] {
    pollfd wanted{socket, POLLIN, 0};
    const auto left = std::chrono::duration_cast<std::chrono::milliseconds>(end - Clock::now()).count();
    return left > 0 && poll(&wanted, 1, static_cast<int>(left)) > 0;
  };
  shutdown(socket, SHUT_WR);
  std::array<char, 64UL * 1024> dropped{};
  while (has_more() && recv(socket, dropped.data(), dropped.size(), MSG_DONTWAIT) > 0) {
  }
}

}  // namespace shapelang::cli::http
