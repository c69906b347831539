// Everything that the challenges say, in English. Goals and reasons come from the server.

import { tr, translate, trc, trn } from "./translate.js";

const WORDS = {
  challenges: tr("Challenges"),
  howToAnswer: tr("Choose one. Tap figures to answer it, or draw them on paper and take a photo."),
  close: tr("Close"),
  fromTeacher: tr("From your teacher"),
  untitled: tr("Worksheet"),
  newFigures: tr("New figures"),
  score: tr("{0} of {1}"),
  numbered: tr("Challenge {0}"),
  numberedSolved: tr("Challenge {0}, solved"),
  forget: tr("Take “{0}” off this list"),
  forgetQuestion: tr("Take “{0}” off this list? Its link brings it back, with your stars."),
  erase: tr("Erase my stars and answers"),
  eraseQuestion: tr("Erase all the stars and answers on this device? This cannot be undone."),
  notKept: tr("This browser cannot save just now. Your new stars and answers last until you leave the page."),

  leave: tr("Leave the challenge"),
  showGoal: tr("Show the goal"),
  allFigures: tr("All figures"),
  use: trc("before figures", "Use"),
  avoid: trc("before figures", "Do not use"),
  atMost: trn("Only {0} figure", "{0} figures or fewer"),
  given: tr("It starts with {0}."),
  givenAndOthers: tr("Run uses {0}. Check tries other numbers too."),

  check: trc("a button", "Check"),
  next: trc("a challenge", "Next"),
  correct: tr("Well done! You win a star."),
  finished: tr("Well done! You have all the stars of this worksheet."),
  wrong: tr("Not yet."),
  error: tr("It gets stuck."),
  unsure: tr("First answer the questions about your photo. Then check."),
};

/** @type {(word: keyof typeof WORDS, ...details: (string | number)[]) => string} */
export const say = (word, ...details) => translate(WORDS[word], details);
