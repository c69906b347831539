#include "lang/shape/names.hpp"

#include <algorithm>

namespace shapelang::lang {
namespace {

using enum TokenKind;

constexpr std::string_view kKeyword = "DEF";

bool is_same_letter(char any, char capital) { return any == capital || any == capital - 'A' + 'a'; }

}  // namespace

std::optional<Header> header_at(const Token& first, std::string_view source) {
  if (!std::ranges::equal(first.span.in(source), kKeyword, is_same_letter)) return std::nullopt;
  Lexer lexer(source, first.span.end());
  Header header{lexer.next_on_any_line()};
  if (header.name.kind != Variable || lexer.next_on_any_line().kind != Open) return std::nullopt;
  Token token = lexer.next_on_any_line();
  for (bool more = token.kind != Close; more;) {
    if (token.kind != Variable) return std::nullopt;
    ++header.parameters;
    token = lexer.next_on_any_line();
    more = token.kind == Semicolon;
    if (more) token = lexer.next_on_any_line();
  }
  if (token.kind != Close || lexer.next_on_any_line().kind != Do) return std::nullopt;
  header.span = Span::between(first.span.offset, token.span.end());
  return header;
}

Names::Names(TokenStream& tokens, Builder& code, const Callees& earlier)
    : tokens_(tokens), code_(code), earlier_(earlier) {
  // The reader compiles hundreds of programs for a page, and few of them have a function.
  const std::string_view source = tokens.source();
  const std::size_t start = tokens.current().span.offset;
  if (std::ranges::search(source.substr(start), kKeyword, is_same_letter).empty()) return;
  Lexer lexer(source, start);
  for (Token token = lexer.next(); token.kind != EndOfText && !tokens.error(); token = lexer.next()) {
    if (const std::optional<Header> header = header_at(token, source)) declare(*header);
    tokens.check(code.budget());
  }
}

void Names::declare(const Header& header) {
  const std::string name = tokens_.spell(header.name);
  if (own_.contains(name)) return;  // The compiler tells of it in its turn.
  Callee callee{0, header.parameters, code_.new_label(), header.name.span};
  // A session's earlier functions call the new one, unless their calls would no longer fit it.
  if (const auto old = earlier_.find(name); old != earlier_.end() && old->second.parameters == header.parameters) {
    callee.function = old->second.function;
    code_.replace_function(callee.function, header.parameters, callee.entry, header.span, header.span);
  } else {
    callee.function = code_.add_function(name, header.parameters, callee.entry, header.span, header.span);
  }
  own_.emplace(name, callee);
}

const Callee* Names::function(const Token& token) const {
  if (token.kind != Variable || (own_.empty() && earlier_.empty())) return nullptr;
  const std::string name = tokens_.spell(token);
  for (const Callees* callees : {&own_, &earlier_}) {
    if (const auto found = callees->find(name); found != callees->end()) return &found->second;
  }
  return nullptr;
}

std::uint32_t Names::variable(const Token& name) {
  if (function(name) != nullptr) tokens_.fail(Problem::FunctionAsVariable, name);
  return variable(tokens_.spell(name));
}

}  // namespace shapelang::lang
