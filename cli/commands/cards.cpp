#include "vision/draw/cards.hpp"

#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/words.hpp"
#include "cli/core/io/files.hpp"
#include "cli/core/report/json.hpp"

namespace shapelang::cli {

ExitCode cards_command(const Arguments& arguments, const Console& console, const Recognizer& /*recognize*/) {
  const auto say = [&](const Phrase& phrase) { return phrase.in(arguments.locale); };
  const vision::CardWords card_words{.title = say(words::kKeyTitle),
                                     .inscribed = say(words::kInscribed),
                                     .plain = say(words::kPlain),
                                     .numbers = say(words::kNumbers),
                                     .operators = say(words::kOperators),
                                     .control = say(words::kControl),
                                     .variables = say(words::kVariables),
                                     .tips = {say(words::kTipOrder), say(words::kTipDigits), say(words::kTipByHand),
                                              say(words::kTipBlocks), say(words::kTipPhoto)},
                                     .cutting_hint = say(words::kCuttingHint)};
  write_file(arguments.output, vision::draw_cards(card_words, {arguments.alphabet, arguments.paper}));
  if (arguments.json) console.out.write(json_line_for_written(arguments.output.string()));
  return ExitCode::Done;
}

}  // namespace shapelang::cli
