// The text of a program in a text language. A copy lies behind it, to number its lines and light up the current one.

import { byId, make, reveal, setText, typed } from "./dom.js";
import { currentText, moment, state, subscribe, typeScript, update } from "./state.js";
import { language } from "./translate.js";
import { say } from "./words.js";

const field = typed("script", HTMLTextAreaElement);
let shownId = "";

/**
 * Types at the caret, in a way that the browser can undo.
 * @param {string} text
 * @param {string} [after] Goes in too, behind the caret.
 */
export function insert(text, after = "") {
  // A phone's keyboard would rise over the palette. A tap on the text still brings it.
  if (document.activeElement !== field) field.inputMode = "none";
  field.focus({ preventScroll: true });
  if (!document.execCommand("insertText", false, text + after)) {
    field.setRangeText(text + after, field.selectionStart, field.selectionEnd, "end");
    void typeScript(field.value);
  }
  field.selectionEnd -= after.length;
  revealCaret();
}

/**
 * An item for each line, with the token of a place marked.
 * @param {string} text
 * @param {import("./api.js").Stretch} place
 * @param {string} style
 */
function linesOf(text, { line, column = 1, length = 0 }, style) {
  return text.split("\n").map((words, index) => {
    if (index + 1 !== line) return make("li", {}, words);
    // The server counts characters, and JavaScript their halves.
    const characters = [...words];
    /** @type {(from: number, to?: number) => string} */
    const part = (from, to) => characters.slice(from, to).join("");
    const token = make("mark", {}, part(column - 1, column - 1 + length));
    return make("li", { class: style }, part(0, column - 1), token, part(column - 1 + length));
  });
}

/**
 * A function of the console is not in the editor, so it is shown below while the run is inside it.
 * @param {import("./api.js").Place["within"]} place
 * @param {string} style
 */
function drawKeptFunction(place, style) {
  const kept = state.kept.functions.find(({ name }) => name === place?.function);
  byId("within").hidden = !kept;
  if (!kept || !place) return;
  setText("within-title", say("within", kept.name));
  byId("within-lines").replaceChildren(...linesOf(kept.text, place, style));
  reveal(byId("within-lines"), byId("within-lines").querySelector("mark"));
}

const revealMark = () => reveal(byId("editor"), byId("backdrop").querySelector("mark"));

function revealCaret() {
  const line = field.value.slice(0, field.selectionEnd).split("\n").length - 1;
  byId("backdrop").children[line]?.scrollIntoView({ block: "nearest" });
}

function draw() {
  if (state.lang === "figures") return;
  const text = currentText();
  // Setting the value also ends the history of edits, which must not reach into another program.
  const { id } = state.open[state.lang];
  if (field.value !== text || shownId !== id) field.value = text;
  if (shownId !== id) byId("editor").scrollTo(0, 0);
  shownId = id;
  const { step, question, error } = moment();
  /** @type {import("./api.js").Place} */
  const place = error ?? question ?? step ?? {};
  const style = error ? "faulty" : "lit";
  byId("backdrop").replaceChildren(...linesOf(text, place, style));
  drawKeptFunction(place.within, style);
  revealMark();
}

export function startEditor() {
  subscribe(draw, () => [state.lang, state.open, state.scripts, state.run, state.position, language()]);
  field.addEventListener("input", () => typeScript(field.value));
  field.addEventListener("pointerdown", () => (field.inputMode = "text"));
  field.addEventListener("click", () => update({ editing: true, playing: false }));
  new ResizeObserver(revealMark).observe(byId("editor"));
}
