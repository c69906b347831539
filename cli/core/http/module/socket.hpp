#pragma once

#include <string>
#include <utility>

namespace shapelang::cli::http {

/// Owns a descriptor, or none where it is negative.
class Socket {
 public:
  explicit Socket(int descriptor) : descriptor_(descriptor) {}
  ~Socket();
  Socket(const Socket&) = delete;
  Socket& operator=(const Socket&) = delete;
  Socket(Socket&& other) noexcept : descriptor_(other.release()) {}
  Socket& operator=(Socket&&) = delete;

  /// Throws std::system_error, which tells a port that is in use from one that is forbidden.
  static Socket listening(const std::string& address, int port);

  int descriptor() const { return descriptor_; }
  int release() { return std::exchange(descriptor_, -1); }
  int port() const;

 private:
  int descriptor_;
};

/// Drops what the client still sends, for a few seconds. Closing a socket with unread bytes resets it, and the client
/// would lose the reason why its upload was refused.
void linger(int socket);

}  // namespace shapelang::cli::http
