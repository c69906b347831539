#include "cli/core/http/module/exchange.hpp"

#include <utility>

namespace shapelang::cli::http {

Exchange::Exchange(Request request, const Handler& handler)
    : request_(std::move(request)),
      has_body_(request_.headers.contains("content-length") || request_.headers.contains("transfer-encoding")) {
  request_.read_body = [this](const Sink& sink) {
    asking_.set_value(&sink);
    asked_ = true;
    return ended_.get();
  };
  response_ = std::async(std::launch::async, [this, &handler] { return run(handler); });
}

Exchange::~Exchange() {
  if (!is_finished()) ending_.set_value(false);
}

Response Exchange::run(const Handler& handler) {
  Response response;
  try {
    response = handler(request_);
  } catch (...) {
    response.status = 500;
  }
  if (!asked_) asking_.set_value(nullptr);
  return response;
}

bool Exchange::wants_body() {
  sink_ = asked_for_.get();
  return sink_ != nullptr;
}

void Exchange::receive(std::string_view bytes) {
  // The library takes no response in the middle of a body, so after a failure the rest is dropped.
  if (sink_failure_) return;
  try {
    (*sink_)(bytes);
  } catch (...) {
    sink_failure_ = std::current_exception();
  }
}

Response Exchange::finish(bool whole) {
  read_whole_ = whole;
  if (sink_failure_) {
    ending_.set_exception(sink_failure_);
  } else {
    ending_.set_value(whole);
  }
  return response_.get();
}

}  // namespace shapelang::cli::http
