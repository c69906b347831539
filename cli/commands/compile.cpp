#include <utility>

#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/files.hpp"
#include "cli/core/diagnosis.hpp"
#include "cli/core/languages.hpp"
#include "cli/core/report/text.hpp"
#include "lang/assembler/listing.hpp"
#include "lang/expansion.hpp"
#include "lang/front_ends.hpp"
#include "lang/shape/token_stream.hpp"

namespace shapelang::cli {
namespace {

/// Tokens come before the grammar, so a program with a syntax error has them too.
std::string tokens_of(const Source& source, Answer& answer, const Arguments& arguments) {
  if (source.scan) answer.error = objection_to(*source.scan, arguments.best_guess);
  if (answer.error) return {};
  std::string text;
  lang::TokenStream tokens(source.text());
  while (!tokens.at(lang::TokenKind::EndOfText)) {
    if (!text.empty()) text += tokens.on_new_line() ? '\n' : ' ';
    text += tokens.spell(tokens.take());
  }
  if (const auto& error = tokens.error()) answer.error = notice_of(*error);
  return text.empty() ? text : text + '\n';
}

std::string tokens_of_text(const Source& source, Answer& answer) {
  auto spelled = lang::text::spell_tokens(source.language, source.text());
  if (auto* text = std::get_if<std::string>(&spelled)) return std::move(*text);
  answer.error = notice_of(std::get<lang::Diagnostic>(spelled), source.language);
  return {};
}

std::string text_of(Stage stage, const Source& source, Answer& answer, const Arguments& arguments) {
  if (stage == Stage::Tokens && lang::is_text_language(source.language)) return tokens_of_text(source, answer);
  if (source.language != lang::Language::Shapelang && stage != Stage::Asm) {
    throw UserError(messages::kNeedsShapelang, {stage == Stage::Rpn ? "--emit rpn" : "--emit tokens",
                                                title_of(source.language, arguments.locale)});
  }
  if (stage == Stage::Tokens) return tokens_of(source, answer, arguments);

  const Execution prepared = prepare(source, arguments.run, arguments.best_guess);
  answer.error = prepared.error;
  if (!prepared.program) return {};
  if (stage == Stage::Asm) return lang::Listing(*prepared.program).text();
  lang::Outcome expansion = lang::expand(*prepared.program, source.text(), arguments.run);
  if (expansion.error) answer.error = diagnose(*expansion.error, source.text(), source.language, &*prepared.program);
  return std::move(expansion.output);
}

void compile_one(Answer& answer, const Arguments& arguments, const Console& console) {
  std::string& text = answer.stage.emplace();
  if (answer.error || !answer.source) return;
  const lang::Language language = answer.source->language;
  const Stage stage = arguments.stage.value_or(lang::is_text_language(language) ? Stage::Asm : Stage::Rpn);
  text = text_of(stage, *answer.source, answer, arguments);
  if (arguments.json) return;
  if (answer.label.number > 0) {
    console.out.write((stage == Stage::Asm ? "; " : "# ") + name_of(answer.label, arguments.locale) + '\n');
  }
  console.out.write(text);
}

}  // namespace

ExitCode compile_command(const Arguments& arguments, const Console& console, const Recognizer& recognize) {
  return for_each_input(arguments, console, recognize, compile_one);
}

}  // namespace shapelang::cli
