#pragma once

#include <algorithm>
#include <cstddef>
#include <string>

#include "lang/base/diagnostic.hpp"
#include "lang/base/limits.hpp"

namespace shapelang::lang {

/// The memory that compiling may take. Its users count their own, by generous estimates.
class Budget {
 public:
  /// A low limit is meant for the running program, so this is never less than the usual one.
  explicit Budget(const Limits& limits = {}) : limit_(std::max(limits.memory_bytes, Limits().memory_bytes)) {}

  /// The host holds the text as it was read and as it was decoded.
  void set_text_size(std::size_t bytes) { text_ = 2 * bytes; }
  void spend(std::size_t bytes) { spent_ += bytes; }
  void refund(std::size_t bytes) { spent_ -= bytes; }

  std::size_t limit() const { return limit_; }
  std::size_t spent() const { return spent_; }
  bool is_overspent() const { return kForTheHost + text_ + spent_ > limit_; }
  Diagnostic refusal(Span span) const { return {Problem::ProgramTooBig, span, std::to_string(limit_ / kMebibyte)}; }

 private:
  static constexpr std::size_t kForTheHost = 40 * kMebibyte;

  std::size_t limit_;
  std::size_t text_ = 0;
  std::size_t spent_ = 0;
};

}  // namespace shapelang::lang
