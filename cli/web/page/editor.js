// The text of a program in a text language. A copy lies behind it, to number its lines and light up the current one.

import { byId, make, reveal, typed } from "./dom.js";
import { currentText, moment, state, subscribe, typeScript } from "./state.js";

const field = typed("script", HTMLTextAreaElement);
let shownLang = "";

/**
 * Types at the caret, in a way that the browser can undo.
 * @param {string} text
 * @param {string} [after] Goes in too, behind the caret.
 */
export function insert(text, after = "") {
  field.focus({ preventScroll: true });
  if (!document.execCommand(text === "" ? "delete" : "insertText", false, text + after)) {
    field.setRangeText(text + after, field.selectionStart, field.selectionEnd, "end");
    void typeScript(field.value);
  }
  field.selectionEnd -= after.length;
}

/** @param {string} text */
export function replaceAll(text) {
  const focused = document.activeElement;
  field.select();
  insert(text);
  byId("editor").scrollTo(0, 0);
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
}

function draw() {
  if (state.lang === "figures") return;
  const text = currentText();
  // Setting the value also ends the history of edits, which must not reach into another language.
  if (field.value !== text || shownLang !== state.lang) field.value = text;
  shownLang = state.lang;
  const { step, question, error } = moment();
  const { line, column = 1, length = 0 } = error ?? question ?? step ?? {};
  const lines = text.split("\n").map((words, index) => {
    if (index + 1 !== line) return make("li", {}, words);
    // The server counts characters, and JavaScript their halves.
    const characters = [...words];
    /** @type {(from: number, to?: number) => string} */
    const part = (from, to) => characters.slice(from, to).join("");
    const token = make("mark", {}, part(column - 1, column - 1 + length));
    return make("li", { class: error ? "faulty" : "lit" }, part(0, column - 1), token, part(column - 1 + length));
  });
  byId("backdrop").replaceChildren(...lines);
  reveal(byId("editor"), byId("backdrop").querySelector("mark"));
}

export function startEditor() {
  subscribe(draw, () => [state.lang, state.scripts, state.run, state.position]);
  field.addEventListener("input", () => typeScript(field.value));
}
