#include "lang/session.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

#include "lang/front_ends.hpp"
#include "lang/shape/compiler.hpp"
#include "lang/shape/lexer.hpp"

namespace shapelang::lang {
namespace {

using text::Symbol;
using Progress = Session::Progress;

Progress progress_of_shapelang(std::string_view entry, const std::optional<Diagnostic>& error) {
  if (!error) return Progress::Whole;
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
bool may_be_a_head(const text::Statement& statement, std::string_view entry,
                   const std::unordered_set<std::string>& known) {
  using Form = text::Expression::Form;
  if (statement.form != text::Statement::Form::Expression || statement.token.symbol != Symbol::CapitalName)
    return false;
  const text::Expression& call = statement.values.front();
  const auto is_variable = [](const text::Expression& argument) { return argument.form == Form::Name; };
  if (call.form != Form::Call || !std::ranges::all_of(call.operands, is_variable)) return false;
  return !known.contains(text::word_of(call.token.span, entry));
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

Session::Session(RunOptions options) : options_(std::move(options)) {
  if (is_text_language(options_.language)) {
    compiler_ = text::front_end_of(options_.language).compiler(options_.limits);
  } else if (options_.language == Language::Shapelang && !options_.postfix) {
    compiler_ = infix_compiler(options_.truncate, options_.limits);
  }
}

Session::Session(Session&& other) noexcept = default;
Session& Session::operator=(Session&& other) noexcept = default;
Session::~Session() = default;

const Program* Session::program() const { return compiler_ && machine_ ? &compiler_->program() : program_.get(); }

Progress Session::progress_of(std::string_view entry) const {
  if (entry.size() > options_.limits.longest_program()) return Progress::Whole;
  if (!compiler_) {
    // A jump forward waits for its label.
    const Compiled compiled = compile(entry, options_);
    const auto* error = std::get_if<Diagnostic>(&compiled);
    return error != nullptr && error->problem == Problem::UnknownLabel ? Progress::Unfinished : Progress::Whole;
  }
  if (options_.language == Language::Shapelang) return progress_of_shapelang(entry, compiler_->check(entry));

  const text::FrontEnd front_end = text::front_end_of(options_.language);
  Budget budget(options_.limits);
  const std::unique_ptr<text::Parser> parser = front_end.parser(entry, 0, budget);
  try {
    text::Statement last;
    while (std::optional<text::Statement> next = parser->next_statement()) last = *std::move(next);
    const bool lacks_else = last.form == text::Statement::Form::If && !last.is_if_with_else();
    return lacks_else || may_be_a_head(last, entry, function_names_) ? Progress::Extensible : Progress::Whole;
  } catch (const text::Mistake& mistake) {
    const Diagnostic& error = mistake.diagnostic;
    const auto lacks = [&](Symbol symbol) {
      return error.problem == Problem::ExpectedSign && parser->is_at_end() &&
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
    const Symbol first = text::front_end_of(options_.language).scanner(line, 0).next().symbol;
    return first == Symbol::OpenBlock || first == Symbol::Else || first == Symbol::ElseIf || first == Symbol::Catch;
  } catch (const text::Mistake&) {
    return false;
  }
}

Outcome Session::enter(std::string_view entry) {
  source_.resize(kept_);
  source_.append(entry).append(entry.ends_with('\n') ? "" : "\n");
  std::optional<Diagnostic> mistake = compiler_ ? add_to_program() : replace_program();
  has_run_ = !mistake;
  return mistake ? Outcome{.error = std::move(mistake)} : run(*machine_, *program(), options_);
}

std::optional<Diagnostic> Session::add_to_program() {
  const std::size_t longest = options_.limits.longest_program();
  if (source_.size() > longest) return Diagnostic{Problem::ProgramTooLong, {}, std::to_string(longest)};
  const Program& grown = compiler_->program();
  const std::size_t known = grown.functions.size();
  const std::size_t first = grown.code.size();
  if (std::optional<Diagnostic> mistake = compiler_->add(source_, kept_)) return mistake;

  for (const Function& function : std::span(grown.functions).subspan(known)) function_names_.insert(function.name);
  const bool defines = std::ranges::any_of(std::span(grown.origins).subspan(first), [](const Origin& origin) {
    return origin.purpose == Purpose::SkipsDefinition;
  });
  if (defines || is_text_language(options_.language)) kept_ = source_.size();
  if (machine_) {
    machine_->restart();
  } else {
    machine_.emplace(grown, options_.limits, nullptr, options_.stack);
  }
  return std::nullopt;
}

std::optional<Diagnostic> Session::replace_program() {
  Compiled compiled = compile(source_, options_);
  if (auto* mistake = std::get_if<Diagnostic>(&compiled)) return std::move(*mistake);
  auto next = std::make_unique<Program>(std::get<Program>(std::move(compiled)));
  if (machine_) {
    carry_variables(*program_, *next);
    // Each line is only a part of a calculation, and the stack is what ties them together.
    machine_->continue_with(*next, machine_->take_stack());
  } else {
    machine_.emplace(*next, options_.limits, nullptr, options_.stack);
  }
  program_ = std::move(next);
  return std::nullopt;
}

std::vector<Session::Definition> Session::functions() const {
  std::map<std::uint32_t, const Function*> in_order;
  for (const Function& function : machine_ ? std::span(program()->functions) : std::span<const Function>()) {
    if (function.definition.length > 0) in_order.emplace(function.definition.offset, &function);
  }
  std::vector<const Function*> outermost;
  std::unordered_map<std::string_view, const Function*> latest;
  for (const auto& [offset, function] : in_order) {
    if (!outermost.empty() && offset < outermost.back()->definition.end()) continue;
    outermost.push_back(latest[function->name] = function);
  }
  std::vector<Definition> definitions;
  for (const Function* function : outermost) {
    if (latest.at(function->name) != function) continue;
    definitions.push_back({function->name, std::string(function->head.in(source_)),
                           std::string(function->definition.in(source_)), function->definition});
  }
  return definitions;
}

std::vector<FrameView::Variable> Session::variables() const {
  if (!machine_) return {};
  return machine_->variables();
}

}  // namespace shapelang::lang
