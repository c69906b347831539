// The keys that add figures, and the tools beside them.

import { byId, enable, make, onClick, roam, setText, typed } from "./dom.js";
import { key, spokenName, tokensOf } from "./figures.js";
import { changed, chosen, followsDigit, inserted, nudged, removed, settled, withNewRow } from "./program.js";
import { editFigures, state, subscribe, update } from "./state.js";
import { language, say } from "./words.js";

// Digits, signs, words, and last the variables and brackets.
const SHELVES = [/^\d$/, /^[-+*/%<>=!]+$/, /^[A-Z]{2,}$/, /^[A-Z();]$/];
const SIGN_ORDER = ["+", "-", "*", "/", "//", "%", "**", "<", ">", "==", "!=", "="];

const palette = byId("palette");
const plain = typed("plain", HTMLInputElement);

function drawKeys() {
  const tokens = tokensOf(state.alphabet).sort((a, b) => SIGN_ORDER.indexOf(a) - SIGN_ORDER.indexOf(b));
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
}

/** @param {Event} event */
function onKeyTapped({ target }) {
  const token = target instanceof Element && target.closest("button")?.dataset.token;
  if (!token) return;
  const { replacing } = state;
  void editFigures((program) => (replacing ? settled(program, token) : inserted(program, token)));
  if (replacing && state.program.photo) update({ way: "photo" });
  setText("spoken", say("added", spokenName(token, state.alphabet)));
}

export function startPalette() {
  subscribe(drawKeys, () => [state.alphabet, language()]);
  subscribe(drawTools, () => [state.program, state.replacing]);
  roam(palette);
  palette.addEventListener("click", onKeyTapped);
  palette.addEventListener("keydown", (event) => event.key === "Backspace" && editFigures(removed));
  plain.addEventListener("change", () => update({ alphabet: plain.checked ? "plain" : "inscribed" }));
  onClick("remove", () => editFigures(removed));
  onClick("new-row", () => editFigures(withNewRow));
  onClick("earlier", () => editFigures((program) => nudged(program, -1)));
  onClick("later", () => editFigures((program) => nudged(program, 1)));
  onClick("part", () => editFigures((program) => changed(program, { apart: !chosen(program)?.apart })));
}
