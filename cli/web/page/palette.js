// The keys that add figures, and the tools beside them.

import { byId, enable, make, onClick, roam, setText, typed } from "./dom.js";
import { key, spokenName, tokenFor, tokensOf } from "./figures.js";
import { changed, chosen, followsDigit, inserted, nudged, removed, settled, withNewRow } from "./program.js";
import { editFigures, state, subscribe, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

// Digits; arithmetic and brackets; variables and comparisons; words. A shelf has room for twelve.
const SHELVES = [/^\d$/, /^([-+*/%();]+|=)$/, /^([A-Z]|[<>]=?|[=!]=)$/, /^[A-Z]{2,}$/];
const SIGN_ORDER = ["+", "-", "*", "/", "//", "%", "**", "=", "(", ")", ";", "<", "<=", ">", ">=", "==", "!="];

const palette = byId("palette");
const plain = typed("plain", HTMLInputElement);
const written = typed("written", HTMLInputElement);

function drawKeys() {
  const deck = tokensOf(state.alphabet);
  const wanted = (!state.replacing && state.task?.palette) || deck;
  const tokens = [...new Set([...deck, ...wanted])]
    .filter((token) => wanted.includes(token))
    .sort((a, b) => SIGN_ORDER.indexOf(a) - SIGN_ORDER.indexOf(b));
  /** @param {RegExp} pattern */
  const shelf = (pattern) => tokens.filter((token) => pattern.test(token)).map((token) => key(token, state.alphabet));
  palette.replaceChildren(...SHELVES.map((pattern) => make("div", {}, ...shelf(pattern))));
  palette.querySelectorAll("button").forEach((button, index) => (button.tabIndex = index === 0 ? 0 : -1));
  plain.checked = state.alphabet === "plain";
}

function drawTools() {
  const { program } = state;
  const { row, index } = program.caret;
  enable("remove", row > 0 || index > 0);
  enable("earlier", nudged(program, -1) !== null);
  enable("later", nudged(program, 1) !== null);
  byId("part").hidden = !followsDigit(program.rows[row], index - 1);
  byId("part").setAttribute("aria-pressed", String(chosen(program)?.apart === true));
  byId("replacing").hidden = !state.replacing;
  if (!state.replacing) written.value = "";
}

/** @param {string} token */
function give(token) {
  const { replacing } = state;
  void editFigures((program) => (replacing ? settled(program, token) : inserted(program, token)));
  if (replacing && state.program.photo) update({ way: "photo" });
  setText("spoken", say("added", spokenName(token, state.alphabet)));
}

/** @param {Event} event */
function onKeyTapped({ target }) {
  const token = target instanceof Element && target.closest("button")?.dataset.token;
  if (token) give(token);
}

/**
 * A photo may hold figures that have no key.
 * @param {Event} event
 */
function onWritten(event) {
  event.preventDefault();
  const token = tokenFor(written.value);
  if (token) return give(token);
  written.setCustomValidity(say("notAFigure"));
  written.reportValidity();
}

export function startPalette() {
  subscribe(drawKeys, () => [state.alphabet, state.task, state.replacing, language()]);
  subscribe(drawTools, () => [state.program, state.replacing]);
  roam(palette);
  palette.addEventListener("click", onKeyTapped);
  palette.addEventListener("keydown", (event) => event.key === "Backspace" && editFigures(removed));
  byId("replacing").addEventListener("submit", onWritten);
  written.addEventListener("input", () => written.setCustomValidity(""));
  plain.addEventListener("change", () => update({ alphabet: plain.checked ? "plain" : "inscribed" }));
  onClick("remove", () => editFigures(removed));
  onClick("new-row", () => editFigures(withNewRow));
  onClick("earlier", () => editFigures((program) => nudged(program, -1)));
  onClick("later", () => editFigures((program) => nudged(program, 1)));
  onClick("part", () => editFigures((program) => changed(program, { apart: !chosen(program)?.apart })));
}
