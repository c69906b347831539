#pragma once

#include <exception>
#include <future>
#include <optional>
#include <string_view>

#include "cli/core/http/message.hpp"

namespace shapelang::cli::http {

/// One request and its handler. The library pushes a body through callbacks, and a handler pulls it as plain code with
/// its own scopes, so the handler has a thread of its own. The two threads take turns.
class Exchange {
 public:
  /// Starts the handler.
  Exchange(Request request, const Handler& handler);
  ~Exchange();
  Exchange(const Exchange&) = delete;
  Exchange& operator=(const Exchange&) = delete;
  Exchange(Exchange&&) = delete;
  Exchange& operator=(Exchange&&) = delete;

  /// Waits until the handler asks for the body, or answers without it. For one call, before any other.
  bool wants_body();
  void receive(std::string_view bytes);
  /// Tells the handler whether the body came whole, and waits for its answer. For one call.
  Response finish(bool whole);

  bool is_finished() const { return !response_.valid(); }
  /// Whether the client may still be sending.
  bool left_body_unread() const { return has_body_ && !read_whole_; }

 private:
  Response run(const Handler& handler);

  Request request_;
  bool has_body_;
  bool asked_ = false;  // The handler's thread alone uses it.
  bool read_whole_ = false;
  const Sink* sink_ = nullptr;
  std::exception_ptr sink_failure_;
  std::promise<const Sink*> asking_;  // Null from a handler that has answered without.
  std::future<const Sink*> asked_for_ = asking_.get_future();
  std::promise<bool> ending_;
  std::future<bool> ended_ = ending_.get_future();
  std::future<Response> response_;
};

}  // namespace shapelang::cli::http
