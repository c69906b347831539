#include "cli/grading/sheets/deck.hpp"

#include "cli/core/catalogue/words.hpp"

namespace shapelang::cli::grading {

std::string print_deck(const vision::CardOptions& options, Locale locale) {
  const auto say = [&](const Phrase& phrase) { return phrase.in(locale); };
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
  return vision::draw_cards(card_words, options);
}

}  // namespace shapelang::cli::grading
