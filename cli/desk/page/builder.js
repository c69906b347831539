// The pupils' board and palette, for building a solution.

import { startBoard } from "../../web/page/board.js";
import { byId, enable, icon, onClick, typed } from "../../web/page/dom.js";
import { startDragging } from "../../web/page/dragging.js";
import { startPalette } from "../../web/page/palette.js";
import { loadText, state, subscribe, typeText, undo, update } from "../../web/page/state.js";
import { language } from "../../web/page/translate.js";
import { startTyping } from "../../web/page/typing.js";
import { wordFor } from "../../web/page/words.js";

const builder = byId("builder");
const text = typed("text", HTMLTextAreaElement);
/** @type {((program: string) => void) | null} */
let listener = null;

function drawWords() {
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (
    builder.querySelectorAll("[data-word], [data-label]")
  )) {
    const { word = "", label, icon: picture } = element.dataset;
    if (label) element.ariaLabel = element.title = wordFor(label);
    if (word || picture) element.replaceChildren(picture ? icon(picture) : "", wordFor(word));
  }
}

function onProgram() {
  if (text.value !== state.program.text) text.value = state.program.text;
  listener?.(state.program.text);
}

export function startBuilder() {
  startBoard();
  startPalette();
  startDragging();
  startTyping();
  subscribe(drawWords, () => [language()]);
  subscribe(onProgram, () => [state.program.text]);
  subscribe(() => enable("undo", state.past.length > 0));
  text.addEventListener("input", () => typeText(text.value));
  onClick("undo", undo);
  onClick("clear", () => loadText(""));
}

/**
 * There is only one, and it goes back to its shelf with the signal.
 * @param {AbortSignal} signal
 */
export function borrowBuilder(signal) {
  signal.addEventListener("abort", () => {
    listener = null;
    byId("shelf").append(builder);
  });
  return builder;
}

/**
 * @param {string} program
 * @param {(program: string) => void} onEdit
 */
export function build(program, onEdit) {
  listener = null;
  void loadText(program);
  update({ past: [] });
  listener = onEdit;
}
