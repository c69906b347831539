// Typing figures straight onto the board.

import { focusBoard } from "./board.js";
import { byId, onClick, setText, typed } from "./dom.js";
import { spokenName, usualSpelling } from "./figures.js";
import { changed, chosen, inserted, isNumber, removed, withNewRow } from "./program.js";
import { amendProgram, currentRun, editFigures, replaceProgram, shownAlphabet, state, subscribe } from "./state.js";

/** @import { Program } from "./program.js" */

const TOKEN = /(\s*)([\p{L}_][\p{L}\p{M}_]*|[<>=!]=|\*\*|\/\/|\S)/gu;

/**
 * What has been typed since anything else changed the program. It is read afresh at each key, so that letters grow into
 * a keyword, and a phone's keyboard may rewrite its last word.
 * @type {{ before: Program, text: string, after: Program, isInHistory: boolean } | null}
 */
let stretch = null;

const typedSoFar = () => (stretch?.after === state.program ? stretch.text : "");

/**
 * @param {Program} before
 * @param {string} text
 */
function withTyped(before, text) {
  let program = before;
  for (const [, space, spelling] of text.replace(/#.*/, "").matchAll(TOKEN)) {
    const token = usualSpelling(spelling);
    const apart = space !== "" && isNumber(token) && isNumber(chosen(program)?.token);
    program = inserted(program, token);
    if (apart) program = changed(program, { apart });
  }
  return program;
}

/** @param {(text: string) => string} change */
async function retype(change) {
  if (state.rowsStale) await currentRun();
  const { program, rowsStale } = state;
  if (rowsStale) return;
  if (stretch?.after !== program) stretch = { before: program, text: "", after: program, isInHistory: false };
  stretch.text = change(stretch.text);
  stretch.after = withTyped(stretch.before, stretch.text);
  if (stretch.after === program) return;
  // A stretch is undone as a whole.
  void (stretch.isInHistory ? amendProgram : replaceProgram)(stretch.after);
  stretch.isInHistory = true;
  const figure = chosen(stretch.after);
  if (figure) setText("spoken", spokenName(figure.token, shownAlphabet()));
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { key, target } = event;
  const onBoard = target instanceof Node && byId("board").contains(target);
  const isButton = target instanceof HTMLButtonElement && target.closest("#making, #builder") !== null;
  const isNear = (isButton || target === document.body) && !document.querySelector("dialog[open]");
  // Windows reports AltGr, which many keyboards need for a sign, as Ctrl with Alt.
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  if (!isNear || isShortcut || state.replacing || byId("board").offsetParent === null) return;
  // Space presses a key of the palette, and asks about a photographed figure.
  const isSpace = key === " " && onBoard && !chosen(state.program)?.box;
  if (key === "Backspace" && typedSoFar().trim() !== "") void retype((text) => text.trimEnd().replace(/.$/u, ""));
  else if (isSpace || /^\S$/u.test(key)) void retype((text) => text + key);
  else return;
  event.preventDefault();
  event.stopPropagation();
  focusBoard();
}

export function startTyping() {
  addEventListener("keydown", onKey, { capture: true });
}

/** A phone shows its keyboard only for a field, so an unseen one takes the keys. */
export function startScreenKeyboard() {
  const field = typed("typing", HTMLInputElement);
  onClick("type", () => field.focus({ preventScroll: true }));
  field.addEventListener("input", () => retype(() => field.value));
  field.addEventListener("keydown", (event) => {
    const edit = event.key === "Enter" ? withNewRow : event.key === "Backspace" && field.value === "" && removed;
    if (!edit) return;
    event.preventDefault();
    void editFigures(edit);
  });
  subscribe(
    () => field.value !== typedSoFar() && (field.value = typedSoFar()),
    () => [state.program],
  );
}
