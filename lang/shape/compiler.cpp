#include "lang/shape/compiler.hpp"

#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>

#include "lang/shape/expression.hpp"
#include "lang/shape/grammar.hpp"

namespace shapelang::lang {
namespace {

using enum TokenKind;
using Label = Builder::Label;

constexpr std::size_t kBytesOfAStatement = 2 * sizeof(std::uint32_t);  // In the outline.

/// Whether a piece of program leaves the stack higher than it found it; none leaves it lower. A loop that knows this
/// of its body need not measure the stack in every round.
enum class Growth : std::uint8_t { Never, Sometimes, Always };

Growth in_sequence(Growth first, Growth second) { return std::max(first, second); }
Growth either(Growth one, Growth other) { return one == other ? one : Growth::Sometimes; }

/// The token that opens the block of the header that `ahead` is about to read, if it is `DO` or `(`.
TokenKind block_opener(Lexer ahead, const Names& names) {
  bool after_value = false;
  int depth = 0;
  for (Token token = ahead.next_on_any_line();; token = ahead.next_on_any_line()) {
    const TokenKind kind = token.kind;
    const bool ends_value = kind == Number || kind == Variable || kind == Close;
    const bool continues =
        ends_value || (kind == Open && !after_value) || (kind == Semicolon && depth > 0) || binary_opcode(kind, false);
    if (!continues) return kind;
    depth += static_cast<int>(kind == Open) - static_cast<int>(kind == Close);
    after_value = ends_value && names.function(token) == nullptr;
  }
}

/// Statements, by recursive descent in one pass.
class Compiler {
 public:
  /// Compiles the source from `start` on. `earlier` are the functions of a session.
  Compiler(std::string_view source, std::size_t start, Builder& code, bool truncate, const Callees& earlier)
      : tokens_(source, start),
        code_(code),
        names_(tokens_, code, earlier),
        expressions_(tokens_, code, names_, truncate) {
    statements(false);
    if (!tokens_.at(EndOfText)) reject_stray_token();
  }

  /// Spares a pupil the steps that could never fail. Not for a session, where a function may yet be replaced.
  void drop_needless_checks() {
    for (const auto& [address, function] : expressions_.checks()) {
      if (always_give_.contains(function)) code_.retract(address);
    }
  }

  const std::optional<Diagnostic>& error() const { return tokens_.error(); }
  Callees functions() && { return std::move(names_).defined(); }
  Outline outline() && { return std::move(outline_); }

 private:
  /// Stops at the first token that starts no statement. `else_may_follow` says that these statements are a branch of
  /// an `IF ... DO` that has no `ELSE` yet.
  Growth statements(bool else_may_follow) {
    Growth growth = Growth::Never;
    bool after_value = false;
    while (true) {
      while (tokens_.take_if(Semicolon)) after_value = false;
      const TokenKind kind = tokens_.current().kind;
      if (!starts_expression(kind) && kind != Print && kind != If && kind != For && kind != While) return growth;
      outline_.statements.push_back(tokens_.current().span.offset);
      code_.budget().spend(kBytesOfAStatement);
      tokens_.check(code_.budget());
      const bool is_value = starts_expression(kind) && !at_assignment() && !at_definition();
      const Growth grown = is_value ? value(after_value && !tokens_.on_new_line()) : command(else_may_follow);
      growth = in_sequence(growth, grown);
      after_value = is_value && tokens_.previous().kind != Print;
    }
  }

  bool at_assignment() const { return tokens_.at(Variable) && tokens_.lookahead().next().kind == Equals; }
  bool at_definition() const { return header_at(tokens_.current(), tokens_.source()).has_value(); }
  bool at_branch() const { return tokens_.at(Elif) || tokens_.at(Else); }

  Growth value(bool follows_value) {
    const bool gives_value = expressions_.compile_statement(follows_value);
    if (tokens_.at(Print) && !tokens_.on_new_line()) code_.emit(Opcode::Print, tokens_.take().span);
    return gives_value ? Growth::Always : Growth::Sometimes;
  }

  Growth command(bool else_may_follow) {
    if (at_definition()) return definition();
    const Token first = tokens_.take();
    switch (first.kind) {
      case Print:
        return print(first);
      case For:
        return for_loop(first);
      case While:
        return while_loop(first);
      case If:
        return conditional(first, else_may_follow);
      default:
        return assignment(first);
    }
  }

  Growth assignment(const Token& name) {
    if (names_.function(name) != nullptr) tokens_.fail(Problem::FunctionAsVariable, name);
    tokens_.take();
    expressions_.compile();
    code_.emit(Opcode::Store, name.span, names_.variable(name));
    return Growth::Never;
  }

  Growth definition() {
    const Token keyword = tokens_.take();
    const Token name = tokens_.take();
    const Callee* callee = names_.function(name);
    if (tokens_.depth() > 0) tokens_.fail(Problem::NotAtTopLevel, keyword);
    if (callee == nullptr || callee->name != name.span) tokens_.fail(Problem::DefinedTwice, name);
    if (callee == nullptr || tokens_.error()) return Growth::Never;

    const Label past = code_.new_label();
    code_.emit_jump(Opcode::Jump, keyword.span, past, Purpose::SkipsDefinition);
    code_.place(callee->entry);
    names_.set_current(callee->function);
    parameters();
    if (block(keyword) == Growth::Always) always_give_.insert(callee->function);
    const Span closer = tokens_.previous().span;
    code_.emit(Opcode::Leave, closer);
    code_.set_definition(callee->function, Span::between(keyword.span.offset, closer.end()));
    names_.set_current(kMainFunction);
    code_.place(past);
    outline_.has_functions = true;
    return Growth::Never;
  }

  /// Takes the rest of a header, whose form is known to be right.
  void parameters() {
    std::unordered_set<std::uint32_t> seen;
    while (!tokens_.at(Do) && !tokens_.at(EndOfText)) {
      const Token token = tokens_.take();
      if (token.kind == Variable && !seen.insert(names_.variable(token)).second) {
        tokens_.fail(Problem::RepeatedParameter, token);
      }
      tokens_.check(code_.budget());
    }
  }

  Growth print(const Token& keyword) {
    const bool has_value = starts_expression(tokens_.current().kind) && !tokens_.on_new_line() && !at_definition();
    if (has_value) expressions_.compile();
    code_.emit(names_.in_function() && !has_value ? Opcode::PrintOwn : Opcode::Print, keyword.span);
    return has_value ? Growth::Always : Growth::Never;
  }

  Growth for_loop(const Token& keyword) {
    const Address count = code_.here();
    expressions_.compile();
    code_.mark_as_count(count);
    const std::uint32_t rounds = loop_variable("$ROUNDS");
    const Label again = code_.new_label();
    const Label done = code_.new_label();
    code_.emit_jump(Opcode::For, keyword.span, done, rounds);
    code_.place(again);
    const Growth growth = round(keyword);
    code_.emit_jump(Opcode::Next, keyword.span, again, rounds);
    code_.place(done);
    return growth;
  }

  Growth while_loop(const Token& keyword) {
    const Label again = code_.new_label();
    code_.place(again);
    const Label done = condition(keyword);
    const Growth growth = round(keyword);
    code_.emit_jump(Opcode::Jump, keyword.span, again, Purpose::RepeatsLoop);
    code_.place(done);
    return growth;
  }

  /// A loop's body, with the `POP` that ends a round that left the stack higher. Returns the whole loop's growth.
  Growth round(const Token& keyword) {
    const std::uint32_t height = loop_variable("$HEIGHT");
    const Address mark = code_.here();
    code_.emit(Opcode::Mark, keyword.span, height);
    ++loop_depth_;
    const Growth growth = block(keyword);
    --loop_depth_;
    const Span closer = tokens_.previous().span;
    if (growth == Growth::Sometimes) {
      code_.emit(Opcode::Tidy, closer, height);
    } else {
      code_.retract(mark);
      if (growth == Growth::Always) code_.emit(Opcode::Pop, closer);
    }
    return either(growth, Growth::Never);
  }

  /// No program can write a `$`, so these names are the compiler's own.
  std::uint32_t loop_variable(const std::string& name) {
    return names_.variable(name + std::to_string(loop_depth_ + 1));
  }

  /// Returns the label that a false condition jumps to.
  Label condition(const Token& keyword) {
    expressions_.compile();
    const Label otherwise = code_.new_label();
    code_.emit_jump(Opcode::JumpIfNotPositive, keyword.span, otherwise,
                    keyword.kind == While ? Purpose::TestsLoop : Purpose::TestsBranch);
    return otherwise;
  }

  Growth conditional(const Token& keyword, bool outer_takes_else) {
    const Label done = code_.new_label();
    Label otherwise = condition(keyword);
    const bool in_words = !tokens_.at(Open);
    const auto branch = [&](const Token& header) {
      return in_words ? word_branch(keyword, header) : parenthesis_block(header);
    };
    Growth growth = branch(keyword);
    while (at_own_branch(in_words, outer_takes_else)) {
      Token header = tokens_.take();
      code_.emit_jump(Opcode::Jump, header.span, done, Purpose::SkipsBranches);
      code_.place(otherwise);
      if (!in_words && header.kind == Else && tokens_.at(If)) header = tokens_.take();
      if (header.kind == Else) {
        growth = either(growth, branch(header));
        code_.place(done);
        if (at_branch() && !outer_takes_else) tokens_.fail(Problem::BranchAfterElse, tokens_.current());
        return growth;
      }
      otherwise = condition(header);
      growth = either(growth, branch(header));
    }
    code_.place(otherwise);
    code_.place(done);
    return either(growth, Growth::Never);
  }

  /// Whether an `ELSE` or `ELIF` follows that belongs to the `IF` whose branch has just been read.
  bool at_own_branch(bool in_words, bool outer_takes_else) const {
    if (!at_branch()) return false;
    if (!outer_takes_else) return true;
    if (in_words) return !branch_was_closed_;
    // Between an IF in parentheses and an outer one in words, the look of the branch decides.
    Lexer ahead = tokens_.lookahead();
    if (tokens_.at(Elif)) return block_opener(ahead, names_) == Open;
    const Token next = ahead.next_on_any_line();
    return next.kind == Open || (next.kind == If && block_opener(ahead, names_) == Open);
  }

  /// A branch of an `IF ... DO`. `DO` is optional after `ELSE`, and `END` before another branch.
  Growth word_branch(const Token& keyword, const Token& header) {
    const bool is_last = header.kind == Else;
    if (!is_last && !tokens_.at(Do)) tokens_.fail(Problem::NoBlock, header);
    const Span opener = open_block(Do);
    const Growth growth = statements(!is_last);
    branch_was_closed_ = tokens_.at(End);
    if (is_last && at_branch()) tokens_.fail(Problem::BranchAfterElse, tokens_.current());
    if (!at_branch()) expect_closer(End, Problem::NoEnd, keyword);
    close_block(opener, End);
    return growth;
  }

  Growth block(const Token& keyword) {
    if (tokens_.at(Open)) return parenthesis_block(keyword);
    if (!tokens_.at(Do)) tokens_.fail(Problem::NoBlock, keyword);
    const Span opener = open_block(Do);
    const Growth growth = statements(false);
    expect_closer(End, Problem::NoEnd, keyword);
    close_block(opener, End);
    return growth;
  }

  Growth parenthesis_block(const Token& header) {
    if (header.kind == Else) tokens_.take_if(Do);
    if (!tokens_.at(Open)) tokens_.fail(Problem::NoParenthesisBlock, header);
    const Token opener = tokens_.current();
    open_block(Open);
    const Growth growth = statements(false);
    expect_closer(Close, Problem::UnclosedParenthesis, opener);
    close_block(opener.span, Close);
    return growth;
  }

  Span open_block(TokenKind opener) {
    tokens_.descend();
    return take_optional(opener);
  }

  void close_block(Span opener, TokenKind closer) {
    tokens_.ascend();
    outline_.blocks.push_back({opener, take_optional(closer)});
    code_.budget().spend(2 * sizeof(Outline::Block));
  }

  Span take_optional(TokenKind kind) {
    return tokens_.at(kind) ? tokens_.take().span : Span{tokens_.current().span.offset, 0};
  }

  /// Blames the opener where the block was left open, and otherwise the token that stands in the way.
  void expect_closer(TokenKind closer, Problem left_open, const Token& opener) {
    if (tokens_.at(closer)) return;
    if (tokens_.at(EndOfText) || tokens_.at(End) || at_branch()) {
      tokens_.fail(left_open, opener);
    } else {
      reject_stray_token();
    }
  }

  void reject_stray_token() {
    Problem problem = Problem::NoValueBefore;
    if (tokens_.at(Close)) problem = Problem::UnopenedParenthesis;
    if (tokens_.at(End)) problem = Problem::StrayEnd;
    if (tokens_.at(Do)) problem = Problem::StrayDo;
    if (at_branch()) problem = Problem::StrayElse;
    tokens_.fail(problem, tokens_.current());
  }

  TokenStream tokens_;
  Builder& code_;
  Names names_;
  ExpressionCompiler expressions_;
  Outline outline_;
  std::unordered_set<std::uint32_t> always_give_;  // The functions that cannot end without a value.
  int loop_depth_ = 0;
  bool branch_was_closed_ = false;  // The last branch in words had an END of its own.
};

class InfixCompiler : public EntryCompiler {
 public:
  InfixCompiler(bool truncate, const Limits& limits) : EntryCompiler(limits), truncate_(truncate) {}

 private:
  std::optional<Diagnostic> compile(std::string_view source, std::size_t start) override {
    Compiler compiler(source, start, code(), truncate_, functions_);
    std::optional<Diagnostic> error = compiler.error();
    latest_ = std::move(compiler).functions();
    return error;
  }

  void settle(bool keeps) override {
    if (!keeps) return;
    for (const auto& [name, callee] : latest_) functions_[name] = callee;
  }

  bool truncate_;
  Callees functions_;
  Callees latest_;
};

const Callees kNoFunctions;

}  // namespace

Compiled compile_infix(std::string_view source, bool truncate, const Limits& limits) {
  Builder code(limits);
  code.expect_text(source.size());
  Compiler compiler(source, 0, code, truncate, kNoFunctions);
  if (const auto& error = compiler.error()) return *error;
  compiler.drop_needless_checks();
  return std::move(code).finish();
}

std::unique_ptr<EntryCompiler> infix_compiler(bool truncate, const Limits& limits) {
  return std::make_unique<InfixCompiler>(truncate, limits);
}

bool is_well_formed(std::string_view program) { return outline_of(program).has_value(); }

std::optional<Outline> outline_of(std::string_view program) {
  Builder code;
  Compiler compiler(program, 0, code, false, kNoFunctions);
  if (compiler.error()) return std::nullopt;
  return std::move(compiler).outline();
}

}  // namespace shapelang::lang
