#include "lang/session.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "lang/front_ends.hpp"
#include "lang/shape/lexer.hpp"

namespace shapelang::lang {
namespace {

using text::Symbol;
using Progress = Session::Progress;

Progress progress_of_shapelang(std::string_view entry, const RunOptions& options) {
  const Compiled compiled = compile(entry, options);
  const auto* error = std::get_if<Diagnostic>(&compiled);
  if (error == nullptr) return Progress::Whole;
  // A stray END also leaves a parenthesis unclosed, and no further line would mend that.
  int open = 0;
  Lexer lexer(entry);
  for (Token token = lexer.next(); token.kind != TokenKind::EndOfText; token = lexer.next()) {
    open += static_cast<int>(token.kind == TokenKind::Open) - static_cast<int>(token.kind == TokenKind::Close);
  }
  const bool is_open = error->problem == Problem::NoEnd || (error->problem == Problem::UnclosedParenthesis && open > 0);
  return is_open ? Progress::Unfinished : Progress::Whole;
}

/// Whether a Funx statement is a call of an unknown function with only variables, which may be a definition's head.
bool may_be_a_head(const text::Statement& statement, std::string_view entry, const Program* program) {
  using Form = text::Expression::Form;
  if (statement.form != text::Statement::Form::Expression || statement.token.symbol != Symbol::CapitalName)
    return false;
  const text::Expression& call = statement.values.front();
  const auto is_variable = [](const text::Expression& argument) { return argument.form == Form::Name; };
  if (call.form != Form::Call || !std::ranges::all_of(call.operands, is_variable)) return false;
  const std::string name = text::word_of(call.token.span, entry);
  return program == nullptr || std::ranges::find(program->functions, name, &Function::name) == program->functions.end();
}

/// Gives a program the main variables of the one before that it does not name, so that they outlast it.
void carry_variables(const Program& earlier, Program& later) {
  const std::unordered_set<std::string> named(later.variables.begin(), later.variables.end());
  for (const std::uint32_t variable : earlier.functions[kMainFunction].variables) {
    if (named.contains(earlier.variables[variable])) continue;
    house_in_main(later, static_cast<std::uint32_t>(later.variables.size()));
    later.variables.push_back(earlier.variables[variable]);
  }
}

}  // namespace

Progress Session::progress_of(std::string_view entry) const {
  if (entry.size() > options_.limits.longest_program()) return Progress::Whole;
  if (options_.language == Language::Assembler) {
    // A jump forward waits for its label.
    const Compiled compiled = compile(entry, options_);
    const auto* error = std::get_if<Diagnostic>(&compiled);
    return error != nullptr && error->problem == Problem::UnknownLabel ? Progress::Unfinished : Progress::Whole;
  }
  if (options_.language == Language::Shapelang) return progress_of_shapelang(entry, options_);

  const text::FrontEnd front_end = text::front_end_of(options_.language);
  std::vector<text::Token> tokens;
  try {
    tokens = front_end.tokenize(entry, Span::between(0, entry.size()));
    const text::Block block = front_end.parse(entry, tokens);
    if (block.statements.empty()) return Progress::Whole;
    const text::Statement& last = block.statements.back();
    const bool lacks_else = last.form == text::Statement::Form::If && !last.is_if_with_else();
    return lacks_else || may_be_a_head(last, entry, program_.get()) ? Progress::Extensible : Progress::Whole;
  } catch (const text::Mistake& mistake) {
    const Diagnostic& error = mistake.diagnostic;
    const auto lacks = [&](Symbol symbol) {
      return error.problem == Problem::ExpectedSign && error.span == tokens[tokens.size() - 2].span &&
             error.more.front() == spelling_of(symbol, front_end.vocabulary);
    };
    if (lacks(Symbol::OpenBlock) || lacks(Symbol::Catch)) return Progress::Extensible;
    const bool in_text = error.problem == Problem::UnclosedText && options_.language == Language::Glyph;
    return in_text || error.problem == Problem::UnclosedBracket ? Progress::Unfinished : Progress::Whole;
  }
}

bool Session::extends(std::string_view line) const {
  if (!is_text_language(options_.language) || line.size() > kLongestPossibleProgram) return false;
  try {
    const Symbol first =
        text::front_end_of(options_.language).tokenize(line, Span::between(0, line.size())).front().symbol;
    return first == Symbol::OpenBlock || first == Symbol::Else || first == Symbol::ElseIf || first == Symbol::Catch;
  } catch (const text::Mistake&) {
    return false;
  }
}

Outcome Session::enter(std::string_view entry) {
  // A text language compiles all its entries afresh, so that each sees the others' definitions.
  source_.resize(entries_.empty() ? 0 : entries_.back().end());
  const std::size_t start = source_.size();
  source_.append(entry).append(entry.ends_with('\n') ? "" : "\n");
  const bool keeps_text = is_text_language(options_.language) && source_.size() <= options_.limits.longest_program();
  std::vector<Span> entries = entries_;
  if (keeps_text) entries.push_back(Span::between(start, source_.size()));
  Compiled compiled = keeps_text ? text::compile(options_.language, source_, entries) : compile(source_, options_);
  has_run_ = std::holds_alternative<Program>(compiled);
  if (auto* error = std::get_if<Diagnostic>(&compiled)) return {.error = std::move(*error)};
  entries_ = std::move(entries);

  auto program = std::make_unique<Program>(std::get<Program>(std::move(compiled)));
  if (program_ && !keeps_text) carry_variables(*program_, *program);
  if (!machine_) {
    machine_.emplace(*program, options_.limits, nullptr, options_.stack);
  } else {
    // Where each line is only a part of a calculation, the stack is what ties them together.
    const bool keeps_stack = options_.language == Language::Assembler || options_.postfix;
    machine_->continue_with(*program, keeps_stack ? machine_->take_stack() : std::vector<Value>());
  }
  program_ = std::move(program);
  return run(*machine_, *program_, options_);
}

std::vector<Session::Definition> Session::functions() const {
  std::vector<Definition> definitions;
  std::size_t end = 0;
  for (const Function& function : program_ ? std::span(program_->functions) : std::span<const Function>()) {
    // Those of a block are declared after all those round it.
    if (function.definition.length == 0 || function.definition.offset < end) continue;
    end = function.definition.end();
    definitions.push_back(
        {function.name, std::string(function.head.in(source_)), std::string(function.definition.in(source_))});
  }
  return definitions;
}

std::vector<FrameView::Variable> Session::variables() const {
  if (!machine_) return {};
  return machine_->variables();
}

}  // namespace shapelang::lang
