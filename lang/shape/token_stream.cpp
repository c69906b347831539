#include "lang/shape/token_stream.hpp"

#include <utility>

#include "lang/base/limits.hpp"

namespace shapelang::lang {

TokenStream::TokenStream(std::string_view source, std::size_t start) : source_(source), lexer_(source, start) {
  take();
}

Token TokenStream::take() {
  previous_ = current_;
  on_new_line_ = false;
  for (current_ = lexer_.next(); at(TokenKind::LineBreak); current_ = lexer_.next()) on_new_line_ = true;
  if (at(TokenKind::Unknown)) fail(Problem::UnknownCharacter, current_);
  if (at(TokenKind::Unreadable)) fail(Problem::UnreadableFigure, current_);
  return previous_;
}

bool TokenStream::take_if(TokenKind kind) {
  if (!at(kind)) return false;
  take();
  return true;
}

void TokenStream::descend() {
  if (++depth_ > kMaxNesting) fail({Problem::NestedTooDeep, current_.span, std::to_string(kMaxNesting)});
}

void TokenStream::fail(Diagnostic diagnostic) {
  if (!error_) error_ = std::move(diagnostic);
  lexer_ = Lexer(source_, source_.size());
  current_ = lexer_.next();
}

}  // namespace shapelang::lang
