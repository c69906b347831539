// The keys that add figures, and the tools beside them.

import { focusNext } from "./board.js";
import { byId, enable, make, onClick, roam, setText } from "./dom.js";
import { key, spokenName, tokensOf } from "./figures.js";
import {
  changed,
  chosen,
  followsDigit,
  inserted,
  nudged,
  removed,
  settled,
  withMissed,
  withNewRow,
} from "./program.js";
import { askedFigure, editFigures, shownAlphabet, state, subscribe } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

// Digits; arithmetic and brackets; variables and comparisons; words. A shelf has room for twelve.
const SHELVES = [/^\d$/, /^([-+*/%();]+|=)$/, /^([A-Z]|[<>]=?|[=!]=)$/, /^[A-Z]{2,}$/];
const SIGN_ORDER = ["+", "-", "*", "/", "//", "%", "**", "=", "(", ")", ";", "<", "<=", ">", ">=", "==", "!="];

const palette = byId("palette");

/** A figure is corrected in the alphabet that it was drawn in. */
const alphabetNow = () => (state.replacing && askedFigure()?.alphabet) || shownAlphabet();

function drawKeys() {
  const alphabet = alphabetNow();
  const deck = tokensOf(alphabet);
  const wanted = (!state.replacing && state.task?.palette) || deck;
  const tokens = [...new Set([...deck, ...wanted])]
    .filter((token) => wanted.includes(token))
    .sort((a, b) => SIGN_ORDER.indexOf(a) - SIGN_ORDER.indexOf(b));
  const shelves = SHELVES.map((pattern) => tokens.filter((token) => pattern.test(token)))
    .filter((shelf) => shelf.length > 0)
    .map((shelf) => make("div", {}, ...shelf.map((token) => key(token, alphabet))));
  palette.replaceChildren(...shelves);
  palette.querySelectorAll("button").forEach((button, index) => (button.tabIndex = index === 0 ? 0 : -1));
}

function drawTools() {
  const { program } = state;
  const { row, index } = program.caret;
  enable("remove", row > 0 || index > 0);
  enable("earlier", nudged(program, -1) !== null);
  enable("later", nudged(program, 1) !== null);
  enable("part", followsDigit(program.rows[row], index - 1));
  byId("part").setAttribute(
    "aria-pressed",
    String(followsDigit(program.rows[row], index - 1) && chosen(program)?.apart === true),
  );
}

/** @param {string} token */
export function give(token) {
  const { replacing, spot } = state;
  const hadFocus = palette.contains(document.activeElement) || document.activeElement?.id === "written";
  void editFigures((program) =>
    spot ? withMissed(program, token, spot) : (replacing ? settled : inserted)(program, token),
  );
  if (replacing && hadFocus) focusNext();
  setText("spoken", say("added", spokenName(token, shownAlphabet())));
}

/** @param {Event} event */
function onKeyTapped({ target }) {
  const token = target instanceof Element && target.closest("button")?.dataset.token;
  if (token) give(token);
}

export function startPalette() {
  subscribe(drawKeys, () => [alphabetNow(), state.task, state.replacing, language()]);
  subscribe(drawTools, () => [state.program]);
  roam(palette);
  palette.addEventListener("click", onKeyTapped);
  palette.addEventListener("keydown", (event) => event.key === "Backspace" && !state.replacing && editFigures(removed));
  onClick("remove", () => editFigures(removed));
  onClick("new-row", () => editFigures(withNewRow));
  onClick("earlier", () => editFigures((program) => nudged(program, -1)));
  onClick("later", () => editFigures((program) => nudged(program, 1)));
  onClick("part", () => editFigures((program) => changed(program, { apart: !chosen(program)?.apart })));
}
