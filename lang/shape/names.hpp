#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

#include "lang/shape/token_stream.hpp"
#include "lang/vm/builder.hpp"

namespace shapelang::lang {

/// `DEF F ( X ; Y ) DO`. Anywhere else, `DEF` is a variable's name.
struct Header {
  Token name;
  std::uint32_t parameters = 0;
  Span span;  ///< Without the `DO`.
};

/// The header that begins at this token, if one does.
std::optional<Header> header_at(const Token& first, std::string_view source);

struct Callee {
  std::uint32_t function = 0;
  std::uint32_t parameters = 0;
  Builder::Label entry{};
  Span name;  ///< In its header.
};
using Callees = std::unordered_map<std::string, Callee>;

/// What each name of a Shapelang program stands for.
class Names {
 public:
  /// Finds the entry's functions, which may be called before their definitions. `earlier` are those of a session.
  Names(TokenStream& tokens, Builder& code, const Callees& earlier);

  /// Null for a token that names none.
  const Callee* function(const Token& token) const;
  /// Of the current function. A function's name is a mistake.
  std::uint32_t variable(const Token& name);
  std::uint32_t variable(const std::string& name) { return code_.variable(name, current_); }

  void set_current(std::uint32_t function) { current_ = function; }
  bool in_function() const { return current_ != kMainFunction; }

  Callees defined() && { return std::move(own_); }

 private:
  void declare(const Header& header);

  TokenStream& tokens_;
  Builder& code_;
  const Callees& earlier_;
  Callees own_;
  std::uint32_t current_ = kMainFunction;
};

}  // namespace shapelang::lang
