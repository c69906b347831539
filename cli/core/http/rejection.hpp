#pragma once

#include <utility>

#include "cli/core/notice.hpp"

namespace shapelang::cli::http {

enum class Status : std::uint16_t {
  Moved = 308,
  BadRequest = 400,
  Forbidden = 403,
  NotFound = 404,
  WrongMethod = 405,
  TimedOut = 408,
  Conflict = 409,
  LengthRequired = 411,
  TooLarge = 413,
  WrongMedia = 415,
  Unprocessable = 422,
  Fault = 500,
  Unavailable = 503,
};

/// A refusal that knows its HTTP status.
class Rejection : public UserError {
 public:
  Rejection(Status code, const Message& message, std::vector<std::string> details = {})
      : UserError(message, std::move(details)), status(code) {}

  Status status;
};

}  // namespace shapelang::cli::http
