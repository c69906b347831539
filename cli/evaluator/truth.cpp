#include "cli/evaluator/truth.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "lang/base/unicode.hpp"
#include "lang/shape/lexer.hpp"

namespace shapelang::evaluator {
namespace {

using nlohmann::json;

// Five times what a page may hold. Aligning a truth with a reading takes the product of their lengths.
constexpr std::size_t kMaxFigures = 10'000;

/// Goes through the lexer, so that a truth typed by hand may use any spacing, letter case or spelling.
void set_program(Truth& truth, const std::string& program) {
  using lang::TokenKind;
  lang::Lexer lexer(program);
  char gap = ' ';
  for (lang::Token token = lexer.next(); token.kind != TokenKind::EndOfText; token = lexer.next()) {
    if (token.kind == TokenKind::LineBreak) {
      gap = '\n';
      continue;
    }
    const std::string text = lang::spelling(token, program);
    if (!truth.program.empty()) truth.program += gap;
    truth.program += text;
    gap = ' ';
    const std::size_t figures = token.kind == TokenKind::Number ? text.size() : 1;
    if (truth.tokens.size() + figures > kMaxFigures) throw std::invalid_argument("too many figures");
    for (std::size_t index = 0; index < figures; ++index) {
      truth.tokens.push_back(figures == 1 ? text : text.substr(index, 1));
    }
  }
}

TrueShape shape_from(const json& entry) {
  const auto& name = entry.at("shape").get_ref<const std::string&>();
  const std::optional<vision::Shape> shape = vision::shape_named(name);
  if (!shape) throw std::invalid_argument("no shape is called " + name);
  const json& centre = entry.at("centre");
  return {*shape, {centre.at(0).get<double>(), centre.at(1).get<double>()}};
}

Truth truth_from(const json& line) {
  Truth truth;
  truth.file = line.at("file").get<std::string>();
  if (line.contains("tags")) line.at("tags").get_to(truth.tags);
  if (line.contains("shapes")) {
    std::vector<TrueShape>& shapes = truth.shapes.emplace();
    for (const json& entry : line.at("shapes")) shapes.push_back(shape_from(entry));
  } else {
    set_program(truth, line.at("program").get<std::string>());
  }
  return truth;
}

/// Drops the library's `[json.exception.parse_error.101] `.
std::string plain_words(std::string_view what) {
  if (what.starts_with('[')) what.remove_prefix(what.find("] ") + 2);
  return std::string(what);
}

}  // namespace

std::vector<Truth> parse_truths(std::string_view text) {
  std::vector<Truth> truths;
  for (std::size_t number = 1; !text.empty(); ++number) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    line.remove_prefix(lang::end_of_run(line, 0, lang::is_space));
    if (line.empty()) continue;
    try {
      truths.push_back(truth_from(json::parse(line)));
    } catch (const std::exception& error) {
      throw TruthError(number, plain_words(error.what()));
    }
  }
  return truths;
}

}  // namespace shapelang::evaluator
